package trumpet.physics.waves;

import java.util.Arrays;

/**
 * Interpolates from one set of rising times to another, by polynomials through six points. The weights are made once
 * for all the modes of a sphere; a library's spline for each would take longer than all the rest of the analysis.
 */
public final class Resampler {
    private static final int POINTS = 6;

    /** A sample closer to the last than this share of the mean spacing is skipped: it would amplify noise. */
    private static final double CLOSEST = 0.05;

    private final int[] nodes;
    private final int points;
    private final int[] first;
    private final double[] weights;

    /** Targets outside the given times take the nearest value. */
    public Resampler(double[] times, double[] targets) {
        nodes = wellSpaced(times);
        points = Math.min(POINTS, nodes.length);
        first = new int[targets.length];
        weights = new double[points * targets.length];
        double[] at = Arrays.stream(nodes).mapToDouble(node -> times[node]).toArray();
        int above = 0;
        for (int n = 0; n < targets.length; n++) {
            double target = Math.max(times[0], Math.min(times[times.length - 1], targets[n]));
            while (above < at.length && at[above] <= target) {
                above++;
            }
            first[n] = Math.max(0, Math.min(at.length - points, above - points / 2));
            for (int i = 0; i < points; i++) {
                double numerator = 1;
                double denominator = 1;
                for (int j = 0; j < points; j++) {
                    numerator *= j == i ? 1 : target - at[first[n] + j];
                    denominator *= j == i ? 1 : at[first[n] + i] - at[first[n] + j];
                }
                weights[n * points + i] = numerator / denominator;
            }
        }
    }

    /** To equally spaced times with the same ends. */
    public static Resampler even(double[] times, int size) {
        double[] targets = new double[size];
        Arrays.setAll(targets, n -> times[0] + n * (times[times.length - 1] - times[0]) / (size - 1));
        return new Resampler(times, targets);
    }

    public static double meanSpacing(double[] times) {
        return (times[times.length - 1] - times[0]) / (times.length - 1);
    }

    private static int[] wellSpaced(double[] times) {
        double closest = CLOSEST * meanSpacing(times);
        int[] kept = new int[times.length];
        int count = 1;
        for (int n = 1; n < times.length; n++) {
            if (times[n] - times[kept[count - 1]] >= closest) {
                kept[count++] = n;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    public double[] apply(double[] values) {
        double[] result = new double[first.length];
        for (int n = 0; n < result.length; n++) {
            double sum = 0;
            for (int i = 0; i < points; i++) {
                sum += weights[n * points + i] * values[nodes[first[n] + i]];
            }
            result[n] = sum;
        }
        return result;
    }
}
