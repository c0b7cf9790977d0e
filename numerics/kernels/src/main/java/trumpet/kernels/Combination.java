package trumpet.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A weighted sum of equally long runs of one array. Derivatives, traces, projections and Runge-Kutta stages are all
 * of this form. Lengths are multiples of the number of lanes.
 */
public final class Combination {
    private final double[] weights;
    private final int[] offsets;

    /** Terms of weight zero are dropped. */
    public Combination(double[] weights, int[] offsets) {
        int[] kept =
                IntStream.range(0, weights.length).filter(n -> weights[n] != 0).toArray();
        this.weights = Arrays.stream(kept).mapToDouble(n -> weights[n]).toArray();
        this.offsets = Arrays.stream(kept).map(n -> offsets[n]).toArray();
    }

    /** Runs that start {@code stride} apart. */
    public static Combination strided(double[] weights, int stride) {
        return new Combination(
                weights, IntStream.range(0, weights.length).map(n -> n * stride).toArray());
    }

    /** A combination whose weights are given later, through {@link #weigh}. */
    public static Combination variable(int... offsets) {
        double[] ones = new double[offsets.length];
        Arrays.fill(ones, 1);
        return new Combination(ones, offsets);
    }

    /** Changes one weight of a {@link #variable} combination. */
    public Combination weigh(int term, double weight) {
        weights[term] = weight;
        return this;
    }

    public void set(double[] in, int from, double[] out, int to, int length) {
        if (weights.length == 0) {
            Arrays.fill(out, to, to + length, 0);
        } else {
            int terms = Math.min(weights.length, Combinations.MOST_TERMS);
            Combinations.apply(terms, weights, offsets, 0, in, from, out, to, length);
            addFrom(terms, in, from, out, to, length);
        }
    }

    public void add(double[] in, int from, double[] out, int to, int length) {
        addFrom(0, in, from, out, to, length);
    }

    private void addFrom(int first, double[] in, int from, double[] out, int to, int length) {
        for (int n = first; n < weights.length; n += Combinations.MOST_TERMS) {
            int terms = Math.min(weights.length - n, Combinations.MOST_TERMS);
            Combinations.apply(-terms, weights, offsets, n, in, from, out, to, length);
        }
    }
}
