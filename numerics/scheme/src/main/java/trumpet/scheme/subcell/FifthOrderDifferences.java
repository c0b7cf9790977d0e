package trumpet.scheme.subcell;

import java.util.Arrays;
import java.util.List;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.Stencils;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Representation;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/** The scheme fd5: fifth-order upwind differences of point values, and {@link AdamsBashforth} steps. */
final class FifthOrderDifferences extends SubcellStepper {
    private final int rows;

    /** The rows, rounded up to whole vectors. */
    private final int differenced;
    /** Of one point for each lane: the dissipation, and then the slopes along each axis. */
    private final double[] differences;

    private final double[] values;
    private final double[] spacings;

    FifthOrderDifferences(Workspace workspace) {
        super(workspace, Representation.POINTS);
        rows = method.system().rows();
        differenced = Lanes.roundedUp(rows);
        if (rows > method.system().variables()) {
            throw new IllegalArgumentException("Finite differences of point values cannot conserve a flux");
        }
        differences = new double[slopes(method.dimensions())];
        values = new double[Lanes.PAD + Lanes.COUNT * width];
        spacings = new double[method.dimensions()];
    }

    private int slopes(int axis) {
        return Lanes.PAD + (axis + 1) * Lanes.COUNT * width;
    }

    @Override
    double[] takeStep(Element element, Halo halo, double step, double[] next) {
        List<Element.Past> history = element.history();
        boolean starting = history.isEmpty();
        double[] weights = AdamsBashforth.weights(element.pastSteps(), step);
        double[] newRhs = history.size() == 2 ? history.get(1).rhs() : new double[next.length];
        Frame frame = workspace.evaluator(element.cell().level()).rhs();
        Arrays.setAll(spacings, axis -> workspace.subcellWidth(element.cell().level(), axis));
        for (int first = 0; first < points; first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, points - first);
            int at = first * width;
            load(halo, first, lanes, frame);
            frame.run();
            // Dissipation is of fifth order in space, so an Euler step is accurate enough for it.
            VectorOps.simdScale(step, differences, Lanes.PAD, next, at, lanes * width);
            for (int n = 0; n < history.size(); n++) {
                VectorOps.simdAdd(weights[n + 1], history.get(n).rhs(), at, next, at, lanes * width);
            }
            frame.storePoints(0, rows, newRhs, at, width, lanes);
            VectorOps.simdAdd(weights[0], newRhs, at, next, at, lanes * width);
            VectorOps.simdAdd(1, values, Lanes.PAD, next, at, lanes * width);
        }
        if (history.size() == 2) {
            history.remove(1);
        }
        history.add(0, new Element.Past(newRhs, step));
        if (starting) {
            AdamsBashforth.addSecondOrderTerm(workspace, element, newRhs, step, next);
        }
        return newRhs;
    }

    private void load(Halo halo, int first, int lanes, Frame frame) {
        Arrays.fill(differences, 0, slopes(0), 0);
        for (int lane = 0; lane < lanes; lane++) {
            int at = halo.place(first + lane);
            int own = Lanes.PAD + lane * width;
            double speed = method.system().dissipationSpeed(halo.data(), at, 1);
            System.arraycopy(halo.data(), at, values, own, width);
            for (int axis = 0; axis < method.dimensions(); axis++) {
                Stencils.simdUpwind(
                        halo.data(),
                        at,
                        halo.stride(axis),
                        spacings[axis],
                        speed,
                        differences,
                        slopes(axis) + lane * width,
                        own,
                        differenced);
            }
        }
        frame.loadPoints(0, rows, values, Lanes.PAD, width, lanes);
        for (int axis = 0; axis < method.dimensions(); axis++) {
            frame.loadPoints((axis + 1) * rows, rows, differences, slopes(axis), width, lanes);
        }
    }

    @Override
    public void trace(int face, double[] out, int to) {
        Arrays.fill(out, to, to + operators.trace(face).outputLength(), 0);
        addTrace(face, 1, 0.5, 1.0 / 3, out, to);
    }
}
