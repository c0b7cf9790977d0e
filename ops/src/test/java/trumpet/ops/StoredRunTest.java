package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.PartFile;
import trumpet.actors.storage.StoredVariables;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;
import trumpet.proto.Stored;
import trumpet.scheme.Method;

/** The stored runs stand for those that users have, and must never be made again. */
class StoredRunTest {
    @TempDir
    Path directory;

    /** {@code continued.json} is the summary that the build which wrote the run gave when it resumed it. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1-moving", "format-1-matter", "format-2"})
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
                    .forEach(
                            (variable, value) -> assertThat(values.get(variable).getAsDouble())
                                    .as(variable)
                                    .isCloseTo(value.getAsDouble(), within(1e-10)));
        }
        for (Path series : RunDirectory.list(stored, ".*\\.(csv|gp)")) {
            assertThat(Cli.text(run.resolve(series.getFileName()))).startsWith(Cli.text(series));
        }
    }

    @Test
    void variablesAreFoundByNameAndNoneIsMadeUp() throws IOException {
        Path stored = Cli.RESOURCES.resolve("format-2");
        CheckpointStore store = new CheckpointStore(stored);
        CheckpointStore.Checkpoint checkpoint = store.newestComplete().orElseThrow();
        Stored.Manifest manifest = checkpoint.manifest();
        Method method = CaseFile.stored(stored.resolve("case.conf")).problem().method();
        Stored.Elements record = PartFile.read(store.path(checkpoint.name()), manifest.getExtents(0));
        double[] state = MeshCodec.decode(record, method).get(0).state();

        List<String> reversed = new ArrayList<>(manifest.getVariablesList());
        Collections.reverse(reversed);
        double[] read = MeshCodec.decode(record, method, StoredVariables.rowsOf(reversed, manifest))
                .get(0)
                .state();
        assertThat(read[reversed.indexOf("D")])
                .isPositive()
                .isEqualTo(state[manifest.getVariablesList().indexOf("D")]);
        for (Stored.Manifest any : List.of(manifest, Stored.Manifest.getDefaultInstance())) {
            assertThatThrownBy(() -> StoredVariables.rowsOf(List.of("D", "Y_e"), any))
                    .hasMessageContaining("lacks the variables Y_e");
        }
    }
}
