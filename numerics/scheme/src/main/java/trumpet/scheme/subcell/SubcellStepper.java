package trumpet.scheme.subcell;

import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Operators;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.Workspace;

/** What the subcell schemes share: a step from a {@link Halo}, and a prediction that is a parabola in time. */
public abstract sealed class SubcellStepper implements Prediction permits FifthOrderDifferences, FiniteVolumes {
    public static final PerThread<SubcellStepper> OWN = new PerThread<>(SubcellStepper::create);

    final Workspace workspace;
    final Method method;
    final int width;
    final int points;
    final Operators operators;

    private final double[] faceValues;
    private double[] start = {};
    private double[] startRhs = {};
    private double[] end = {};
    private double step;

    SubcellStepper(Workspace workspace, Representation representation) {
        this.workspace = workspace;
        method = workspace.method();
        width = method.width();
        points = method.shape(representation).points();
        operators = Operators.of(method, representation, 0);
        faceValues = new double[operators.trace(0).outputLength()];
    }

    private static SubcellStepper create(Workspace workspace) {
        SubcellScheme scheme = workspace.method().subcellScheme();
        return scheme == SubcellScheme.FD5
                ? new FifthOrderDifferences(workspace)
                : new FiniteVolumes(workspace, scheme == SubcellScheme.WENO3);
    }

    /** Writes the element's state after the step, without terms of its own faces, to {@code next}. */
    public final void advance(Element element, Halo halo, double timeStep, double[] next) {
        start = element.state();
        end = next;
        step = timeStep;
        startRhs = takeStep(element, halo, timeStep, next);
    }

    /** Does the work of {@link #advance}, and returns the rates at the start of the step. */
    abstract double[] takeStep(Element element, Halo halo, double timeStep, double[] next);

    @Override
    public final void stateAtThird(int third, double[] out, int to) {
        double fraction = third / 3.0;
        double square = fraction * fraction;
        VectorOps.simdScale((fraction - square) * step, startRhs, 0, out, to, start.length);
        VectorOps.simdAdd(square, end, 0, out, to, start.length);
        VectorOps.simdAdd(1 - square, start, 0, out, to, start.length);
    }

    /** Adds the trace of weight × u(0) + linear × u′(0) Δt + square × (u(Δt) − u(0) − u′(0) Δt). */
    final void addTrace(int face, double weight, double linear, double square, double[] out, int to) {
        addTrace(face, (linear - square) * step, startRhs, out, to);
        addTrace(face, square, end, out, to);
        addTrace(face, weight - square, start, out, to);
    }

    private void addTrace(int face, double weight, double[] volume, double[] out, int to) {
        operators.trace(face).set(volume, 0, faceValues, 0, workspace.scratch());
        VectorOps.simdAdd(weight, faceValues, 0, out, to, faceValues.length);
    }

    /** The three thirds average to the trace of the whole step, which conservation needs. */
    @Override
    public final void traceOverThird(int face, int third, double[] out, int to) {
        trace(face, out, to);
        double meanSquare = (3 * third * (third + 1) + 1) / 27.0;
        addTrace(face, 0, (third - 1) / 3.0, meanSquare - 1.0 / 3, out, to);
    }
}
