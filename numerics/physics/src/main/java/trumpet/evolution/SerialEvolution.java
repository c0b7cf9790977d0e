package trumpet.evolution;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trumpet.evolution.amr.CellFlags;
import trumpet.evolution.amr.Regridder;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.diagnostics.Diagnostic;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.LocalField;
import trumpet.scheme.Evaluator;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshChange;
import trumpet.scheme.mesh.MeshPlan;
import trumpet.scheme.mesh.MeshUpdate;

/** Runs a problem on one thread without actors. It is the reference that every distributed run must match. */
public final class SerialEvolution {
    private final Simulation simulation;
    private final List<Diagnostic<?>> diagnostics;
    private final Regridder regridder;
    private final StepControl stepControl;
    private SerialPatches patches;

    /** The regrid that the last step has asked for. */
    private @Nullable MeshUpdate regrid;

    public SerialEvolution(Problem problem) {
        simulation = new Simulation(problem);
        diagnostics = simulation.newDiagnostics();
        regridder = new Regridder(problem.meshPlanner(Long.MAX_VALUE));
        patches = new SerialPatches(simulation, problem.initialMesh());
        stepControl = new StepControl(
                problem, RunState.initial(problem), problem.refinement().isDynamic());
    }

    /** Passes on each step's snapshot, and returns the closing one. */
    public Snapshot run(Consumer<Snapshot> output) {
        while (!stepControl.hasReachedEnd()) {
            step().ifPresent(output);
        }
        StepOrder order = stepControl.closingOrder(false);
        return snapshot(order, stepControl.close(), patches.execute(order));
    }

    /**
     * Carries out the next order. The first only measures the initial data. If that needs a finer mesh, it has no
     * snapshot and is repeated.
     */
    public Optional<Snapshot> step() {
        if (regrid != null) {
            apply(regrid);
            regrid = null;
        }
        StepOrder order = stepControl.nextOrder(false).orElseThrow();
        List<Observation> observations = patches.execute(order);
        Holes holes = holesAfter(order, observations);
        MeshPlan nextPlan = null;
        if (order.has(Task.REGRID)) {
            List<CellFlags> flags = observations.stream()
                    .filter(patch -> simulation.problem().refinement().indicator() != null)
                    .flatMap(patch -> Stream.of(patch.flags(), CellFlags.ofTroubled(patch.troubled())))
                    .toList();
            MeshChange change = regridder.next(mesh(), holes.tracks(), flags, order.advances());
            regrid = change.isEmpty() ? mesh().changed(change) : simulation.update(mesh(), change, false);
            nextPlan = change.isEmpty() ? null : regrid.after().plan();
        }
        return stepControl
                .complete(
                        observations.stream()
                                .mapToDouble(Observation::stableStep)
                                .min()
                                .orElseThrow(),
                        observations.stream().map(Observation::counts).reduce(Counts.NONE, Counts::plus),
                        holes,
                        nextPlan)
                .map(state -> snapshot(order, state, observations));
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
        return patches.mesh();
    }

    public Stream<Element> elements() {
        return patches.elements();
    }

    private void apply(MeshUpdate update) {
        double stableStep = Double.POSITIVE_INFINITY;
        if (stepControl.state().hasStarted()) {
            stableStep = patches.regrid(update, stepControl.state().step());
        } else {
            patches = new SerialPatches(simulation, update.after());
        }
        stepControl.regridded(stableStep, true);
    }

    private Holes holesAfter(StepOrder order, List<Observation> observations) {
        LocalField field = new LocalField(
                simulation.method(),
                mesh(),
                observations.stream()
                        .flatMap(patch -> patch.nearHoles().stream())
                        .toList());
        Holes holes = stepControl.state().holes().moved(order.end() - order.start(), field);
        return order.has(Task.HORIZONS)
                ? holes.searched(simulation.problem().data().punctures(), field::at)
                : holes;
    }

    private Snapshot snapshot(StepOrder order, RunState state, List<Observation> observations) {
        return Snapshot.of(
                order,
                state,
                mesh(),
                diagnostics,
                observations.stream().collect(Collectors.toMap(Observation::patch, Observation::measurements)));
    }
}
