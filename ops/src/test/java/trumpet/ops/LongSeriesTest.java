package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.output.Table;
import trumpet.ops.output.WaveFiles;
import trumpet.physics.waves.Mode;

/** A stop and a roll-back with 10⁵ samples on each of three spheres, which are 1.4 GB of text, in a heap of 2 GB. */
@Tag("long")
class LongSeriesTest {
    private static final List<Double> RADII = List.of(2.0, 3.0, 4.0);
    private static final Duration LIMIT = Duration.ofSeconds(15);

    @TempDir
    Path directory;

    @Test
    void aStopAndARollBackDoNotReadTheSeries() throws Exception {
        Path run = Cli.copy(Cli.RESOURCES.resolve("format-1-moving"), directory.resolve("run"));
        // The stored run has reached t = 2, so the last thousand rows are beyond its checkpoint.
        String rows = IntStream.range(0, 101_000)
                .mapToObj(n -> n / 50_000.3 + " " + Math.sin(n) * 1e-5 + " " + Math.cos(n) * 1e-5 + "\n")
                .collect(Collectors.joining("", "# t Re Im\n", ""));
        for (double radius : RADII) {
            for (Mode mode : Mode.ALL) {
                Files.writeString(run.resolve(WaveFiles.fileName(mode, radius)), rows);
            }
        }
        try (Jvm command = Jvm.start(
                directory.resolve("log"),
                List.of(),
                List.of(),
                "resume",
                run,
                "--dashboard",
                0,
                "--set",
                "time.end=1e6",
                "--set",
                "output.wave-radii=" + RADII)) {
            Cli.await("a generation", () -> Files.exists(run.resolve(".generations/2")));
            long start = System.nanoTime();
            Cli.await("the roll-back", () -> Cli.text(run.resolve("events.log")).contains("stepping from"));
            Duration rollBack = Duration.ofNanos(System.nanoTime() - start);
            Cli.await(
                    "steps",
                    () -> Cli.status(run).filter(status -> status.step() > 12).isPresent());

            start = System.nanoTime();
            command.signal("TERM");
            assertThat(command.exitStatus()).as(Cli.text(command.log())).isZero();
            Duration stop = Duration.ofNanos(System.nanoTime() - start);
            System.out.println("roll-back " + rollBack.toMillis() + " ms, stop " + stop.toMillis() + " ms");
            assertThat(List.of(rollBack, stop)).allMatch(time -> time.compareTo(LIMIT) < 0);
        }
        assertThat(Cli.hash(run)).isNotEmpty();
        assertThat(Cli.text(run.resolve("events.log"))).contains("left for its end");
        assertThat(Table.read(run.resolve(WaveFiles.fileName(new Mode(2, 2), 4)))
                        .column(0))
                .hasSizeGreaterThan(100_000)
                .isSorted();
    }
}
