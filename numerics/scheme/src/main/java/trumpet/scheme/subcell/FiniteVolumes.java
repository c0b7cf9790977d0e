package trumpet.scheme.subcell;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import trumpet.kernels.Lanes;
import trumpet.kernels.Stencils;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.FaceRiemannSolver;
import trumpet.scheme.element.Operators;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.Workspace;

/**
 * One-step finite volumes on subcell means ū: third-order ADER-WENO if the subcell scheme is weno3, and otherwise
 * second-order TVD with minmod slopes. A step reconstructs a polynomial in each subcell, advances it with the
 * {@link SubcellPredictor}, and solves the Riemann problems between subcells:
 *
 * <pre>
 * ūⁿ⁺¹ = ūⁿ + Δt [⟨RHS⟩ + Σ D/h], summed over the subcell's faces
 * </pre>
 *
 * Here ⟨RHS⟩ is the prediction's mean RHS over the subcell and the step, D is a face term, and h is the subcell width.
 * The object then serves as the {@link Prediction} of that element, until it advances the next one.
 */
public final class FiniteVolumes implements Prediction {
    public static final PerThread<FiniteVolumes> OWN = new PerThread<>(FiniteVolumes::new);

    private final Workspace workspace;
    private final Method method;
    private final int width;
    private final int points;
    private final Operators operators;
    private final Shape shape;
    private final QuadraticModes modes;
    private final boolean quadratic;
    private final Map<Integer, SubcellPredictor> predictors = new HashMap<>();
    /**
     * For each subcell, the slope and curvature along each axis, in the order of {@link QuadraticModes} without the
     * mean.
     */
    private final double[] terms;

    private final int termStride;

    /** The number of rows that are reconstructed: the variables, rounded up to whole vectors. */
    private final int reconstructed;

    private final double[] cross;
    private final double[] startRhs;
    /** By face number: the trace on that face of every subcell, averaged over the step. */
    private final double[][] traces;

    private final Shape[] faces;
    private final double[] faceValues;
    /** Of the last step: the states before and after it, and its length. */
    private double[] start = {};

    private double[] end = {};
    private double step;

    private FiniteVolumes(Workspace workspace) {
        this.workspace = workspace;
        method = workspace.method();
        width = method.width();
        points = method.shape(Representation.AVERAGES).points();
        operators = Operators.of(method, Representation.AVERAGES, 0);
        faceValues = new double[operators.trace(0).outputLength()];
        quadratic = method.subcellScheme() == SubcellScheme.WENO3;
        shape = method.shape(Representation.AVERAGES);
        modes = new QuadraticModes(method.dimensions());
        reconstructed = Lanes.roundedUp(method.system().variables());
        termStride = 2 * method.dimensions() * width;
        terms = new double[points * termStride];
        cross = new double[(Lanes.COUNT + 1) * width];
        startRhs = new double[points * width];
        traces = new double[2 * method.dimensions()][points * width];
        faces = IntStream.range(0, method.dimensions())
                .mapToObj(axis -> shape.with(axis, 1))
                .toArray(Shape[]::new);
    }

    /** Writes the means after the step to {@code next}. They still lack the face terms on the element's surface. */
    public void advance(Element element, Halo halo, double timeStep, double[] next) {
        start = element.state();
        end = next;
        step = timeStep;
        int level = element.cell().level();
        reconstruct(halo);
        SubcellPredictor predictor = predictors.get(level);
        if (predictor == null) {
            predictor = new SubcellPredictor(workspace, level);
            predictors.put(level, predictor);
        }
        for (int first = 0; first < points; first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, points - first);
            load(element.state(), first, lanes, predictor);
            predictor.run(step, workspace.evaluator(level));
            int at = first * width;
            Arrays.fill(next, at, at + lanes * width, 0);
            predictor.collectStartRhs(lanes, startRhs, at);
            predictor.collectMeanRhs(lanes, next, at);
            for (int face = 0; face < traces.length; face++) {
                predictor.collectTraces(lanes, face, traces[face], at);
            }
        }
        for (int axis = 0; axis < method.dimensions(); axis++) {
            addInnerFaces(level, axis, next);
        }
        VectorOps.simdScale(step, next, 0, next, 0, next.length);
        VectorOps.simdAdd(1, element.state(), 0, next, 0, next.length);
    }

    private int term(int point, int mode) {
        return point * termStride + (mode - 1) * width;
    }

    private void reconstruct(Halo halo) {
        for (int point = 0; point < points; point++) {
            for (int axis = 0; axis < method.dimensions(); axis++) {
                int slope = term(point, modes.slope(axis));
                if (quadratic) {
                    Stencils.simdWeno(
                            halo.data(),
                            halo.place(point),
                            halo.stride(axis),
                            terms,
                            slope,
                            term(point, modes.curvature(axis)),
                            reconstructed);
                } else {
                    Stencils.simdMinmod(halo.data(), halo.place(point), halo.stride(axis), terms, slope, reconstructed);
                }
            }
        }
    }

    private void load(double[] state, int first, int lanes, SubcellPredictor predictor) {
        predictor.setTerm(lanes, 0, state, first * width, width);
        for (int mode = 1; mode <= 2 * method.dimensions(); mode++) {
            predictor.setTerm(lanes, mode, terms, term(first, mode), termStride);
        }
        int spare = Lanes.COUNT * width;
        for (int axis = 0; quadratic && axis < method.dimensions(); axis++) {
            for (int other = 0; other < axis; other++) {
                for (int lane = 0; lane < lanes; lane++) {
                    differenceOfSlopes(first + lane, axis, other, lane * width);
                    differenceOfSlopes(first + lane, other, axis, spare);
                    VectorOps.simdAdd(1, cross, spare, cross, lane * width, reconstructed);
                }
                VectorOps.simdScale(0.5, cross, 0, cross, 0, lanes * width);
                predictor.setTerm(lanes, modes.cross(axis, other), cross, 0, width);
            }
        }
    }

    /**
     * The minmod difference, in the direction {@code along}, of the slopes along {@code axis}. The cross term of ξᵢξⱼ
     * is the mean of the two such differences. It needs only first-order accuracy, so at the element's edge the stencil
     * moves inwards, and no corner ghosts are needed.
     */
    private void differenceOfSlopes(int point, int axis, int along, int to) {
        int index = shape.index(point, along);
        int centre = point + (Math.max(1, Math.min(shape.x() - 2, index)) - index) * shape.stride(along);
        Stencils.simdMinmod(
                terms, term(centre, modes.slope(axis)), shape.stride(along) * termStride, cross, to, reconstructed);
    }

    /**
     * Adds D/h for the faces between subcells along an axis. A "block" here is a stretch of the array with whole lines
     * along that axis, in which a subcell's upper neighbour is always one stride further.
     */
    private void addInnerFaces(int level, int axis, double[] rhs) {
        int stride = shape.stride(axis) * width;
        int block = stride * shape.x();
        int count = shape.stride(axis) * (shape.x() - 1);
        double scale = 1 / workspace.subcellWidth(level, axis);
        FaceRiemannSolver solver = workspace.faces();
        for (int first = 0; first < rhs.length; first += block) {
            solver.solve(
                    workspace.evaluator(level).jump(axis, true),
                    traces[2 * axis + 1],
                    first,
                    traces[2 * axis],
                    first + stride,
                    count,
                    0b11);
            VectorOps.simdAdd(scale, solver.term(0), 0, rhs, first, count * width);
            VectorOps.simdAdd(scale, solver.term(1), 0, rhs, first + stride, count * width);
        }
    }

    @Override
    public void trace(int face, double[] out, int to) {
        int layer = face % 2 * (shape.x() - 1) * shape.stride(face / 2) * width;
        faces[face / 2].copy(traces[face], layer, shape, out, to, faces[face / 2], width);
    }

    /** At the fraction θ of the step, the prediction is (1 − θ²) u(0) + (θ − θ²) Δt u′(0) + θ² u(Δt). */
    @Override
    public void stateAtThird(int third, double[] out, int to) {
        double fraction = third / 3.0;
        double square = fraction * fraction;
        VectorOps.simdScale((fraction - square) * step, startRhs, 0, out, to, start.length);
        VectorOps.simdAdd(square, end, 0, out, to, start.length);
        VectorOps.simdAdd(1 - square, start, 0, out, to, start.length);
    }

    /** Adds the trace of linear × u′(0) Δt + square × (u(Δt) − u(0) − u′(0) Δt). */
    private void addTraceOfChange(int face, double linear, double square, double[] out, int to) {
        addTrace(face, (linear - square) * step, startRhs, out, to);
        addTrace(face, square, end, out, to);
        addTrace(face, -square, start, out, to);
    }

    private void addTrace(int face, double weight, double[] volume, double[] out, int to) {
        operators.trace(face).set(volume, 0, faceValues, 0, workspace.scratch());
        VectorOps.simdAdd(weight, faceValues, 0, out, to, faceValues.length);
    }

    /**
     * The trace of the whole step, plus how far the mean of the parabola in time over this third lies from its mean
     * over the step. The three thirds thus average to the whole step's trace, which conservation needs.
     */
    @Override
    public void traceOverThird(int face, int third, double[] out, int to) {
        trace(face, out, to);
        double meanSquare = (3 * third * (third + 1) + 1) / 27.0;
        addTraceOfChange(face, (third - 1) / 3.0, meanSquare - 1.0 / 3, out, to);
    }
}
