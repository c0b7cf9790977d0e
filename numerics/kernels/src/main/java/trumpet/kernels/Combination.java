package trumpet.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A weighted sum of equally long runs of one array: out[to + i] = Σₙ wₙ in[from + offsetₙ + i]. Derivatives, traces,
 * projections and Runge-Kutta stages are all of this form. Lengths are multiples of the number of lanes.
 */
public final class Combination {
    /** For each term, its weight in each lane. */
    private final double[] weights;

    private final int[] offsets;

    /** Terms of weight zero are dropped. */
    public Combination(double[] weights, int[] offsets) {
        this(Arrays.stream(weights).mapToObj(Combination::inEveryLane).toList(), offsets);
    }

    /** A combination whose weights differ from lane to lane. */
    public Combination(List<double[]> laneWeights, int[] offsets) {
        int[] kept = IntStream.range(0, offsets.length)
                .filter(n -> Arrays.stream(laneWeights.get(n)).anyMatch(weight -> weight != 0))
                .toArray();
        this.weights = Arrays.stream(kept)
                .mapToObj(laneWeights::get)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        this.offsets = Arrays.stream(kept).map(n -> offsets[n]).toArray();
    }

    private static double[] inEveryLane(double weight) {
        double[] lanes = new double[Lanes.COUNT];
        Arrays.fill(lanes, weight);
        return lanes;
    }

    /** The combination with offsetₙ = n × {@code stride}. */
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
        Arrays.fill(weights, term * Lanes.COUNT, (term + 1) * Lanes.COUNT, weight);
        return this;
    }

    double[] weights() {
        return weights;
    }

    int[] offsets() {
        return offsets;
    }

    public void set(double[] in, int from, double[] out, int to, int length) {
        if (offsets.length == 0) {
            Arrays.fill(out, to, to + length, 0);
        } else {
            int terms = Math.min(offsets.length, Combinations.MOST_TERMS);
            Combinations.apply(terms, weights, offsets, 0, in, from, out, to, length);
            addFrom(terms, in, from, out, to, length);
        }
    }

    public void add(double[] in, int from, double[] out, int to, int length) {
        addFrom(0, in, from, out, to, length);
    }

    private void addFrom(int first, double[] in, int from, double[] out, int to, int length) {
        for (int n = first; n < offsets.length; n += Combinations.MOST_TERMS) {
            int terms = Math.min(offsets.length - n, Combinations.MOST_TERMS);
            Combinations.apply(-terms, weights, offsets, n, in, from, out, to, length);
        }
    }
}
