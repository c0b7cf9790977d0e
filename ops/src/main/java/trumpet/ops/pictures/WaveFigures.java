package trumpet.ops.pictures;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Table;
import trumpet.ops.output.WaveFiles;
import trumpet.physics.waves.Mode;

/** The charts of the (2, 2) mode of the waves. */
record WaveFigures(RunDirectory directory, List<Double> radii) {
    List<Figure> all() throws IOException {
        List<Figure> figures = new ArrayList<>();
        if (!radii.isEmpty()) {
            strain().ifPresent(figures::add);
            figures.add(psi4());
        }
        return figures;
    }

    /** The run's best strain, or else that of the outermost sphere that has one. */
    private Optional<Figure> strain() throws IOException {
        Path best = directory.root().resolve("strain.csv");
        if (Files.exists(best)) {
            return Optional.of(strain(best, "at infinity"));
        }
        for (double radius : radii.stream().sorted(Comparator.reverseOrder()).toList()) {
            Path file = directory.root().resolve("strain_" + WaveFiles.label(radius) + ".csv");
            if (Files.exists(file)) {
                return Optional.of(strain(file, "from r = " + plain(radius)));
            }
        }
        return Optional.empty();
    }

    private static Figure strain(Path file, String source) throws IOException {
        Table strain = Table.sampled(file);
        return new Figure(
                "strain",
                "The (2, 2) mode of the strain " + source,
                "retarded time",
                "r h",
                Figure.Style.LINEAR,
                parts(strain.column("retarded_time"), strain.column("re_l2_m2"), strain.column("im_l2_m2")));
    }

    /** On the innermost sphere: outer ones are often too coarse, or not reached yet. */
    private Figure psi4() throws IOException {
        double radius = Collections.min(radii);
        Table mode = Table.sampled(directory.root().resolve(WaveFiles.fileName(new Mode(2, 2), radius)));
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
