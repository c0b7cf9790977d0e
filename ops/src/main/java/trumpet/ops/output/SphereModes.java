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
    static SphereModes read(Path directory, double radius) throws IOException {
        double[] times = Columns.read(directory.resolve(WaveFiles.fileName(Mode.QUADRUPOLE, radius)), 3)[0];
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
        try {
            double[][] columns = Columns.read(file, 3);
            if (!Arrays.equals(columns[0], times)) {
                throw new IOException(file + " has other times than the (2, 2) mode");
            }
            return new double[][] {times, columns[1], columns[2]};
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    double[] times() {
        return columns.get(0)[0];
    }

    /** Gives each mode at equally spaced times. */
    Function<Mode, Signal> resampled() {
        Resampler even = Resampler.even(times());
        return mode -> new Signal(
                times()[0],
                Resampler.meanSpacing(times()),
                even.apply(columns.get(mode.index())[1]),
                even.apply(columns.get(mode.index())[2]));
    }
}
