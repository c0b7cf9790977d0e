package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.actors.Outcome;
import trumpet.ops.pictures.Plots;
import trumpet.physics.math.Vectors;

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
        assertThat(summary.get("cpu_seconds").getAsDouble()).isPositive();
        assertThat(summary.get("adm_mass").getAsDouble()).isEqualTo(2);
        assertThat(summary.getAsJsonArray("probes").get(0).getAsJsonObject().keySet())
                .hasSize(60)
                .contains("alpha", "psi", "ln_alpha", "phi", "A_x", "P_z", "D_y_xz", "B_x_y", "K0");
        assertThat(summary.get("orbits").getAsDouble()).isCloseTo(0, within(1e-12));
        assertThat(summary.get("merger_time").isJsonNull()).isTrue();
        assertThat(summary.get("eccentricity").isJsonNull()).isTrue();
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

    /** The probe is a vertex of the slice and of the volume, in a mirror image of the evolved octant. */
    @Test
    void snapshotsCoverTheFullDomainAndGiveTheProbedValues() {
        Cli.succeed(
                "run",
                Cli.BINARY,
                "--out",
                directory,
                "--set",
                "time.end=1",
                "--set",
                "output.volume-every=1",
                "--set",
                "output.probes=[[-7,-4,0]]",
                "--set",
                "output.fields=[alpha,A_x,At_xy]");
        JsonObject probe =
                Cli.summary(directory).getAsJsonArray("probes").get(0).getAsJsonObject();
        for (String kind : List.of("slice", "volume")) {
            List<Path> files = Cli.list(directory.resolve("fields")).stream()
                    .filter(file -> file.toString().matches(".*" + kind + "_.*h5"))
                    .toList();
            assertThat(Cli.text(directory.resolve("fields/" + kind + ".xmf")).split("<Time "))
                    .hasSize(1 + files.size());
            try (HdfFile file = new HdfFile(files.get(files.size() - 1))) {
                double[] points = (double[]) file.getDatasetByPath("points").getData();
                int vertex = IntStream.range(0, points.length / 3)
                        .filter(n ->
                                Vectors.distance(Arrays.copyOfRange(points, 3 * n, 3 * n + 3), new double[] {-7, -4, 0})
                                        < 1e-12)
                        .findFirst()
                        .orElseThrow();
                for (String field : List.of("alpha", "A_x", "At_xy")) {
                    assertThat(((double[]) file.getDatasetByPath("fields/" + field)
                                            .getData())
                                    [vertex])
                            .isCloseTo(probe.get(field).getAsDouble(), within(1e-13));
                }
            }
        }
    }

    @Test
    void aSnapshotThatCannotBeWrittenOnlyWarns() throws IOException {
        Files.createFile(directory.resolve("fields"));
        assertThat(new TestHost(Cli.PULSE, directory, 1).runAlone(1).status()).isEqualTo(Outcome.Status.FINISHED);
        assertThat(Cli.text(directory.resolve("events.log"))).containsOnlyOnce("warning: cannot write the slice");
    }

    @Test
    void plotDrawsWhatTheCaseHas() throws IOException {
        assumeTrue(Plots.hasFonts(), "this Java has no fonts");
        Cli.succeed("run", Cli.BINARY, "--out", directory, "--set", "time.end=1");
        Cli.succeed("plot", directory);
        assertThat(directory.resolve("figures").toFile().list())
                .contains(
                        "waveform.png",
                        "tracks.png",
                        "horizons.png",
                        "separation.png",
                        "constraints.png",
                        "cut1-psi.png",
                        "slice-alpha.png")
                .doesNotContain("errors.png", "orbits.png", "spins.png");
        assertThat(ImageIO.read(directory.resolve("figures/waveform.png").toFile())
                        .getWidth())
                .isEqualTo(1280);
    }

    @Test
    void theStarterFileIsValidAndNeverOverwritten() {
        Path file = directory.resolve("new.conf");
        Cli.succeed("init", file);
        Cli.succeed("check", file);
        assertThat(Cli.text(file)).contains("// degree = 3");
        assertThat(Cli.execute("init", file).status()).isEqualTo(2);
        assertThat(Cli.succeed("completion").out()).contains("--local-nodes");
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
