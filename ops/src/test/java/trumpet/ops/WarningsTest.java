package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.output.Table;

/** Warnings as a user meets them. The rules themselves are tested in their own package. */
class WarningsTest {
    private static final String SHOCK = """
            initial-data { type = riemann, left { rho = 8, p = 12 }, right { rho = 1, p = 1e-6 } }
            matter { adiabatic-index = 1.6666666666666667, riemann-solver = hll }
            mesh { cells = [64], boundary = outflow }
            checkpoint { every = 0.02, keep = 10 }
            time.end = 0.14
            output { every = 0.02, slices = false }
            """;

    @TempDir
    Path directory;

    private Path caseFile(String text) throws IOException {
        return Files.writeString(directory.resolve("case.conf"), text);
    }

    private static List<String> warnings(String text) {
        return text.lines()
                .filter(line -> line.contains("warning: ") && !line.contains("is taken"))
                .map(line -> line.substring(line.indexOf("warning: ")))
                .toList();
    }

    /** The warnings of a run, which must be the same in the terminal, the log and the summary. */
    private static List<String> warnings(Cli launch, Path run) {
        List<String> lines = warnings(launch.err());
        assertThat(warnings(Cli.text(run.resolve("events.log")))).isEqualTo(lines);
        assertThat(summarised(run)).isEqualTo(lines);
        return lines;
    }

    private static List<String> summarised(Path run) {
        return Cli.summary(run).getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @Test
    void warningsComeOnceHoweverARunIsInterrupted() throws IOException {
        Path file = caseFile(SHOCK);
        Path whole = directory.resolve("whole");
        List<String> expected = warnings(Cli.succeed("run", file, "--out", whole), whole);
        assertThat(expected)
                .hasSize(2)
                .startsWith(warnings(Cli.succeed("check", file).err()).get(0));
        assertThat(expected.get(1)).startsWith("warning: repairs change the rest mass");

        Path run = directory.resolve("broken");
        assertThat(warnings(Cli.succeed("run", file, "--out", run, "--set", "time.end=0.02"), run))
                .containsExactly(expected.get(0));
        assertThat(warnings(Cli.succeed("resume", run, "--set", "time.end=0.14"), run))
                .isEqualTo(expected);

        // Without its later checkpoints, the run rolls back to before the second warning.
        List<Path> checkpoints = Cli.checkpoints(run);
        for (Path checkpoint : checkpoints.subList(1, checkpoints.size())) {
            Files.delete(checkpoint.resolve("manifest.pb"));
        }
        assertThat(Cli.succeed("resume", run, "--set", "time.end=0.02").out())
                .contains("warning withdrawn, as the run starts again from t = 0.020: repairs change the rest mass");
        assertThat(summarised(run)).containsExactly(expected.get(0));
        assertThat(warnings(Cli.text(run.resolve("events.log")))).isEqualTo(expected);
        assertThat(warnings(Cli.succeed("resume", run, "--set", "time.end=0.14").err()))
                .isEqualTo(expected);
        assertThat(summarised(run)).isEqualTo(expected);
    }

    @Test
    void theLimiterKeepsTheRestMassAndTheRunSilent() throws IOException {
        Path run = directory.resolve("run");
        assertThat(warnings(Cli.succeed("run", caseFile(SHOCK + "limiter.enabled = true"), "--out", run), run))
                .isEmpty();
    }

    @Test
    void aWaveInAnotherGaugeHasNoErrors() {
        Cli launch = Cli.succeed(
                "run", Cli.PULSE, "--out", directory, "--set", "gauge.slicing=one-plus-log", "--set", "time.end=0.02");
        assertThat(warnings(launch, directory)).singleElement().asString().contains("no errors", "harmonic");
        assertThat(Cli.summary(directory).has("errors")).isFalse();
        assertThat(Table.parse(Cli.text(directory.resolve("constraints.csv"))).names())
                .noneMatch(name -> name.startsWith("error"));
    }

    /** The puncture starts just inside the subcells, and its horizon reaches beyond the domain. */
    @Test
    void aPunctureThatLeavesTheSubcellsAndAHorizonThatIsNotFoundAreNamed() throws IOException {
        Path file = caseFile("""
                initial-data.punctures = [{ mass = 1, position = [-1e-5, 0, 0], momentum = [0.5, 0, 0] }]
                mesh { degree = 2, cells = [4, 2, 2], lower = [-0.9, -0.45, -0.45], upper = [0.9, 0.45, 0.45] }
                mesh { boundary = outflow, symmetry = bitant }
                subcells.regions = [{ lower = [-1, -1, -1], upper = [0, 1, 1] }]
                time.end = 0.6
                output { every = 0.2, slices = false }
                """);
        assertThat(Cli.succeed("check", file).err()).isEmpty();
        Path run = directory.resolve("run");
        assertThat(warnings(Cli.succeed("run", file, "--out", run), run))
                .map(line -> line.split(": ", -1)[1])
                .containsExactly("the horizon of hole 1 is lost", "puncture 1 is off the subcells");
        JsonObject puncture =
                Cli.summary(run).getAsJsonArray("punctures").get(0).getAsJsonObject();
        assertThat(puncture.get("momentum")).hasToString("[0.5,0.0,0.0]");
        assertThat(puncture.get("spin")).hasToString("[0.0,0.0,0.0]");
    }
}
