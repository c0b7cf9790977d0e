package trumpet.ops.compare;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.BadInputException;
import trumpet.ops.pictures.Figure;
import trumpet.ops.pictures.Plots;
import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.matching.Window;

/** The command {@code compare}. docs/waveforms.md defines what it prints. */
@Command(
        name = "compare",
        description = "Compare the (2, 2) strain of two waveforms. With three resolutions, also give the order of"
                + " convergence and error bars.")
public final class Compare implements Callable<Integer> {
    /** The shortest time over which waveforms are compared, in units of the mass. */
    private static final double SHORTEST_WINDOW = 10;

    /** A larger mismatch suggests that a file was taken for the wrong quantity. */
    private static final double UNLIKE = 0.3;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Mixin
    private Inputs given = new Inputs();

    @Option(names = "--from", paramLabel = "T", description = "The reference's time at which the comparison starts.")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "T", description = "Where it ends. Default: 70 after the peak.")
    private @Nullable Double to;

    @Option(names = "--figure", paramLabel = "FILE", description = "The PNG file to draw. Default: compare.png.")
    private Path figure = Path.of("compare.png");

    @Override
    public Integer call() throws IOException {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (!figure.toString().toLowerCase(Locale.ROOT).endsWith(".png")
                || !Files.isDirectory(figure.resolveSibling(""))) {
            throw new BadInputException("--figure takes a .png file in a directory that exists, not " + figure);
        }
        List<Input> inputs = new ArrayList<>(given.read(this::warn));
        double[] spacings = given.spacings();
        List<Integer> order = coarseToFine(inputs, spacings);
        int finest = order.get(order.size() - 1);
        Input reference = inputs.get(finest);
        inputs.replaceAll(input -> likeReference(input, reference));
        for (int n = 0; n < inputs.size(); n++) {
            out.println(name(n) + ": " + describe(inputs.get(n)));
        }
        List<Figure> figures = new ArrayList<>();
        for (int n : order.subList(0, order.size() - 1)) {
            Window window = window(inputs.get(n), reference);
            Pair pair = Pair.of(name(n), inputs.get(n).strain(), name(finest), reference.strain(), window);
            pair.print(out);
            if (Math.abs(pair.aligned().delay() - window.delay()) >= window.reach()) {
                warn("the best shift in time lies beyond those tried, so the aligned mismatch is too large");
            }
            if (pair.aligned().mismatch() > UNLIKE) {
                warn("the waveforms are far apart; if they should not be, check what the first lines take them for");
            }
            figures = pair.figures(spacings.length == 0);
        }
        if (spacings.length > 0) {
            Resolutions resolutions = new Resolutions(
                    order.stream().map(inputs::get).toList(),
                    order.stream().mapToDouble(n -> spacings[n]).toArray(),
                    window(inputs.get(order.get(0)), reference));
            resolutions.print(out);
            resolutions.figure().ifPresent(figures::add);
        } else if (inputs.size() == 3) {
            warn("the order of convergence needs the resolutions of files; give --resolutions");
        }
        draw(figures, out);
        return 0;
    }

    private void warn(String text) {
        requireNonNull(spec).commandLine().getErr().println("warning: " + text);
    }

    private static String name(int index) {
        return "ABC".substring(index, index + 1);
    }

    private static String describe(Input input) {
        return input.path() + " (" + input.source() + "); "
                + input.strain()
                        .peak()
                        .map(peak -> String.format(
                                Locale.ROOT, "r|h22| peaks at %.5f, at t = %.2f", peak.amplitude(), peak.time()))
                        .orElse("it has no peak");
    }

    private static List<Integer> coarseToFine(List<Input> inputs, double[] spacings) {
        List<Integer> order = IntStream.range(0, inputs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> spacings.length > 0 ? -spacings[n] : 0))
                .toList();
        for (int n = 1; n < spacings.length; n++) {
            if (spacings[order.get(n - 1)] < 1.001 * spacings[order.get(n)]) {
                throw new BadInputException(inputs.get(order.get(n - 1)).path() + " and "
                        + inputs.get(order.get(n)).path()
                        + " have the same resolution, and convergence needs three; compare two at a time, or give"
                        + " --resolutions");
            }
        }
        return order;
    }

    private Input likeReference(Input input, Input reference) {
        Chirp own = input.strain();
        Chirp other = reference.strain();
        if (!(own.signal().power() > 0)) {
            throw new BadInputException(input.path() + ": its (2, 2) mode is zero throughout");
        }
        if (own.peak().isPresent() && other.peak().isPresent()) {
            double ratio = own.peak().get().amplitude() / other.peak().get().amplitude();
            if (ratio < 0.5 || ratio > 2) {
                warn(String.format(
                        Locale.ROOT,
                        "the peak of %s is %.3g times the reference's; check --quantity, --radius and the units",
                        input.path(),
                        ratio));
            }
        }
        if (own.rotates() && other.rotates() && own.helicity() * other.helicity() < 0) {
            warn(input.path() + " turns the other way than the reference, so its complex conjugate is compared");
            return input.conjugated();
        }
        return input;
    }

    private Window window(Input input, Input reference) {
        Window usual = Window.of(input.strain(), reference.strain());
        Window window = usual.between(from != null ? from : usual.from(), to != null ? to : usual.to());
        double first = Math.max(reference.signal().start(), input.signal().start() - window.delay());
        double last = Math.min(reference.signal().end(), input.signal().end() - window.delay());
        double slack = 1e-6 * window.mass();
        if (!(window.from() >= first - slack
                && window.to() <= last + slack
                && window.to() - window.from() >= SHORTEST_WINDOW * window.mass())) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "cannot compare from t = %.1f to %.1f: %s and %s share the times from %.1f to %.1f, and at least"
                            + " %.0f of them are needed after the waves arrive",
                    window.from(),
                    window.to(),
                    input.path(),
                    reference.path(),
                    first,
                    last,
                    SHORTEST_WINDOW * window.mass()));
        }
        return window;
    }

    private void draw(List<Figure> figures, PrintWriter out) throws IOException {
        if (!Plots.hasFonts()) {
            warn("no figure is drawn, since this Java has no fonts");
            return;
        }
        DurableFiles.replaceWithoutSync(figure, Panels.png(figures));
        out.println();
        out.println("figure: " + figure);
    }
}
