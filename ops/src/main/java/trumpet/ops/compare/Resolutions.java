package trumpet.ops.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import trumpet.ops.output.BinaryFiles;
import trumpet.ops.pictures.Figure;
import trumpet.physics.math.Vectors;
import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.Signal;
import trumpet.physics.waves.matching.Convergence;
import trumpet.physics.waves.matching.Difference;
import trumpet.physics.waves.matching.Window;

/** Three resolutions of one binary, from the coarsest to the finest, and how they converge. */
public final class Resolutions {
    /** A figure of the finest run, and how it converges. */
    public record Estimate(double value, Convergence convergence) {}

    private final List<Input> inputs;
    private final double[] spacings;
    private final Chirp finest;
    /**
     * Ends at the earliest of the three peaks. After it, a difference of phase only reflects the different times of
     * merger.
     */
    private final Window window;

    Resolutions(List<Input> inputs, double[] spacings, Window window) {
        this.inputs = inputs;
        this.spacings = spacings;
        finest = inputs.get(2).strain();
        double end = inputs.stream()
                .mapToDouble(input -> input.strain().origin() + input.strain().lead())
                .min()
                .orElseThrow();
        this.window =
                window.between(window.from(), Math.max(window.from() + window.mass(), Math.min(window.to(), end)));
    }

    /** Three run directories, from the coarsest to the finest, over the window that {@code compare} takes by itself. */
    public static Resolutions ofRuns(List<Path> directories, Consumer<String> warn) throws IOException {
        Inputs given = new Inputs(directories);
        List<Input> inputs = given.read(warn);
        return new Resolutions(
                inputs,
                given.spacings(),
                Window.of(inputs.get(0).strain(), inputs.get(2).strain()));
    }

    public Convergence phase() {
        return Convergence.of(spacings, phases(0), phases(1));
    }

    /** Empty unless all three are runs with a common horizon. */
    public Optional<Estimate> finalMass() throws IOException {
        return ofRemnants(BinaryFiles.Hole::mass);
    }

    public Optional<Estimate> finalSpin() throws IOException {
        return ofRemnants(hole -> Vectors.norm(hole.spin()));
    }

    private Optional<Estimate> ofRemnants(ToDoubleFunction<BinaryFiles.Hole> quantity) throws IOException {
        List<BinaryFiles.Hole> remnants = new ArrayList<>();
        for (Input input : inputs) {
            if (Files.isDirectory(input.path())) {
                new BinaryFiles(input.path()).remnant().ifPresent(remnants::add);
            }
        }
        return remnants.size() == inputs.size() ? Optional.of(estimate(remnants, quantity)) : Optional.empty();
    }

    private <T> Estimate estimate(List<T> results, ToDoubleFunction<T> quantity) {
        double[] values = results.stream().mapToDouble(quantity).toArray();
        return new Estimate(values[2], Convergence.of(spacings, values));
    }

    /** The phase of one input less that of the next finer, at equal retarded times. */
    private double[] phases(int coarser) {
        return Difference.unaligned(
                        inputs.get(coarser).signal(), inputs.get(coarser + 1).signal(), window)
                .phases();
    }

    private boolean allMerged() {
        return inputs.stream().allMatch(input -> input.strain().peak().isPresent());
    }

    /**
     * The relative difference of their amplitudes. Each is timed from its own peak, so that an error of the phase is
     * not counted again.
     */
    private double[] amplitudes(int coarser) {
        double[] scale = amplitude(finest);
        double[] own = amplitude(inputs.get(coarser).strain());
        double[] finer = amplitude(inputs.get(coarser + 1).strain());
        for (int n = 0; n < own.length; n++) {
            own[n] = (own[n] - finer[n]) / scale[n];
        }
        return own;
    }

    private double[] amplitude(Chirp chirp) {
        double delay = allMerged() ? chirp.origin() + chirp.lead() - finest.origin() - finest.lead() : 0;
        return window.cut(chirp.signal(), delay).amplitudes();
    }

    void print(PrintWriter out) throws IOException {
        out.printf(
                Locale.ROOT,
                "%nConvergence over spacings %.4g, %.4g and %.4g, from t = %.1f to %.1f, with the finest's errors%n",
                spacings[0],
                spacings[1],
                spacings[2],
                window.from(),
                window.to());
        if (finest.rotates()) {
            print(out, "phase, rad", "", phase());
            print(out, "amplitude, relative", "", Convergence.of(spacings, amplitudes(0), amplitudes(1)));
        }
        List<Signal.Peak> peaks =
                inputs.stream().flatMap(input -> input.strain().peak().stream()).toList();
        if (allMerged()) {
            print(out, "peak of r|h22|", estimate(peaks, Signal.Peak::amplitude));
            print(out, "time of the peak", estimate(peaks, Signal.Peak::time));
        }
        finalMass()
                .ifPresentOrElse(
                        mass -> print(out, "final mass", mass),
                        () -> out.println("  the final mass and spin need three runs with a common horizon"));
        finalSpin().ifPresent(spin -> print(out, "final spin", spin));
    }

    private static void print(PrintWriter out, String label, Estimate estimate) {
        print(out, label, String.format(Locale.ROOT, "%.6f ", estimate.value()), estimate.convergence());
    }

    private static void print(PrintWriter out, String label, String value, Convergence convergence) {
        if (convergence.order().isPresent()) {
            double order = convergence.order().getAsDouble();
            out.printf(Locale.ROOT, "  %-20s %s+- %.2e, order %.2f%n", label, value, convergence.error(), order);
        } else if (convergence.error() == 0) {
            out.printf(Locale.ROOT, "  %-20s %sis the same in all three: no order, no error bar%n", label, value);
        } else {
            out.printf(
                    Locale.ROOT,
                    "  %-20s %sdoes not converge: no error bar; the three differ by up to %.2e%n",
                    label,
                    value,
                    convergence.error());
        }
    }

    public Optional<Figure> figure() {
        if (!finest.rotates()) {
            return Optional.empty();
        }
        double[] times = window.cut(finest.signal(), 0).times();
        List<Figure.Curve> curves = new ArrayList<>(List.of(
                new Figure.Curve("coarse − medium", times, phases(0)),
                new Figure.Curve("medium − fine", times, phases(1))));
        Convergence convergence = phase();
        convergence
                .order()
                .ifPresent(order -> curves.add(new Figure.Curve(
                        String.format(Locale.ROOT, "the latter, scaled for order %.2f", order),
                        times,
                        Vectors.scaled(phases(1), Convergence.expectedRatio(spacings, order)),
                        true)));
        String title = convergence.order().isPresent() ? "Convergence of the phase" : "The phase does not converge";
        return Optional.of(new Figure("convergence", title, "retarded time", "rad", Figure.Style.LINEAR, curves));
    }
}
