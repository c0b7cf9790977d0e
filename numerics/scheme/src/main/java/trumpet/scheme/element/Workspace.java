package trumpet.scheme.element;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trumpet.kernels.Lanes;
import trumpet.scheme.EquationSystem;
import trumpet.scheme.Evaluator;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;

/**
 * The kernels and scratch memory of one thread. A patch may take its next phase on another thread, so it keeps nothing
 * here from one call to the next.
 */
public final class Workspace {
    /** The two-step predictor bears only weaker damping, so the system limits its rates as for a longer step. */
    private static final double TWO_STEP_CAUTION = 1.5;

    private final Method method;
    private final TensorMap.Scratch scratch = new TensorMap.Scratch();
    private final List<Evaluator> evaluators = new ArrayList<>();
    private final Deque<double[]> spareStates = new ArrayDeque<>();
    private final double[][] faceBuffers;
    private final FaceRiemannSolver faces;
    private final ElementDerivatives derivatives;
    private final double[][] ghostBlocks = new double[6][0];
    private double[] traces = {};
    private @Nullable AlgebraicConstraints algebraicConstraints;
    private @Nullable Object[] owned = {};

    public Workspace(Method method) {
        this.method = method;
        faceBuffers =
                new double[3][method.length(method.shape(Representation.POINTS).with(0, method.ghostDepth()))];
        faces = new FaceRiemannSolver(
                method.system(), method.shape(Representation.AVERAGES).points());
        derivatives = new ElementDerivatives(method, scratch);
    }

    public Method method() {
        return method;
    }

    public TensorMap.Scratch scratch() {
        return scratch;
    }

    public FaceRiemannSolver faces() {
        return faces;
    }

    public ElementDerivatives derivatives() {
        return derivatives;
    }

    /** One of three arrays that each hold a face or its ghosts. */
    public double[] faceBuffer(int number) {
        return faceBuffers[number];
    }

    /** Room for the blocks of one face, or of its ghosts. */
    public double[] ghostBlocks(int face, int length) {
        if (ghostBlocks[face].length < length) {
            ghostBlocks[face] = new double[length];
        }
        return ghostBlocks[face];
    }

    /** Room for the traces that stay within a patch. */
    public double[] traces(int length) {
        if (traces.length < length) {
            traces = new double[length];
        }
        return traces;
    }

    public Evaluator evaluator(int level) {
        while (evaluators.size() <= level) {
            int next = evaluators.size();
            int stepping = Math.max(next, method.sharedLevels());
            double step = method.courantLimit()
                    / IntStream.range(0, method.dimensions())
                            .mapToDouble(axis -> 1 / method.domain().cellWidth(stepping, axis))
                            .sum();
            evaluators.add(method.system()
                    .newEvaluator(
                            method.domain().leastCellWidth(next), method.isTwoStep() ? TWO_STEP_CAUTION * step : step));
        }
        return evaluators.get(level);
    }

    /** This thread's copy of an object. */
    @SuppressWarnings("unchecked") // Only the key's own factory fills its place.
    public <T> T get(PerThread<T> key) {
        Object known = key.index < owned.length ? owned[key.index] : null;
        if (known == null) {
            known = requireNonNull(key.factory.apply(this));
            owned = Arrays.copyOf(owned, Math.max(owned.length, key.index + 1));
            owned[key.index] = known;
        }
        return (T) known;
    }

    public AlgebraicConstraints algebraicConstraints() {
        if (algebraicConstraints == null) {
            algebraicConstraints = new AlgebraicConstraints(this);
        }
        return algebraicConstraints;
    }

    /** An array for the state of a subcell element, with any content. */
    public double[] takeState() {
        return spareStates.isEmpty()
                ? new double[method.length(method.shape(Representation.POINTS))]
                : spareStates.pop();
    }

    public void recycle(double[] subcellState) {
        spareStates.push(subcellState);
    }

    public double subcellWidth(int level, int axis) {
        return method.domain().cellWidth(level, axis)
                / method.basis(Representation.POINTS).size();
    }

    /** Computes the derived rows, such as fluxes, of an array that is stored point by point. */
    public void derive(int level, double[] points) {
        EquationSystem system = method.system();
        if (system.rows() > system.variables()) {
            double[] lanes = new double[system.rows() * Lanes.COUNT];
            for (int at = 0; at < points.length; at += method.width()) {
                Lanes.spread(points, at, lanes, 0, system.variables());
                evaluator(level).derive(lanes, 0);
                Lanes.collect(lanes, 0, points, at, system.rows());
            }
        }
    }
}
