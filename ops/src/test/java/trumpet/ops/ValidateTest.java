package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateTest {
    @TempDir
    Path directory;

    @Test
    void aStudyPrintsItsVerdictsWritesThePageAndIsNotRunTwice() {
        Cli first = Cli.succeed("validate", "--quick", "linear-wave", "--out", directory);
        assertThat(first.out()).contains("stepping from", "pass", "expected: at most 1%", "every check passed");
        assertThat(Cli.text(directory.resolve("validation.md")))
                .contains("## linear-wave", "| pass |", "Not run: `robust-stability`");
        assertThat(Cli.succeed("validate", "--quick", "linear-wave", "--out", directory)
                        .out())
                .contains("every check passed")
                .doesNotContain("stepping from");
    }

    @Test
    void aMeshTooCoarseFailsItsCheckEvenBesideAFinishedRunOfAFinerOne() {
        Cli.succeed("validate", "--quick", "linear-wave", "--out", directory);
        String finer = Cli.text(directory.resolve("quick-linear-wave/summary.json"));
        Cli result = Cli.execute("validate", "--quick", "linear-wave", "--out", directory, "--set", "mesh.cells=[2]");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("FAIL     Error of", "some checks FAILED");
        assertThat(directory.resolve("quick-linear-wave/summary.json")).hasContent(finer);
    }

    @Test
    void aRunGoesOnIfItsSettingsAreOnlySpeltDifferently() {
        Cli.succeed("validate", "linear-wave", "--out", directory, "--set", "time.end=0.25");
        Cli longer = Cli.succeed(
                "validate", "linear-wave", "--out", directory, "--set", "time.end=0.5", "--set", "subcells.scheme=fd8");
        assertThat(longer.out()).contains("stepping from t = 0.25");
        assertThat(directory.resolve("linear-wave.2")).doesNotExist();

        Cli.execute("validate", "linear-wave", "--out", directory, "--set", "time.end=0.5", "--set", "time.order=3");
        assertThat(directory.resolve("linear-wave.2")).exists();
    }

    /** run.json names the build that started a run, and events.log that of every launch. */
    @ParameterizedTest
    @ValueSource(strings = {"run.json", "events.log"})
    void aRunOfAnotherBuildIsLeftAloneAndMadeAgain(String name) throws IOException {
        Object[] command = {"validate", "linear-wave", "--out", directory, "--set", "time.end=0.25"};
        Cli.succeed(command);
        Path file = directory.resolve("linear-wave").resolve(name);
        Files.writeString(file, Cli.text(file).replace(Version.text(), "0.0.1+older"));
        Map<Path, Integer> before = Cli.contents(file.getParent());
        assertThat(Cli.succeed(command).out()).contains("linear-wave.2", "stepping from t = 0.000");
        assertThat(Cli.contents(file.getParent())).isEqualTo(before);
        assertThat(Cli.text(directory.resolve("validation.md"))).contains("`" + Version.text() + "`");
    }

    @Test
    void resultsThatCannotBeReadReplaceAnEarlierPass() throws IOException {
        Object[] command = {"validate", "linear-wave", "--out", directory, "--set", "time.end=0.25"};
        Cli.succeed(command);
        for (Path cut : Cli.list(directory.resolve("linear-wave/cuts"))) {
            Files.delete(cut);
        }
        assertThat(Cli.execute(command).status()).isEqualTo(1);
        assertThat(Cli.text(directory.resolve("validation.md")))
                .contains("| FAIL |")
                .doesNotContain("| pass |");
    }

    @Test
    void quickFindingsDoNotReplaceFullOnes() {
        Cli.succeed("validate", "linear-wave", "--out", directory, "--set", "time.end=0.5");
        Cli.succeed("validate", "--quick", "linear-wave", "--out", directory, "--set", "time.end=0.25");
        assertThat(Cli.text(directory.resolve("validation.md")))
                .contains("time.end=0.5")
                .doesNotContain("time.end=0.25");
    }

    @Test
    void anUnknownStudyIsRefusedWithTheKnownOnes() {
        Cli result = Cli.execute("validate", "lineal-wave", "--out", directory);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("lineal-wave", "linear-wave");
        assertThat(directory).isEmptyDirectory();
    }
}
