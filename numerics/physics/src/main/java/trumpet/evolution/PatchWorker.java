package trumpet.evolution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import trumpet.evolution.amr.MeshOverlap;
import trumpet.physics.diagnostics.Observation;
import trumpet.scheme.Method;
import trumpet.scheme.element.AlgebraicConstraints;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.NonFiniteException;
import trumpet.scheme.element.Projections;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.limiter.Limiter;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;
import trumpet.scheme.patch.PatchStepper;

/** One patch at work: it takes orders and messages in any order, and reports after each coarse step. */
public final class PatchWorker {
    /** Where a worker's results go. */
    public interface Outbox {
        void post(BoundaryData boundaryData);

        /** The elements are the worker's own, and change once this returns. */
        void report(StepOrder order, Observation observation, List<Element> elements);
    }

    private final Simulation simulation;
    private final Simulation.Layout layout;
    private final Patch patch;
    private final List<Element> elements;
    private final PatchStepper stepper;
    private final Deque<StepOrder> orders = new ArrayDeque<>();
    private boolean begun;
    private double stableStepOfNewElements = Double.POSITIVE_INFINITY;

    /** A patch whose elements have taken {@code step} coarse steps. */
    public PatchWorker(
            Simulation simulation, Simulation.Layout layout, Patch patch, List<Element> elements, long step) {
        this.simulation = simulation;
        this.layout = layout;
        this.patch = patch;
        this.elements = elements;
        stepper = new PatchStepper(layout.mesh(), patch, elements, step, simulation.workspace());
    }

    public static PatchWorker initial(Simulation simulation, Simulation.Layout layout, Patch patch) {
        Method method = simulation.method();
        List<Element> elements = patch.cells().stream()
                .map(cell -> Limiter.initialElement(
                        simulation.workspace(),
                        cell,
                        method.representation(layout.mesh(), cell),
                        simulation.problem().data()))
                .toList();
        PatchWorker worker = new PatchWorker(simulation, layout, patch, elements, 0);
        worker.stepper.constrainInitialData(simulation.workspace());
        return worker;
    }

    /** A patch of a new mesh, from the elements of the old one, which it may take over. */
    public static PatchWorker regridded(
            Simulation simulation,
            Simulation.Layout layout,
            Patch patch,
            Mesh old,
            Map<Cell, Element> sources,
            long step) {
        List<Element> elements = patch.cells().stream()
                .map(cell -> Projections.transfer(
                        simulation.workspace(),
                        cell,
                        simulation.method().representation(layout.mesh(), cell),
                        MeshOverlap.leavesAt(old, cell).stream()
                                .map(source -> requireNonNull(sources.get(source)))
                                .toList()))
                .toList();
        double stable = elements.stream()
                .filter(element -> !element.equals(sources.get(element.cell())))
                .mapToDouble(element -> stableStep(simulation, element.resolved()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        PatchWorker worker = new PatchWorker(simulation, layout, patch, elements, step);
        worker.stableStepOfNewElements = stable * (double) simulation.method().substeps(patch.level());
        return worker;
    }

    /** Settling changes an element, so a copy is measured. */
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
            // The next step meets it too, and knows the time.
            return Double.POSITIVE_INFINITY;
        } finally {
            algebraicConstraints.takeRepairs();
        }
    }

    /** The longest coarse step that the elements allow which a regrid has made for this patch. */
    public double stableStepOfNewElements() {
        return stableStepOfNewElements;
    }

    public List<Element> elements() {
        return elements;
    }

    public void order(StepOrder order) {
        orders.add(order);
    }

    public void receive(BoundaryData boundaryData) {
        stepper.receive(boundaryData);
    }

    /** Does all that can be done now. */
    public void work(Outbox outbox) {
        while (!orders.isEmpty()) {
            StepOrder order = orders.getFirst();
            if (!begun && order.advances()) {
                stepper.begin(order.start(), order.end() - order.start());
            }
            begun = !stepper.advance(simulation.workspace(), outbox::post);
            if (begun) {
                return;
            }
            orders.removeFirst();
            outbox.report(
                    order,
                    simulation
                            .observer()
                            .observe(
                                    patch.id(),
                                    elements,
                                    order,
                                    stepper.takeReport(),
                                    layout.states(),
                                    layout.spheres()),
                    elements);
        }
    }

    /**
     * Where a patch stands.
     *
     * @param progress the time that it has reached, in coarse steps
     * @param awaited the patches whose messages hold it up
     * @param limited the number of its elements that the limiter holds
     */
    public record PatchProgress(double progress, List<Integer> awaited, int limited) {}

    public PatchProgress patchProgress() {
        int limited = 0;
        for (Element element : elements) {
            limited += element.isLimited() ? 1 : 0;
        }
        return new PatchProgress(stepper.coarseSteps(), stepper.awaited(), limited);
    }
}
