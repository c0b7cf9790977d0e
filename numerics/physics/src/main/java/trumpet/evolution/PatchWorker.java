package trumpet.evolution;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import trumpet.scheme.Method;
import trumpet.scheme.element.AlgebraicConstraints;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.NonFiniteException;
import trumpet.scheme.element.Projections;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.limiter.Limiter;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshUpdate;
import trumpet.scheme.mesh.Patch;
import trumpet.scheme.patch.PatchStepper;

/** One patch at work: it takes a step as its neighbours' boundary data allows, and then measures itself. */
public final class PatchWorker {
    private final Simulation simulation;
    private final Patch patch;
    private final List<Element> elements;
    private final PatchStepper stepper;
    private double stableStepOfNewElements = Double.POSITIVE_INFINITY;

    /** A patch whose elements have taken {@code step} coarse steps. */
    public PatchWorker(Simulation simulation, Mesh mesh, Patch patch, List<Element> elements, long step) {
        this.simulation = simulation;
        this.patch = patch;
        this.elements = elements;
        stepper = new PatchStepper(mesh, patch, elements, step, simulation.workspace());
    }

    public static PatchWorker initial(Simulation simulation, Mesh mesh, Patch patch) {
        Method method = simulation.method();
        List<Element> elements = patch.cells().stream()
                .map(cell -> Limiter.initialElement(
                        simulation.workspace(),
                        cell,
                        method.representation(mesh, cell),
                        simulation.problem().data()))
                .toList();
        PatchWorker worker = new PatchWorker(simulation, mesh, patch, elements, 0);
        worker.stepper.constrainInitialData(simulation.workspace());
        return worker;
    }

    /** A patch of a new mesh, from its {@link MeshUpdate#sources}. It takes over the elements that do not change. */
    public static PatchWorker regridded(
            Simulation simulation, MeshUpdate update, Patch patch, Map<Cell, Element> sources, long step) {
        List<Element> elements = patch.cells().stream()
                .map(cell -> Projections.transfer(
                        simulation.workspace(),
                        cell,
                        simulation.method().representation(update.after(), cell),
                        update.before().leavesAt(cell).stream()
                                .map(source -> requireNonNull(sources.get(source)))
                                .toList()))
                .toList();
        double stable = elements.stream()
                .filter(element -> !element.equals(sources.get(element.cell())))
                .mapToDouble(element -> stableStep(simulation, element.resolved()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        PatchWorker worker = new PatchWorker(simulation, update.after(), patch, elements, step);
        worker.stableStepOfNewElements = stable * (double) simulation.method().substeps(patch.level());
        return worker;
    }

    /** The kernel that finds the wave speeds also imposes the algebraic constraints, so it is given a copy. */
    private static double stableStep(Simulation simulation, Element element) {
        AlgebraicConstraints algebraicConstraints = simulation.workspace().algebraicConstraints();
        try {
            return algebraicConstraints.impose(
                    new Element(
                            element.cell(),
                            element.representation(),
                            element.state().clone()),
                    0);
        } catch (NonFiniteException e) {
            // The next step will fail too, and can say at what time.
            return Double.POSITIVE_INFINITY;
        } finally {
            algebraicConstraints.takeRepairs();
        }
    }

    /** The longest coarse step that is stable for the elements which a regrid has made; infinite if it made none. */
    public double stableStepOfNewElements() {
        return stableStepOfNewElements;
    }

    public List<Element> elements() {
        return elements;
    }

    /** Starts on an order. The last one must be complete. */
    public void begin(StepOrder order) {
        if (order.advances()) {
            stepper.begin(order.start(), order.end() - order.start());
        }
    }

    public void receive(BoundaryData boundaryData) {
        stepper.receive(boundaryData);
    }

    /** Does all that the boundary data received so far allows, and says whether the order is complete. */
    public boolean advance(Consumer<List<BoundaryData>> neighbours) {
        return stepper.advance(simulation.workspace(), neighbours);
    }

    /** Measures the patch, once for each complete order. */
    public Observation observe(StepOrder order) {
        return simulation.observer().observe(patch, elements, order, stepper.takeReport());
    }

    /**
     * Where a patch stands.
     *
     * @param progress the time that it has reached, in coarse steps
     * @param awaited the patches whose boundary data it waits for
     */
    public record PatchProgress(double progress, List<Integer> awaited) {}

    public PatchProgress patchProgress() {
        return new PatchProgress(stepper.coarseSteps(), stepper.awaited());
    }
}
