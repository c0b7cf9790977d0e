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
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshPlan;

/** Runs a problem on one thread without actors. It is the reference that every distributed run must match. */
public final class SerialEvolution implements PatchWorker.Outbox {
    private final Simulation simulation;
    private final StepControl stepControl;
    private final Deque<BoundaryData> inFlight = new ArrayDeque<>();
    private List<PatchWorker> workers = List.of();

    public SerialEvolution(Problem problem) {
        simulation = new Simulation(problem);
        MeshPlanner planner = problem.meshPlanner(Long.MAX_VALUE);
        Simulation.Layout layout = simulation.layout(planner.initial());
        stepControl = new StepControl(simulation, planner, layout.mesh(), RunState.initial(problem));
        start(layout);
    }

    /** Passes on each step's snapshot, and returns the closing one. */
    public Snapshot run(Consumer<Snapshot> output) {
        while (!stepControl.hasReachedEnd()) {
            step().ifPresent(output);
        }
        execute(stepControl.closingOrder(false));
        return stepControl.poll().orElseThrow();
    }

    /** Carries out the next order. The first ones only observe the initial data. */
    public Optional<Snapshot> step() {
        MeshPlan plan = stepControl.state().nextPlan();
        if (plan != null) {
            regrid(simulation.layout(plan));
        }
        execute(stepControl.nextOrder(false).orElseThrow());
        return stepControl.poll();
    }

    /** The mean length of the steps so far. */
    public double stepLength() {
        return stepControl.state().time() / (double) stepControl.state().step();
    }

    /** The kernels that the calling thread uses on the coarsest level. */
    public Evaluator evaluator() {
        return simulation.workspace().evaluator(0);
    }

    public Mesh mesh() {
        return stepControl.mesh();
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
        if (stepControl.state().hasStarted()) {
            Map<Cell, Element> old = elements().collect(Collectors.toMap(Element::cell, element -> element));
            workers = layout.mesh().patches().stream()
                    .map(patch -> PatchWorker.regridded(
                            simulation,
                            layout,
                            patch,
                            stepControl.mesh(),
                            old,
                            stepControl.state().step()))
                    .toList();
        } else {
            start(layout);
        }
        stepControl.regridded(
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
            while (!inFlight.isEmpty()) {
                BoundaryData boundaryData = inFlight.removeFirst();
                workers.get(boundaryData.to()).receive(boundaryData);
                workers.get(boundaryData.to()).work(this);
            }
        }
    }

    @Override
    public void post(BoundaryData boundaryData) {
        inFlight.add(boundaryData);
    }

    @Override
    public void report(StepOrder order, Observation observation, List<Element> elements) {
        stepControl.record(observation);
    }
}
