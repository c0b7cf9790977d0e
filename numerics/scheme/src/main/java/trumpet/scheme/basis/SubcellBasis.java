package trumpet.scheme.basis;

import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Equal subcells, interpolated by polynomials through a few neighbouring ones. */
abstract sealed class SubcellBasis implements Basis permits AverageBasis, PointBasis {
    private final int size;

    SubcellBasis(int size) {
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double position(int i) {
        return (i + 0.5) / size;
    }

    @Override
    public double weight(int i) {
        return 1.0 / size;
    }

    /** Fourth-order differences where the element has room for them. */
    @Override
    public double[] slopeWeights(double x) {
        return stencil(x, 5, Lagrange::slopeWeights);
    }

    /** The first of the {@code count} subcells that are nearest to x. */
    final int firstNear(double x, int count) {
        return Math.max(0, Math.min(size - count, (int) Math.floor(x * size - 0.5 * (count - 1))));
    }

    final double[] stencil(double x, int most, BiFunction<double[], Double, double[]> rule) {
        int count = Math.min(most, size);
        int first = firstNear(x, count);
        double[] weights = new double[size];
        double[] centres = IntStream.range(first, first + count)
                .mapToDouble(this::position)
                .toArray();
        System.arraycopy(rule.apply(centres, x), 0, weights, first, count);
        return weights;
    }
}
