package trumpet.scheme.subcell;

import java.util.Arrays;
import java.util.List;
import trumpet.kernels.Combination;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.Transposes;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Evaluator;
import trumpet.scheme.Method;
import trumpet.scheme.element.Workspace;

/**
 * The third-order ADER predictor of the finite volumes, with one subcell in each vector lane. It advances the terms of
 * the subcell's polynomial (see {@link QuadraticModes}), of which only the mean and the slopes need to change at third
 * order. The RHS is evaluated at the quadrature points at the start. That gives its mean R over the subcell, its value
 * k₀ at the centre, and ∂ₜ of the slopes, which is kept for the whole step. Heun's method then goes on at the centre
 * alone:
 *
 * <pre>
 * k₁ = RHS at Δt/3, with the mean ū + ⅓Δt k₀
 * k₂ = RHS at 2Δt/3, with the mean ū + ⅔Δt k₁
 * the RHS, averaged over the subcell and the step:   R + ¾ (k₂ − k₀)
 * the polynomial, averaged over the step:            that at Δt/2, with the mean ū + ½Δt k₁
 * the fluxes, averaged over the step:                ¼ F(0) + ¾ F(2Δt/3)
 * </pre>
 */
final class SubcellPredictor {
    private final QuadraticModes modes;
    private final int rows;
    private final int variables;
    private final int[][] sources;
    private final int width;
    private final int length;
    private final int variableLength;
    /**
     * Rows of lanes, in this order: the terms at the start; the terms at a later time; the RHS at each quadrature
     * point, then k₁ and k₂; ∂ₜ of the slopes; and the values at the fitting points. The results overwrite k₁, k₂ and
     * those values.
     */
    private final double[] memory;

    private final int later;
    private final int rhs;
    private final int slopeRhs;
    private final int values;
    private final int pointCount;
    private final Combination[] valueAt;
    private final Combination[][] derivativeAt;
    private final Combination[] fit;
    private final Combination[] faceMeans;

    SubcellPredictor(Workspace workspace, int level) {
        Method method = workspace.method();
        modes = new QuadraticModes(method.dimensions());
        rows = method.system().rows();
        width = method.width();
        length = rows * Lanes.COUNT;
        variables = method.system().variables();
        sources = method.system().sourcesOfDerivedRows();
        variableLength = variables * Lanes.COUNT;
        List<double[]> points = modes.fittingPoints();
        pointCount = modes.quadraturePoints().size();
        later = Lanes.PAD + modes.count() * length;
        rhs = later + modes.count() * length;
        slopeRhs = rhs + (pointCount + 2) * length;
        values = slopeRhs + method.dimensions() * length;
        memory = new double[values + points.size() * length];
        valueAt = points.stream()
                .map(point -> Combination.strided(modes.valueAt(point), length))
                .toArray(Combination[]::new);
        derivativeAt = new Combination[pointCount][method.dimensions()];
        for (int n = 0; n < pointCount; n++) {
            double[] point = points.get(n);
            Arrays.setAll(
                    derivativeAt[n],
                    axis -> Combination.strided(
                            modes.derivativeAt(point, axis, workspace.subcellWidth(level, axis)), length));
        }
        fit = Arrays.stream(modes.fit())
                .map(weights -> Combination.strided(weights, length))
                .toArray(Combination[]::new);
        faceMeans = new Combination[2 * method.dimensions()];
        Arrays.setAll(faceMeans, face -> Combination.strided(modes.meanOver(face), length));
    }

    /** Sets one term of the subcells in the first {@code lanes} lanes. Its values start {@code stride} apart. */
    void setTerm(int lanes, int term, double[] in, int from, int stride) {
        Transposes.toLanes(in, from, stride, lanes, memory, Lanes.PAD + term * length, variables);
    }

    /** Predicts the subcells whose terms have been set. The collect methods then give the results. */
    void run(double step, Evaluator evaluator) {
        fitDerivedRows(Lanes.PAD, true, evaluator);
        for (int point = 0; point < pointCount; point++) {
            evaluate(Lanes.PAD, point, rhs + point * length, evaluator.rhs());
        }
        int oneThird = rhs + pointCount * length;
        int twoThirds = oneThird + length;
        for (int term = modes.curvature(0); term < modes.axialCount(); term++) {
            System.arraycopy(memory, Lanes.PAD + term * length, memory, later + term * length, variableLength);
        }
        for (int axis = 0; axis < modes.dimensions(); axis++) {
            fit[modes.slope(axis)].set(memory, rhs, memory, slopeRhs + axis * length, variableLength);
        }
        move(step / 3, rhs);
        fitDerivedRows(later, false, evaluator);
        evaluate(later, 0, oneThird, evaluator.rhs());
        move(2 * step / 3, oneThird);
        fitDerivedRows(later, false, evaluator);
        evaluate(later, 0, twoThirds, evaluator.rhs());
        // The time mean of the polynomial takes the place of the later terms.
        move(step / 2, oneThird);
        for (int term = 0; length > variableLength && term < modes.axialCount(); term++) {
            int derived = term * length + variableLength;
            VectorOps.simdScale(0.75, memory, later + derived, memory, later + derived, length - variableLength);
            VectorOps.simdAdd(0.25, memory, Lanes.PAD + derived, memory, later + derived, length - variableLength);
        }
        for (int face = 0; face < faceMeans.length; face++) {
            faceMeans[face].set(memory, later, memory, values + face * length, length);
        }
        VectorOps.simdAdd(-1, memory, rhs, memory, twoThirds, variableLength);
        fit[0].set(memory, rhs, memory, oneThird, variableLength);
        VectorOps.simdScale(0.75, memory, twoThirds, memory, twoThirds, variableLength);
        VectorOps.simdAdd(1, memory, oneThird, memory, twoThirds, variableLength);
    }

    /**
     * Sets the later mean and slopes to those after the given time. The mean changes by the RHS that starts at
     * {@code centreRhs} in the memory.
     */
    private void move(double time, int centreRhs) {
        VectorOps.simdSum(time, memory, centreRhs, Lanes.PAD, memory, later, variableLength);
        for (int axis = 0; axis < modes.dimensions(); axis++) {
            int slope = modes.slope(axis) * length;
            VectorOps.simdSum(
                    time, memory, slopeRhs + axis * length, Lanes.PAD + slope, memory, later + slope, variableLength);
        }
    }

    /**
     * Computes the derived rows, such as fluxes, at the fitting points, and fits their polynomial. Only the RHS away
     * from the centre needs its cross terms, and so the points on the edges.
     */
    private void fitDerivedRows(int terms, boolean withCrossTerms, Evaluator evaluator) {
        if (length > variableLength) {
            for (int point = 0; point < (withCrossTerms ? valueAt.length : pointCount); point++) {
                for (int[] range : sources) {
                    int first = range[0] * Lanes.COUNT;
                    valueAt[point].set(
                            memory, terms + first, memory, values + point * length + first, range[1] * Lanes.COUNT);
                }
                evaluator.derive(memory, values + point * length);
            }
            for (int term = 0; term < (withCrossTerms ? modes.count() : modes.axialCount()); term++) {
                fit[term].set(
                        memory,
                        values + variableLength,
                        memory,
                        terms + term * length + variableLength,
                        length - variableLength);
            }
        }
    }

    private void evaluate(int terms, int point, int target, Frame frame) {
        valueAt[point].set(memory, terms, frame.data(), frame.input(0), length);
        for (int axis = 0; axis < modes.dimensions(); axis++) {
            derivativeAt[point][axis].set(memory, terms, frame.data(), frame.input((axis + 1) * rows), length);
        }
        frame.run();
        System.arraycopy(frame.data(), frame.output(0), memory, target, variableLength);
    }

    /** The RHS at the start of the step, averaged over the subcell. */
    void collectStartRhs(int lanes, double[] out, int to) {
        Transposes.fromLanes(memory, rhs + pointCount * length, variables, out, to, width, lanes);
    }

    /** The RHS, averaged over the subcell and the step. */
    void collectMeanRhs(int lanes, double[] out, int to) {
        Transposes.fromLanes(memory, rhs + (pointCount + 1) * length, variables, out, to, width, lanes);
    }

    /** All rows on a face, averaged over the face and the step. */
    void collectTraces(int lanes, int face, double[] out, int to) {
        Transposes.fromLanes(memory, values + face * length, rows, out, to, width, lanes);
    }
}
