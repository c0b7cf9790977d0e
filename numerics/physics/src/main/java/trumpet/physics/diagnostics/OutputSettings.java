package trumpet.physics.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import trumpet.physics.math.Vectors;

/**
 * What a run measures.
 *
 * @param every the time between rows of the time series
 * @param lapseFloor constraint norms leave out points whose lapse is below it, which lie inside black holes
 */
public record OutputSettings(
        double every,
        List<double[]> probes,
        List<Cut> cuts,
        List<Double> waveRadii,
        double[] waveCenter,
        boolean horizons,
        double lapseFloor,
        Pictures pictures) {
    /**
     * The snapshots of fields.
     *
     * @param slices whether a slice goes with each row of the time series
     * @param volumeEvery infinite for no volumes
     */
    public record Pictures(List<String> fields, boolean slices, double volumeEvery) {
        public static final Pictures NONE = new Pictures(List.of(), false, Double.POSITIVE_INFINITY);
    }
    /** Equally spaced points on a line, its ends included. */
    public record Cut(double[] from, double[] to, int size) {
        public List<double[]> points() {
            double[] span = Vectors.plus(to, -1, from);
            return IntStream.range(0, size)
                    .mapToObj(n -> Vectors.plus(from, (double) n / (size - 1), span))
                    .toList();
        }
    }
}
