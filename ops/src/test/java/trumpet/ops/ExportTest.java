package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static trumpet.ops.SyntheticMerger.END;
import static trumpet.ops.SyntheticMerger.EXACT;
import static trumpet.ops.SyntheticMerger.MERGER;

import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.output.Json;

class ExportTest {
    @TempDir
    Path directory = Path.of("");

    private Path exported() throws IOException {
        Cli.succeed("export", EXACT.write(directory.resolve("run"), 8, END));
        return directory.resolve("run/export");
    }

    private static double[] series(HdfFile file, String path) {
        return (double[]) file.getDatasetByPath(path).getData();
    }

    private static double attribute(HdfFile file, String name) {
        return (Double) file.getAttribute(name).getData();
    }

    @Test
    void theFilesHoldTheWaveformAndTheBinaryAtTheReferenceTime() throws IOException {
        Path export = exported();
        JsonObject metadata =
                Json.read(export.resolve("metadata.json"), JsonObject.class).orElseThrow();
        double start = metadata.get("reference_time").getAsDouble();
        assertThat(start).isEqualTo(150);
        assertThat(metadata.get("common_horizon_time").getAsDouble()).isEqualTo(MERGER);
        assertThat(metadata.get("remnant_mass").getAsDouble()).isEqualTo(0.95);
        assertThat(metadata.get("number_of_orbits").getAsDouble())
                .isCloseTo(EXACT.orbitalPhase(MERGER) / (2 * Math.PI), within(0.001));
        try (HdfFile file = new HdfFile(export.resolve("lvk.h5"))) {
            double[] times = series(file, "amp_l2_m-2/X");
            double[] amplitudes = series(file, "amp_l2_m-2/Y");
            double[] phases = series(file, "phase_l2_m-2/Y");
            for (int n = 0; n < times.length; n++) {
                Complex value = new Complex(0, -phases[n]).exp().multiply(amplitudes[n]);
                assertThat(value.subtract(EXACT.strain(start + times[n] - times[0]))
                                .norm())
                        .isLessThan(2e-3);
            }
            assertThat(attribute(file, "eta")).isCloseTo(0.24, within(1e-12));
            assertThat(attribute(file, "spin2z")).isCloseTo(-0.4, within(1e-12));
            assertThat(attribute(file, "LNhatz")).isCloseTo(1, within(1e-12));
            assertThat(attribute(file, "nhaty")).isCloseTo(Math.sin(EXACT.orbitalPhase(start)), within(1e-4));
            assertThat(attribute(file, "Omega")).isCloseTo(0.06 + 4e-5 * start, within(4e-4));
            assertThat(series(file, "Omega-vs-time/Y")).isSorted().doesNotHaveDuplicates();
        }
        try (HdfFile file = new HdfFile(export.resolve("Horizons.h5"))) {
            double[][] spins = (double[][]) file.getDatasetByPath("AhA.dir/DimensionfulInertialSpin.dat")
                    .getData();
            assertThat(spins[7]).containsExactly(new double[] {7, 0, 0, 0.3 * 0.6 * 0.6}, within(1e-12));
        }
    }

    @Test
    void aRunThatHasNotMergedOrRungDownIsToldSo() throws IOException {
        Cli early = Cli.execute("export", EXACT.write(directory.resolve("early"), 8, 200));
        assertThat(early.status()).isEqualTo(2);
        assertThat(early.err()).contains("has not merged", "t = 200.0");
        Cli ringing = Cli.execute("export", EXACT.write(directory.resolve("ringing"), 8, MERGER + 10));
        assertThat(ringing.status()).isEqualTo(2);
        assertThat(ringing.err()).contains("the ringdown has not passed");
        assertThat(directory.resolve("ringing/export")).doesNotExist();
    }

    @Test
    @Tag("long")
    void lalSimulationAndSxsReturnOurQuadrupole() throws IOException, InterruptedException {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(String.valueOf(System.getenv("PATH")))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "micromamba"))),
                "micromamba is not on the PATH");
        Path export = exported();
        Path expected = Files.writeString(
                directory.resolve("expected.csv"),
                SyntheticMerger.rows(END, u -> SyntheticMerger.row(u, ",", EXACT.strain(u))));
        Path python = directory.resolve("python");
        run(
                "micromamba",
                "create",
                "-y",
                "-p",
                python,
                "--override-channels",
                "-c",
                "conda-forge",
                "python-lalsimulation",
                "sxs");
        String report = run(python.resolve("bin/python"), Cli.RESOURCES.resolve("read_export.py"), export, expected);
        System.out.print(report);
        assertThat(report.lines().filter(line -> line.startsWith("error ")))
                .as(report)
                .hasSize(4)
                .allSatisfy(line -> assertThat(Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                        .isLessThan(2e-3));
    }

    private String run(Object... command) throws IOException, InterruptedException {
        Path log = directory.resolve("log");
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor()).as(() -> Cli.text(log)).isZero();
        } finally {
            process.destroy();
        }
        return Cli.text(log);
    }
}
