package trumpet.physics.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.equations.Field;
import trumpet.kernels.Combination;
import trumpet.kernels.Lanes;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Evaluator;

/**
 * Second-order BSSNOK with sixth-order central differences and Kreiss-Oliger dissipation. It is the first-order system
 * in which each auxiliary variable is not evolved, but set to the difference of its primary.
 */
final class CentralDifferences extends Differencing {
    private static final int START = Lanes.PAD;
    private static final double[] FIRST = {-1.0 / 60, 3.0 / 20, -3.0 / 4, 0, 3.0 / 4, -3.0 / 20, 1.0 / 60};
    private static final double[] SECOND = {1.0 / 90, -3.0 / 20, 3.0 / 2, -49.0 / 18, 3.0 / 2, -3.0 / 20, 1.0 / 90};
    private static final double[] EIGHTH = {1, -8, 28, -56, 70, -56, 28, -8, 1};

    /** The rate at which the shortest wave decays, times the spacing. */
    private static final double DISSIPATION = 0.3;

    /** The variable in {@code row} is {@code factor} times the derivative of that in {@code primary}. */
    private record Auxiliary(int row, int primary, double factor) {}

    private final List<List<Auxiliary>> auxiliaries =
            IntStream.range(0, 3).mapToObj(CentralDifferences::auxiliaries).toList();
    private final Combination[] first = new Combination[3];
    private final Combination[] second = new Combination[3];
    private final Combination[] eighth = new Combination[3];
    private final double[][] stretches = new double[3][];
    private final double[][] gradient = new double[3][];
    private final double[] difference;

    CentralDifferences(Grid grid, Evaluator evaluator) {
        super(grid, evaluator);
        Arrays.setAll(first, axis -> centred(FIRST, axis));
        Arrays.setAll(second, axis -> centred(SECOND, axis));
        Arrays.setAll(eighth, axis -> centred(EIGHTH, axis));
        Arrays.setAll(
                stretches,
                axis -> IntStream.range(0, grid.points(axis))
                        .mapToDouble(grid.axes.get(axis)::stretch)
                        .toArray());
        difference = new double[START + (grid.points(0) + 1) * grid.width];
        Arrays.setAll(gradient, axis -> new double[difference.length]);
    }

    private static List<Auxiliary> auxiliaries(int axis) {
        List<Auxiliary> all = new ArrayList<>();
        all.add(new Auxiliary(Field.LAPSE_GRADIENT.row(axis), Field.LAPSE.row(), 1));
        all.add(new Auxiliary(Field.CONFORMAL_GRADIENT.row(axis), Field.CONFORMAL_FACTOR.row(), 1));
        for (int i = 0; i < 3; i++) {
            all.add(new Auxiliary(Field.SHIFT_GRADIENT.row(axis, i), Field.SHIFT.row(i), 1));
            for (int j = i; j < 3; j++) {
                all.add(new Auxiliary(Field.METRIC_GRADIENT.row(axis, i, j), Field.METRIC.row(i, j), 0.5));
            }
        }
        return all;
    }

    private Combination centred(double[] weights, int axis) {
        return new Combination(
                weights,
                IntStream.range(0, weights.length)
                        .map(n -> (n - weights.length / 2) * grid.stride(axis))
                        .toArray());
    }

    private static int index(int axis, int x, int y, int z) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    @Override
    void rhs(double[] state, double[] rhs) {
        grid.fillGhosts(state);
        grid.forEachLine((y, z, at) -> setAuxiliaries(state, y, z, at));
        grid.fillGhosts(state);
        grid.forEachLine((y, z, at) -> {
            for (int axis = 0; axis < 3; axis++) {
                differentiate(state, axis, y, z, at);
            }
            evaluateLine(state, at, gradient, START, rhs);
            for (int axis = 0; axis < 3; axis++) {
                dissipate(state, axis, y, z, at, rhs);
            }
        });
    }

    private void setAuxiliaries(double[] state, int y, int z, int at) {
        for (int axis = 0; axis < 3; axis++) {
            first[axis].set(state, at, difference, START, grid.points(0) * grid.width);
            for (int x = 0; x < grid.points(0); x++) {
                double scale = 1 / grid.spacing(axis, index(axis, x, y, z));
                for (Auxiliary auxiliary : auxiliaries.get(axis)) {
                    state[at + x * grid.width + auxiliary.row()] =
                            auxiliary.factor() * scale * difference[START + x * grid.width + auxiliary.primary()];
                }
            }
        }
    }

    /**
     * The derivatives along an axis. That of an auxiliary variable along its own axis is a second derivative of its
     * primary, and takes the second-difference stencil: two first differences would not see the shortest wave on the
     * grid.
     */
    private void differentiate(double[] state, int axis, int y, int z, int at) {
        double[] slopes = gradient[axis];
        first[axis].set(state, at, slopes, START, grid.points(0) * grid.width);
        second[axis].set(state, at, difference, START, grid.points(0) * grid.width);
        for (int x = 0; x < grid.points(0); x++) {
            int point = START + x * grid.width;
            int index = index(axis, x, y, z);
            double scale = 1 / grid.spacing(axis, index);
            VectorOps.simdScale(scale, slopes, point, slopes, point, grid.width);
            for (Auxiliary auxiliary : auxiliaries.get(axis)) {
                int primary = point + auxiliary.primary();
                slopes[point + auxiliary.row()] = auxiliary.factor()
                        * scale
                        * scale
                        * (difference[primary] - stretches[axis][index] * slopes[primary]);
            }
        }
    }

    private void dissipate(double[] state, int axis, int y, int z, int at, double[] rhs) {
        eighth[axis].set(state, at, difference, START, grid.points(0) * grid.width);
        for (int x = 0; x < grid.points(0); x++) {
            double rate = -DISSIPATION / 256 / grid.spacing(axis, index(axis, x, y, z));
            VectorOps.simdAdd(rate, difference, START + x * grid.width, rhs, at + x * grid.width, grid.width);
        }
    }
}
