package trumpet.ops.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.evolution.Problem;
import trumpet.ops.BytesRead;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.warnings.Warning;

/** The warnings of a run that goes back to a checkpoint. Its hole is searched for at every whole time. */
class WarningLogTest {
    private static final String HOLE = """
            initial-data.punctures = [{ mass = 1, position = [0, 0, 0] }]
            mesh { cells = [8, 8, 8], lower = [-2, -2, -2], upper = [2, 2, 2] }
            """;
    private static final Problem BARE = CaseFile.parse(HOLE).problem();
    private static final Problem SOUND =
            CaseFile.parse(HOLE + "subcells.regions = [{ half-width = 1 }]").problem();

    @TempDir
    Path directory;

    private void log(String event) {
        try {
            Files.writeString(
                    directory.resolve("events.log"),
                    "stamp " + event + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeMasses(int end, IntToDoubleFunction mass) throws IOException {
        Files.writeString(
                directory.resolve("horizons.csv"),
                IntStream.rangeClosed(0, end)
                        .mapToObj(t -> t + ",1,0,0,0," + mass.applyAsDouble(t) + ",0,0,0\n")
                        .collect(Collectors.joining("", "time,horizon,x,y,z,mass,spin_x,spin_y,spin_z\n", "")));
    }

    private WarningLog start(Problem problem, double time) throws IOException {
        WarningLog warnings = new WarningLog(new RunDirectory(directory), problem, this::log);
        warnings.start(time);
        return warnings;
    }

    private List<String> standing() {
        return WarningLog.read(new RunDirectory(directory));
    }

    /** The mass loses 0.3% before the checkpoint and as much after it, so only both together are a drift. */
    @Test
    void aStartReadsOnlyTheRowsAfterTheLastCheckpointAndForgetsNothing() throws IOException {
        IntToDoubleFunction mass = t -> t < 500 ? 1 : t <= 100_050 ? 0.997 : 0.994;
        writeMasses(100_000, mass);
        start(SOUND, 100_000).remember(100_000);
        start(SOUND, 100_000);
        assertThat(standing()).isEmpty();

        writeMasses(100_100, mass);
        assertThat(BytesRead.by(() -> start(SOUND, 100_100))).isLessThan(150_000);
        assertThat(standing()).singleElement().asString().contains("from 1.0000", "to 0.9940 at t = 100051.0");
    }

    @Test
    void onlyWarningsAboutLaterTimesAreWithdrawn() throws IOException {
        IntToDoubleFunction mass = t -> t < 150 ? 1 : 0.99;
        writeMasses(200, mass);
        WarningLog first = start(SOUND, 200);
        first.remember(200);
        first.add(new Warning("cannot write the cuts", "the disk is full"));
        log(Warning.PREFIX + Extraction.SUBJECT + "leaves out the sphere at r = 70.0: refine the mesh");
        writeMasses(150, mass);
        start(SOUND, 150);
        assertThat(standing())
                .map(Warning::headlineOf)
                .containsExactly("the mass of hole 1 drifts", "cannot write the cuts");

        writeMasses(149, mass);
        start(SOUND, 149);
        assertThat(standing()).map(Warning::headlineOf).containsExactly("cannot write the cuts");

        // What the watch knew at t = 200 belongs to the stretch that was dropped.
        writeMasses(250, t -> 1);
        start(SOUND, 250);
        assertThat(standing()).hasSize(1);
        assertThat(Files.readString(directory.resolve("events.log"))).contains("warning: the mass of hole 1 drifts");
    }

    @Test
    void aForeseenWarningStandsOnlyIfStepsWithItsSettingsDo() throws IOException {
        start(BARE, 10);
        start(BARE, 5);
        assertThat(Files.readAllLines(directory.resolve("events.log"))).hasSize(1);
        start(SOUND, 8);
        assertThat(standing()).map(Warning::headlineOf).containsExactly("puncture 1 is off the subcells");
        start(SOUND, 5);
        assertThat(standing()).isEmpty();
    }
}
