package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import trumpet.physics.diagnostics.SphereGauges;
import trumpet.physics.waves.Resampler;
import trumpet.physics.waves.Sphere;
import trumpet.physics.waves.SphereGauge;

/**
 * Refers the samples of Ψ₄ on a sphere to a static observer, with the {@link SphereGauge}s that the run has recorded.
 *
 * @param times what the observer's clock shows at each sample; it starts at the coordinate time
 * @param factors what multiplies Ψ₄ at each sample
 */
record StaticObserver(double[] times, double[] factors) {
    /** The columns of the run's record of its spheres; empty if it has none. */
    static double[][] readGauges(Path directory) throws IOException {
        return Columns.read(directory.resolve(SphereGauges.FILE), 5);
    }

    /**
     * A run that an earlier release began has no gauges up to its resume, and takes the first one for that stretch. A
     * sphere with none at all, or one that a horizon has reached, is taken as static.
     */
    static StaticObserver of(double[][] columns, Sphere sphere, double[] coordinateTimes, Consumer<String> warn) {
        int[] rows = IntStream.range(0, columns[0].length)
                .filter(row -> WaveFiles.label(columns[1][row]).equals(WaveFiles.label(sphere.radius())))
                .toArray();
        double[] factors = new double[coordinateTimes.length];
        boolean trapped = !Arrays.stream(rows).allMatch(row -> columns[3][row] > 0 && columns[4][row] > 0);
        if (trapped) {
            warn.accept(Extraction.SUBJECT + "takes the coordinates as static at r = " + sphere.radius()
                    + ": light does not always leave that sphere; use larger output.wave-radii");
        }
        if (rows.length < 2 || trapped) {
            Arrays.fill(factors, 1);
            return new StaticObserver(coordinateTimes, factors);
        }
        Resampler toSamples = new Resampler(select(columns[0], rows), coordinateTimes);
        double[] radii = toSamples.apply(select(columns[2], rows));
        double[] slopes = toSamples.apply(select(columns[3], rows));
        double[] rates = toSamples.apply(select(columns[4], rows));
        Arrays.setAll(factors, n -> new SphereGauge(radii[n], slopes[n], rates[n]).factorTo(sphere));
        double[] times = coordinateTimes.clone();
        for (int n = 1; n < times.length; n++) {
            times[n] = times[n - 1] + (coordinateTimes[n] - coordinateTimes[n - 1]) * (rates[n - 1] + rates[n]) / 2;
        }
        return new StaticObserver(times, factors);
    }

    private static double[] select(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }

    /** The real or imaginary part of a mode, as this observer measures it. */
    double[] measured(double[] part) {
        double[] scaled = new double[part.length];
        Arrays.setAll(scaled, n -> factors[n] * part[n]);
        return scaled;
    }
}
