package trumpet.ops.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static trumpet.ops.SyntheticMerger.END;
import static trumpet.ops.SyntheticMerger.EXACT;
import static trumpet.ops.SyntheticMerger.MERGER;
import static trumpet.ops.SyntheticMerger.QUIET;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.diagnostics.Row;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.SphereAverage;

/** What is made of a merger's time series when its run ends. */
class ConclusionTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aMergerGetsItsWaveformsAtInfinityAndItsOrbit(@TempDir Path directory) throws IOException {
        EXACT.write(directory, 8, END);
        CaseFile caseFile = CaseFile.read(directory.resolve("case.conf"), List.of());
        Row row = new Row();
        List<String> notices = new ArrayList<>();
        WaveFiles.conclude(directory, caseFile, row, notices::add);
        OrbitSummary.add(directory, caseFile.problem().data(), row);
        assertThat(notices).isEmpty();

        Table strain = Table.read(directory.resolve("strain.csv"));
        Table psi4 = Table.read(directory.resolve("psi4.csv"));
        assertThat(psi4.names()).isEqualTo(strain.names()).hasSize(155).startsWith("retarded_time", "re_l2_m-2");
        assertThat(strain.column("retarded_time")[QUIET + 390]).isCloseTo(390, within(1e-6));
        assertThat(strain.column("im_l2_m2")[QUIET + 390])
                .isCloseTo(EXACT.strain(390).getImaginary(), within(1e-4));
        assertThat(psi4.column("re_l2_m2")[QUIET + 390])
                .isCloseTo(EXACT.psi4(390).getReal(), within(1e-5));

        JsonObject summary =
                new Gson().fromJson(new String(Json.bytes(row.build()), StandardCharsets.UTF_8), JsonObject.class);
        double peak = IntStream.range(3800, 4200)
                .mapToDouble(n -> EXACT.strain(0.1 * n).norm())
                .max()
                .orElseThrow();
        assertThat(summary.getAsJsonObject("waveform").get("peak_h22").getAsDouble())
                .isCloseTo(peak, withinPercentage(0.1));
        assertThat(summary.get("merger_time").getAsDouble()).isEqualTo(MERGER);
        assertThat(summary.get("orbits").getAsDouble())
                .isCloseTo(EXACT.orbitalPhase(MERGER) / (2 * Math.PI), within(1e-9));
        // This orbit is round, but does not chirp as a binary does. The misfit must show in the error.
        assertThat(summary.get("eccentricity").getAsDouble())
                .isLessThan(2 * summary.get("eccentricity_error").getAsDouble());
        JsonObject lower = summary.getAsJsonObject("lower_eccentricity");
        assertThat(ConfigFactory.parseString(lower.get("paste").getAsString())
                        .getDouble("initial-data.binary.radial-momentum"))
                .isCloseTo(lower.get("radial_momentum").getAsDouble(), within(1e-8));
    }

    /** The strain is Ψ₄ integrated twice in time. The gauges begin late, as in a run that an earlier release began. */
    @Test
    void theRecordedGaugeOfASphereScalesItsWaves(@TempDir Path directory) throws IOException {
        EXACT.write(directory, 8, END);
        double plain = peakStrain(directory);
        Files.writeString(directory.resolve("spheres.csv"), """
                time,radius,areal_radius,slope,clock_rate
                1000400.0,30.0,31.0,0.5,0.5
                1000400.0,1000000.0,1020000.0,0.98,1.03
                1000600.0,1000000.0,1020000.0,0.98,1.03
                """);
        assertThat(peakStrain(directory)).isCloseTo(plain * 1.02 * 0.98 * 0.98 * 1.03 * 1.03, withinPercentage(0.1));
    }

    @Test
    void aSphereThatLightDoesNotLeaveIsTakenAsStaticWithAWarning(@TempDir Path directory) throws IOException {
        EXACT.write(directory, 8, END);
        double plain = peakStrain(directory);
        Files.writeString(directory.resolve("spheres.csv"), """
                time,radius,areal_radius,slope,clock_rate
                1000400.0,1000000.0,1020000.0,0.98,1.03
                1000600.0,1000000.0,1020000.0,-0.1,1.03
                """);
        assertThat(warnings).isEmpty();
        assertThat(peakStrain(directory)).isEqualTo(plain);
        assertThat(warnings).singleElement().asString().contains("static at r = 1000000.0");
    }

    /** A source at d from the centre adds (d/3) ḣ₂₂ to h₂₁, with d = x + iy. This one is heard as if it were at 0. */
    @Test
    void theModesAreTakenAboutTheDriftingCentreOfMass(@TempDir Path directory) throws IOException {
        EXACT.write(directory, 8, END);
        StringBuilder tracks = new StringBuilder("time,puncture,x,y,z\n");
        for (double[] row : Table.read(directory.resolve("punctures.csv")).rows()) {
            // A gauge moves both punctures a little towards the heavier one.
            double scale = row[1] == 1 ? 1.01 : 1 - 0.01 * 4 / 6;
            tracks.append(row[0] + "," + (int) row[1] + "," + (scale * row[2] + 0.1) + ","
                    + (scale * row[3] - 5e-4 * row[0]) + ",0\n");
        }
        Files.writeString(directory.resolve("punctures.csv"), tracks);
        Row row = new Row();
        WaveFiles.conclude(directory, CaseFile.read(directory.resolve("case.conf"), List.of()), row, warnings::add);

        Map<?, ?> waveform = (Map<?, ?>) row.build().get("waveform");
        assertThat((double[]) waveform.get("center_offset")).containsExactly(new double[] {0.1, 0, 0}, within(2e-3));
        assertThat((double[]) waveform.get("center_velocity"))
                .containsExactly(new double[] {0, -5e-4, 0}, within(1e-5));
        Complex rate = EXACT.strain(390.01).subtract(EXACT.strain(389.99)).divide(0.02);
        Complex expected = rate.multiply(new Complex(0.1, -5e-4 * 390)).divide(-3);
        Complex found = WaveformCsv.read(directory.resolve("strain.csv"))
                .mode(new Mode(2, 1))
                .value(QUIET + 390);
        assertThat(found.subtract(expected).norm()).isLessThan(0.03 * expected.norm());
    }

    private double peakStrain(Path directory) throws IOException {
        return Extraction.of(directory, CaseFile.read(directory.resolve("case.conf"), List.of()))
                .average(radiation -> {}, warnings::add)
                .flatMap(SphereAverage::peak)
                .orElseThrow()
                .amplitude();
    }
}
