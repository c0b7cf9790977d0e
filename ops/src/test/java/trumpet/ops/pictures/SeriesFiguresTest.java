package trumpet.ops.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.RunDirectory;

class SeriesFiguresTest {
    @TempDir
    Path directory;

    private Map<String, Figure> figures() throws IOException {
        CaseFile binary = CaseFile.parse("""
                initial-data.punctures = [{ mass = 0.5, position = [0.3, 0, 0] }
                                          { mass = 0.5, position = [-0.3, 0, 0] }]
                output.wave-radii = [0.4, 0.45, 0.2, 100, 400]
                mesh { lower = [-500, -500, -500], upper = [500, 500, 500] }
                """);
        return new SeriesFigures(new RunDirectory(directory), binary.problem())
                .all().stream().collect(Collectors.toMap(Figure::name, figure -> figure));
    }

    private static String row(double... values) {
        return DoubleStream.of(values).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n"));
    }

    /** An orbit takes 80. The masses jump by 1% at the start and before the merger at t = 200, and drift in between. */
    @Test
    void driftsLeaveOutTheJunkAndTheMerger() throws IOException {
        StringBuilder tracks = new StringBuilder("time,puncture,x,y,z\n");
        StringBuilder horizons = new StringBuilder("time,horizon,x,y,z,irreducible_mass,mass,spin_x,spin_y,spin_z\n");
        for (int t = 0; t <= 220; t += 10) {
            for (int hole = 1; hole <= 2; hole++) {
                double radius = (t < 190 ? 4 : 0.5) * (3 - 2 * hole);
                double x = radius * Math.cos(Math.PI * t / 40);
                double y = radius * Math.sin(Math.PI * t / 40);
                tracks.append(row(t, hole, x, y, 0));
                double mass = t == 0 || t == 190 ? 0.495 : 0.5 * (1 + 1e-6 * t);
                double spin = hole == 1 ? 0 : -0.4 - 2e-6 * t;
                horizons.append(t < 200 ? row(t, hole, x, y, 0, 0, mass, 0, 0, spin) : "");
            }
            horizons.append(t < 200 ? "" : row(t, 3, 0, 0, 0, 0, 0.95, 0, 0, 0.69));
        }
        Files.writeString(directory.resolve("punctures.csv"), tracks);
        Files.writeString(directory.resolve("horizons.csv"), horizons);
        Map<String, Figure> figures = figures();
        assertThat(figures.get("orbits").title()).isEqualTo("Orbits: 2.50, merged at t = 200");
        assertThat(figures.get("separation").curves().get(0).y()[3]).isCloseTo(8, within(1e-12));
        assertThat(figures.get("mass-drift").curves())
                .map(Figure.Curve::label)
                .containsExactly("hole 1 since t = 50", "hole 2 since t = 50");
        assertThat(figures.get("mass-drift").curves().get(0).y()).hasSize(14);
        assertThat(figures.get("mass-drift").curves().get(0).y()[13]).isCloseTo(1.3, within(1e-3));
        assertThat(figures.get("spin-drift").curves().get(1).y()[13]).isCloseTo(2.6, within(1e-9));
    }

    /** Ψ₄ = −ḧ, so a steady wave has |h| = |Ψ₄|/ω². The sphere's finite radius changes that by about 2M/r. */
    @Test
    void aRunThatIsGoingShowsTheStrainSoFar() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int t = 0; t < 400; t++) {
            rows.append(
                    row(t, 1e-4 * Math.cos(0.3 * t), -1e-4 * Math.sin(0.3 * t)).replace(',', ' '));
        }
        Files.writeString(directory.resolve("mp_Psi4_l2_m2_r100.00.asc"), rows);
        Files.writeString(directory.resolve("mp_Psi4_l2_m2_r400.00.asc"), rows);
        Figure strain = figures().get("strain");
        assertThat(strain.title()).endsWith("so far, from r = 100");
        assertThat(strain.curves().get(2).y()[300]).isCloseTo(100 * 1e-4 / 0.09, withinPercentage(3));
    }

    @Test
    void theStrainIsTheBestThatTheRunHas() throws IOException {
        String header = "retarded_time,re_l2_m2,im_l2_m2\n";
        Files.writeString(directory.resolve("summary.json"), "{}");
        assertThat(figures()).isEmpty();
        Files.writeString(directory.resolve("strain_r0.20.csv"), header + row(-1, 1, 0));
        Files.writeString(directory.resolve("strain_r0.40.csv"), header + row(-1, 2, 0));
        assertThat(figures().get("strain").curves().get(2).y()).containsExactly(2);
        Files.writeString(directory.resolve("strain.csv"), header + row(-1, 3, 4));
        assertThat(figures().get("strain").curves().get(2).y()).containsExactly(5);
    }
}
