package trumpet.evolution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.physics.diagnostics.Observation;
import trumpet.scheme.Evaluator;
import trumpet.scheme.element.Element;
import trumpet.scheme.exchange.Parcel;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshPlan;

/** Runs a problem on one thread without actors. It is the reference that every distributed run must match. */
public final class PlainLoop implements PatchWorker.Outbox {
    private final Simulation simulation;
    private final RunLedger ledger;
    private final Deque<Parcel> parcels = new ArrayDeque<>();
    private List<PatchWorker> workers = List.of();

    public PlainLoop(Problem problem) {
        simulation = new Simulation(problem);
        MeshPlanner planner = problem.meshPlanner(Long.MAX_VALUE);
        Simulation.Layout layout = simulation.layout(planner.initial());
        ledger = new RunLedger(simulation, planner, layout.mesh(), RunState.initial(problem));
        start(layout);
    }

    /** Passes on each step's snapshot, and returns the closing one. */
    public Snapshot run(Consumer<Snapshot> output) {
        while (!ledger.hasReachedEnd()) {
            step().ifPresent(output);
        }
        execute(ledger.closingOrder(false));
        return ledger.poll().orElseThrow();
    }

    /** Carries out the next order. The first ones only observe the initial data. */
    public Optional<Snapshot> step() {
        MeshPlan plan = ledger.state().nextPlan();
        if (plan != null) {
            regrid(simulation.layout(plan));
        }
        execute(ledger.nextOrder(false).orElseThrow());
        return ledger.poll();
    }

    /** The mean length of the steps so far. */
    public double stepLength() {
        return ledger.state().time() / (double) ledger.state().step();
    }

    /** The kernels that the calling thread uses on the coarsest level. */
    public Evaluator evaluator() {
        return simulation.workspace().evaluator(0);
    }

    public Mesh mesh() {
        return ledger.mesh();
    }

    public Stream<Element> elements() {
        return workers.stream().flatMap(worker -> worker.elements().stream());
    }

    private void start(Simulation.Layout layout) {
        workers = layout.mesh().patches().stream()
                .map(patch -> PatchWorker.initial(simulation, layout, patch))
                .toList();
    }

    private void regrid(Simulation.Layout layout) {
        if (ledger.state().hasStarted()) {
            Map<Cell, Element> old = elements().collect(Collectors.toMap(Element::cell, element -> element));
            workers = layout.mesh().patches().stream()
                    .map(patch -> PatchWorker.regridded(
                            simulation,
                            layout,
                            patch,
                            ledger.mesh(),
                            old,
                            ledger.state().step()))
                    .toList();
        } else {
            start(layout);
        }
        ledger.regridded(
                layout.mesh(),
                workers.stream()
                        .mapToDouble(PatchWorker::stableStepOfNewElements)
                        .min()
                        .orElseThrow());
    }

    private void execute(StepOrder order) {
        for (PatchWorker worker : workers) {
            worker.order(order);
            worker.work(this);
            while (!parcels.isEmpty()) {
                Parcel parcel = parcels.removeFirst();
                workers.get(parcel.to()).receive(parcel);
                workers.get(parcel.to()).work(this);
            }
        }
    }

    @Override
    public void post(Parcel parcel) {
        parcels.add(parcel);
    }

    @Override
    public void report(StepOrder order, Observation observation, List<Element> elements) {
        ledger.record(observation);
    }
}
