package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class OutputTest {
    @TempDir
    Path directory;

    @Test
    void aRunLeavesTheDocumentedFiles() throws IOException {
        Cli.succeed("run", Cli.BINARY, "--out", directory, "--set", "time.end=2");
        JsonObject summary = Cli.summary(directory);
        assertThat(summary.keySet())
                .contains(
                        "status",
                        "time",
                        "state_hash",
                        "element_updates",
                        "wall_seconds",
                        "evolve_seconds",
                        "recoveries",
                        "constraints");
        assertThat(summary.get("adm_mass").getAsDouble()).isEqualTo(2);
        assertThat(summary.getAsJsonArray("probes").get(0).getAsJsonObject().keySet())
                .hasSize(60)
                .contains("alpha", "psi", "ln_alpha", "phi", "A_x", "P_z", "D_y_xz", "B_x_y", "K0");
        // Brill-Lindquist: m (1 + m / 2d).
        assertThat(summary.getAsJsonArray("horizons")
                        .get(0)
                        .getAsJsonObject()
                        .get("mass")
                        .getAsDouble())
                .isCloseTo(1 + 1 / 5.2, withinPercentage(2));
        String[] horizon = Files.readAllLines(directory.resolve("BH_diagnostics.ah1.gp")).stream()
                .filter(line -> !line.startsWith("#"))
                .findFirst()
                .orElseThrow()
                .split("\t");
        assertThat(horizon).hasSize(28);
        assertThat(Double.parseDouble(horizon[25]))
                .isCloseTo(16 * Math.PI * Math.pow(Double.parseDouble(horizon[26]), 2), within(1e-10));
        assertThat(Cli.list(directory.resolve("cuts"))).hasSize(3);
        double[][] rows = Files.readAllLines(directory.resolve("mp_Psi4_l2_m-2_r5.00.asc")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        try (HdfFile file = new HdfFile(directory.resolve("mp_Psi4.h5"))) {
            assertThat(file.getChildren()).hasSize(77);
            assertThat((double[][]) file.getDatasetByPath("l2_m-2_r5.00").getData())
                    .isDeepEqualTo(rows);
        }
    }

    @Test
    void endTimeZeroReportsTheInitialData() {
        Cli.succeed(
                "run",
                Cli.ROOT.resolve("test-cases/gauge-wave.conf"),
                "--out",
                directory,
                "--set",
                "time.end=0",
                "--set",
                "mesh.cells=[32]",
                "--set",
                "output.probes=[[0.25,0,0]]");
        JsonObject summary = Cli.summary(directory);
        assertThat(summary.getAsJsonArray("probes")
                        .get(0)
                        .getAsJsonObject()
                        .get("alpha")
                        .getAsDouble())
                .isCloseTo(Math.sqrt(0.9), within(1e-6));
        assertThat(summary.getAsJsonObject("errors").get("psi").getAsDouble()).isLessThan(1e-15);
        assertThat(Cli.checkpoints(directory)).hasSize(1);
    }

    @Test
    void aRunThatBlowsUpSaysWhere() {
        Cli failed = Cli.execute(
                "run",
                Cli.PULSE,
                "--out",
                directory,
                "--set",
                "initial-data.type=noise",
                "--set",
                "initial-data.amplitude=0.9",
                "--set",
                "mesh.indicator.variable=none");
        assertThat(failed.status()).as(failed.err()).isEqualTo(1);
        assertThat(failed.err()).containsPattern("is not finite at \\(.*\\) on level 0 at t = ");
        assertThat(Cli.summary(directory).get("status").getAsString()).isEqualTo("failed");
    }
}
