package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Status;

/** Runs commands in this JVM, and reads what they leave. */
record Cli(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("trumpet.root"));
    static final Path RESOURCES = ROOT.resolve("ops/src/test/resources");
    static final Path BINARY = RESOURCES.resolve("small-binary.conf");
    static final Path TINY = RESOURCES.resolve("tiny-wave.conf");
    static final Path PULSE = RESOURCES.resolve("small-pulse.conf");

    static Cli execute(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    static Cli succeed(Object... arguments) {
        Cli result = execute(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** The n-th number that was printed after a label, counted from 0. */
    double printed(String label, int n) {
        assertThat(out).as(err).contains(label);
        Matcher number = Pattern.compile("[+-]?\\d+\\.\\d+(e[+-]\\d+)?").matcher(out.substring(out.lastIndexOf(label)));
        return Double.parseDouble(number.results().toList().get(n).group());
    }

    static JsonObject summary(Path run) {
        return Json.read(run.resolve("summary.json"), JsonObject.class).orElseThrow();
    }

    static String hash(Path run) {
        return summary(run).get("state_hash").getAsString();
    }

    static String text(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static HttpResponse<String> get(String address) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
    }

    static List<Path> list(Path directory) {
        try (Stream<Path> files = Files.isDirectory(directory) ? Files.list(directory) : Stream.empty()) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a directory with all that it holds, and returns the copy. */
    static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
        return to;
    }

    /** Every file below a directory with its content, to show that nothing has been touched. */
    static Map<Path, Integer> contents(Path directory) throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    static List<Path> checkpoints(Path run) {
        return list(run.resolve("checkpoints")).stream()
                .filter(checkpoint -> Files.exists(checkpoint.resolve("manifest.pb")))
                .toList();
    }

    static Optional<Status> status(Path run) {
        return Status.read(new RunDirectory(run));
    }

    static void assertSameResults(Path run, Path reference) {
        assertThat(hash(run)).isEqualTo(hash(reference));
        assertThat(summary(run).get("element_updates"))
                .isEqualTo(summary(reference).get("element_updates"));
        assertThat(series(run).keySet()).isEqualTo(series(reference).keySet()).contains("constraints.csv");
        Map<String, String> expected = series(reference);
        series(run)
                .forEach((name, text) ->
                        assertThat(text.equals(expected.get(name))).as(name).isTrue());
    }

    private static Map<String, String> series(Path run) {
        return Stream.concat(list(run).stream(), list(run.resolve("cuts")).stream())
                .filter(file -> file.toString().matches(".*\\.(csv|asc|gp)"))
                .collect(Collectors.toMap(file -> file.getFileName().toString(), Cli::text));
    }

    /**
     * Takes a run without end that was stopped somewhere to its next landing, and compares it with an unbroken one.
     * Tests of faults thus never race against the end of their run.
     */
    static void assertMatchesUnbrokenRun(Path run, Path caseFile) {
        double every = CaseFile.read(caseFile, List.of()).problem().timing().checkpointEvery();
        String end = "time.end=" + (Math.floor(status(run).orElseThrow().time() / every) + 2) * every;
        succeed("resume", run, "--set", end, "--set", "time.wall-limit=never", "--set", "checkpoint.wall-every=never");
        Path reference = run.resolveSibling(run.getFileName() + "-unbroken");
        succeed("run", caseFile, "--out", reference, "--set", end);
        assertSameResults(run, reference);
    }

    /** Waits for something that must happen. The limit only keeps a broken build from hanging. */
    static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("waiting for " + what)
                    .isLessThan(Duration.ofMinutes(4));
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Waits until a run has stepped on from where it is now, on this many nodes. */
    static void awaitProgress(Path run, int nodes) {
        await(
                nodes + " nodes",
                () -> status(run)
                        .filter(status -> status.nodes().size() == nodes)
                        .isPresent());
        long step = status(run).orElseThrow().step();
        await(
                "steps",
                () -> status(run).filter(status -> status.step() > step + 3).isPresent());
    }
}
