package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.evolution.Snapshot;
import trumpet.evolution.amr.Refinement;
import trumpet.evolution.amr.Zone;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.waves.Mode;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

class SymmetryTest {
    private static Problems binary(Symmetry symmetry, SubcellScheme scheme, double momentum) {
        Problems problem = Problems.punctures(
                12,
                4,
                new Puncture(1, new double[] {1.5, 0, 0}, new double[] {0, momentum, 0}, new double[3]),
                new Puncture(1, new double[] {-1.5, 0, 0}, new double[] {0, -momentum, 0}, new double[3]));
        // For the half turn, fine cells face coarse ones across the plane x = 0.
        double lowest = momentum == 0 ? -6 : 0;
        Zone half = new Zone.Fixed(new Region.Box(new double[] {0, lowest, -6}, new double[] {6, 6, 6}));
        Zone image = new Zone.Fixed(new Region.Box(new double[] {-6, -6, -6}, new double[] {0, -lowest, 6}));
        problem.levels.addAll(List.of(new Refinement.Level(half, 1), new Refinement.Level(image, 1)));
        problem.limit(scheme, Problems.box(2));
        problem.degree = 2;
        problem.end = 0.5;
        problem.symmetry = symmetry;
        problem.probes = List.of(
                new double[] {-2.2, 0.7, -1.1}, new double[] {0.3, -6.5, 3}, new double[] {-4, 0, 0}, new double[] {
                    11, -11, -12
                });
        problem.waveRadii = List.of(5.3);
        return problem;
    }

    @ParameterizedTest
    @CsvSource({
        "OCTANT, FD8, 0, 2",
        "OCTANT, WENO3, 0, 2",
        "BITANT, FD8, 0.3, 2",
        "BITANT_ROTATING, FD8, 0.3, 2",
        "BITANT_ROTATING, FD5, 0.3, 2",
        "BITANT_ROTATING, TVD, 0.3, 2",
        "BITANT_ROTATING, FD8, 0.3, 3"
    })
    void agreesWithTheFullDomain(Symmetry symmetry, SubcellScheme scheme, double momentum, int degree) {
        Problems problem = binary(symmetry, scheme, momentum).with(p -> p.degree = degree);
        assertThat(problem.build().brokenSymmetry()).isEmpty();
        List<Snapshot> reduced = problem.history();
        List<Snapshot> full = problem.with(p -> p.symmetry = Symmetry.NONE).history();
        assertThat(reduced).hasSameSizeAs(full);
        Snapshot actual = reduced.get(reduced.size() - 1);
        Snapshot expected = full.get(full.size() - 1);
        assertThat(actual.norms().orElseThrow().hamiltonian())
                .isCloseTo(expected.norms().orElseThrow().hamiltonian(), withinPercentage(1e-9));
        assertThat(actual.norms().orElseThrow().momentum())
                .isCloseTo(expected.norms().orElseThrow().momentum(), withinPercentage(1e-9));
        for (int n = 0; n < problem.probes.size(); n++) {
            assertThat(actual.states().get(n)).containsExactly(expected.states().get(n), within(1e-12));
        }
        for (Mode mode : Mode.ALL) {
            assertThat(actual.modes()
                            .get(0)[mode.index()]
                            .subtract(expected.modes().get(0)[mode.index()])
                            .norm())
                    .isLessThan(1e-12);
        }
        assertThat(actual.state().holes().tracks().get(1).position())
                .containsExactly(expected.state().holes().tracks().get(1).position(), within(1e-12));
    }

    /** A limiter that finds nothing changes only the layout: it keeps the elements out of blocks. */
    @Test
    void blocksAndPointsAgreeAcrossLevelsAndMirrors() {
        Problems problem =
                binary(Symmetry.BITANT_ROTATING, SubcellScheme.TVD, 0.3).with(p -> p.degree = 3);
        problem.end = 0.2;
        Snapshot blocks = problem.run();
        Snapshot points = problem.with(p -> p.limiter = true)
                .with(p -> p.limiterTolerance = 10)
                .run();
        assertThat(points.state().counts().recomputed()).isZero();
        for (int n = 0; n < problem.probes.size(); n++) {
            assertThat(blocks.states().get(n)).containsExactly(points.states().get(n), within(1e-12));
        }
    }

    @Test
    void aSymmetryThatTheDataLacksIsFound() {
        assertThat(binary(Symmetry.OCTANT, SubcellScheme.FD5, 0.3).build().brokenSymmetry())
                .hasValue(0b001);
        assertThat(Problems.gaugeWave(8)
                        .with(p -> p.symmetry = Symmetry.OCTANT)
                        .build()
                        .brokenSymmetry())
                .hasValue(0b001);
    }
}
