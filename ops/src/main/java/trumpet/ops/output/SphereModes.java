package trumpet.ops.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Resampler;
import trumpet.physics.waves.Signal;

/**
 * Ψ₄ on one sphere, as its text files have it.
 *
 * @param columns t, Re and Im of each mode; all modes share one array of times
 */
record SphereModes(double radius, List<double[][]> columns) {
    /** More samples than this are thinned, but never to a spacing above half the ADM mass. */
    private static final int MOST_SAMPLES = 20_000;

    /**
     * The run may still be appending. It writes the last mode's file last, so that file is read first, and every other
     * has at least its times.
     */
    static SphereModes read(Path directory, double radius) throws IOException {
        Mode last = Mode.ALL.get(Mode.ALL.size() - 1);
        double[] times = Columns.read(directory.resolve(WaveFiles.fileName(last, radius)), 3)[0];
        try {
            return new SphereModes(
                    radius,
                    Mode.ALL.parallelStream()
                            .map(mode -> readAt(times, directory.resolve(WaveFiles.fileName(mode, radius))))
                            .toList());
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static double[][] readAt(double[] times, Path file) {
        int size = times.length;
        try {
            double[][] columns = Columns.read(file, 3);
            if (columns[0].length < size || !Arrays.equals(columns[0], 0, size, times, 0, size)) {
                throw new IOException(file + " lacks times that the other modes have");
            }
            return new double[][] {times, Arrays.copyOf(columns[1], size), Arrays.copyOf(columns[2], size)};
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    double[] times() {
        return columns.get(0)[0];
    }

    /** Gives each mode as the observer measures it, at equally spaced times. */
    Function<Mode, Signal> resampled(StaticObserver observer, double mass) {
        double[] times = observer.times();
        double duration = times[times.length - 1] - times[0];
        int size = (int) Math.min(times.length, Math.max(MOST_SAMPLES, 2 * duration / mass));
        Resampler even = Resampler.even(times, size);
        return mode -> new Signal(
                times[0],
                duration / (size - 1),
                even.apply(observer.measured(columns.get(mode.index())[1])),
                even.apply(observer.measured(columns.get(mode.index())[2])));
    }
}
