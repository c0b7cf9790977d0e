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
 * The third-order ADER predictor of one subcell in each vector lane. It works on the terms of the quadratic
 * polynomial: at third order, only the mean and the slopes change within a step. The rates are evaluated at the
 * quadrature points at the start, and at the centre after one and two thirds of the step, as in Heun's method.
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
     * The terms at the start, the terms at a later time, rates at points, rates of the slopes, and values at points.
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

    /** Afterwards the results can be collected. */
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
     * Sets the later mean and slopes of the variables to those after the given time, with the given rates at the
     * centre.
     */
    private void move(double time, int centreRhs) {
        VectorOps.simdSum(time, memory, centreRhs, Lanes.PAD, memory, later, variableLength);
        for (int axis = 0; axis < modes.dimensions(); axis++) {
            int slope = modes.slope(axis) * length;
            VectorOps.simdSum(
                    time, memory, slopeRhs + axis * length, Lanes.PAD + slope, memory, later + slope, variableLength);
        }
    }

    /** Only the rates away from the centre need the cross terms, and so the values on the edges. */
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

    /** The rates of the subcell's mean at the start of the step. */
    void collectStartRhs(int lanes, double[] out, int to) {
        Transposes.fromLanes(memory, rhs + pointCount * length, variables, out, to, width, lanes);
    }

    /** The rates of the subcell's mean, averaged over the step. */
    void collectMeanRhs(int lanes, double[] out, int to) {
        Transposes.fromLanes(memory, rhs + (pointCount + 1) * length, variables, out, to, width, lanes);
    }

    /** All rows on a face, averaged over the face and the step. */
    void collectTraces(int lanes, int face, double[] out, int to) {
        Transposes.fromLanes(memory, values + face * length, rows, out, to, width, lanes);
    }
}
