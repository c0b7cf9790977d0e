package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;

/** The stored runs stand for those that users have, and must never be made again. */
class StoredRunTest {
    @TempDir
    Path directory;

    /** {@code continued.json} is the summary that the build which wrote the run gave when it resumed it. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1-moving", "format-1-matter"})
    void aStoredRunOpensWholeAndGoesOnAsItsOwnBuildDid(String name) throws IOException {
        Path stored = Cli.RESOURCES.resolve(name);
        Path run = Cli.copy(stored, directory.resolve("run"));
        Cli.succeed("resume", run);
        assertThat(Cli.hash(run)).isEqualTo(Cli.hash(stored));

        JsonObject expected =
                Json.read(stored.resolve("continued.json"), JsonObject.class).orElseThrow();
        Cli.succeed("resume", run, "--set", "time.end=" + expected.get("time"));
        JsonObject summary = Cli.summary(run);
        for (String count : List.of("element_updates", "recomputed_updates", "repairs")) {
            assertThat(summary.get(count)).as(count).isEqualTo(expected.get(count));
        }
        for (int probe = 0; probe < expected.getAsJsonArray("probes").size(); probe++) {
            JsonObject values = summary.getAsJsonArray("probes").get(probe).getAsJsonObject();
            expected.getAsJsonArray("probes")
                    .get(probe)
                    .getAsJsonObject()
                    .asMap()
                    .forEach((variable, value) -> assertThat(
                                    values.get(variable).getAsDouble())
                            .as(variable)
                            .isCloseTo(value.getAsDouble(), within(1e-10)));
        }
        for (Path series : RunDirectory.list(stored, ".*\\.(csv|gp)")) {
            assertThat(Cli.text(run.resolve(series.getFileName()))).startsWith(Cli.text(series));
        }
    }
}
