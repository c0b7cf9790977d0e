package trumpet.ops.pictures;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.evolution.Problem;
import trumpet.ops.output.Table;
import trumpet.ops.output.WaveFiles;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Radiation;
import trumpet.physics.waves.Signal;
import trumpet.physics.waves.Spectrum;
import trumpet.physics.waves.Sphere;

/** The charts of the (2, 2) mode of the waves. */
record WaveFigures(ChartSeries series, Problem problem) {
    /** A sphere gives a preview once it has recorded this many masses of retarded time. */
    private static final double SHORTEST_PREVIEW = 50;

    private static final int FEWEST_SAMPLES = 16;

    List<Figure> all() throws IOException {
        List<Figure> figures = new ArrayList<>();
        if (!problem.output().waveRadii().isEmpty()) {
            // The strain is written when a run stops, so that of a run that is going is missing or out of date.
            (Files.exists(series.directory().summary()) ? storedStrain() : preview()).ifPresent(figures::add);
            figures.add(psi4());
        }
        return figures;
    }

    private List<Double> radiiInwards() {
        return problem.output().waveRadii().stream()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private Table quadrupole(double radius) throws IOException {
        return series.read(WaveFiles.fileName(Mode.QUADRUPOLE, radius));
    }

    /** The strain so far, from the outermost sphere that the waves have reached, with the default cutoff. */
    private Optional<Figure> preview() throws IOException {
        double mass = problem.data().admMass().orElse(0);
        for (double radius : mass > 0 ? radiiInwards() : List.<Double>of()) {
            Sphere sphere = new Sphere(radius, mass);
            Table mode = quadrupole(radius);
            double[] times = mode.column(0);
            if (radius > mass
                    && times.length > FEWEST_SAMPLES
                    && times[times.length - 1] > sphere.tortoiseRadius() + SHORTEST_PREVIEW * mass) {
                Signal psi4 =
                        Signal.resampled(times, mode.column(1), mode.column(2)).delayed(-sphere.tortoiseRadius());
                double cutoff = Radiation.defaultCutoff(problem.data().punctures(), mass);
                Signal h = new Spectrum.Transform(psi4, cutoff, radius / 2)
                        .of(psi4)
                        .atInfinity(sphere, 2)
                        .strain(cutoff)
                        .signal();
                return Optional.of(
                        strain("so far, from r = " + plain(radius), parts(h.times(), h.real(), h.imaginary())));
            }
        }
        return Optional.empty();
    }

    /** The run's best strain, or else that of the outermost sphere that has one. */
    private Optional<Figure> storedStrain() throws IOException {
        Table best = series.read(WaveFiles.STRAIN);
        if (best.rows().length > 0) {
            return Optional.of(strain("at infinity", parts(best)));
        }
        for (double radius : radiiInwards()) {
            Table own = series.read("strain_" + WaveFiles.label(radius) + ".csv");
            if (own.rows().length > 0) {
                return Optional.of(strain("from r = " + plain(radius), parts(own)));
            }
        }
        return Optional.empty();
    }

    private static Figure strain(String source, List<Figure.Curve> curves) {
        return new Figure(
                "strain",
                "The (2, 2) mode of the strain " + source,
                "retarded time",
                "r h",
                Figure.Style.LINEAR,
                curves);
    }

    /** On the innermost sphere: outer ones are often too coarse, or not reached yet. */
    private Figure psi4() throws IOException {
        double radius = Collections.min(problem.output().waveRadii());
        Table mode = quadrupole(radius);
        return new Figure(
                "waveform",
                "The (2, 2) mode of Ψ₄ at r = " + plain(radius),
                "t",
                "r Ψ₄",
                Figure.Style.LINEAR,
                parts(
                        mode.column(0),
                        Arrays.stream(mode.column(1)).map(y -> radius * y).toArray(),
                        Arrays.stream(mode.column(2)).map(y -> radius * y).toArray()));
    }

    private static List<Figure.Curve> parts(Table strain) {
        return parts(strain.column("retarded_time"), strain.column("re_l2_m2"), strain.column("im_l2_m2"));
    }

    private static List<Figure.Curve> parts(double[] times, double[] real, double[] imaginary) {
        double[] amplitude = IntStream.range(0, times.length)
                .mapToDouble(n -> Math.hypot(real[n], imaginary[n]))
                .toArray();
        return List.of(
                new Figure.Curve("real", times, real),
                new Figure.Curve("imaginary", times, imaginary),
                new Figure.Curve("amplitude", times, amplitude, true));
    }

    private static String plain(double radius) {
        return BigDecimal.valueOf(radius).stripTrailingZeros().toPlainString();
    }
}
