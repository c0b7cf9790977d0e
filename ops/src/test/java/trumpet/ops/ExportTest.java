package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static trumpet.ops.SyntheticMerger.END;
import static trumpet.ops.SyntheticMerger.EXACT;
import static trumpet.ops.SyntheticMerger.MERGER;

import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
            // The run's files have round-off in these, which LAL would take for precession.
            for (String name : new String[] {"spin1x", "LNhatx", "LNhaty", "nhatz"}) {
                assertThat(Math.abs(attribute(file, name))).as(name).isZero();
            }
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
        PeerPython python = PeerPython.install(directory);
        Path export = exported();
        Path expected = Files.writeString(
                directory.resolve("expected.csv"),
                SyntheticMerger.rows(END, u -> SyntheticMerger.row(u, ",", EXACT.strain(u))));
        String report = python.run("read_export.py", export, expected);
        System.out.print(report);
        assertThat(report.lines().filter(line -> line.startsWith("error ")))
                .as(report)
                .hasSize(4)
                .allSatisfy(line -> assertThat(Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                        .isLessThan(2e-3));
    }
}
