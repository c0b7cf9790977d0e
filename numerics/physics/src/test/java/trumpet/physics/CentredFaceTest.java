package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.equations.Field;
import trumpet.equations.gauges.GammaDriver;
import trumpet.equations.gauges.SlowOnePlusLog;
import trumpet.evolution.amr.Zone;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Noise;
import trumpet.physics.initialdata.Puncture;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

/** The faces between DG and fd8. */
class CentredFaceTest {
    /** If the two sides of the faces disagree on the flux, the hole has lost 10⁻⁴ by then. */
    @Test
    @Tag("long")
    void aHoleInsideThemKeepsItsMass() {
        Problems problem = Problems.punctures(9, 12, new Puncture(1, new double[3], new double[3], new double[3]));
        problem.model = new Vacuum(
                new GaugeSettings(new SlowOnePlusLog(), new GammaDriver(), true, 0.7, 0.75, 0, 1),
                new ConstraintSettings(0.0125, 0, false, 0));
        problem.refine(ball(2.2)).limit(SubcellScheme.FD8, ball(1.3));
        problem.symmetry = Symmetry.OCTANT;
        problem.horizons = true;
        problem.timeOrder = 2;
        problem.twoStep = true;
        problem.end = 10;
        assertThat(problem.run().state().holes().horizons().get(0).mass()).isCloseTo(1, within(4e-5));
    }

    private static Zone ball(double radius) {
        return new Zone.Fixed(new Region.Ball(new double[3], radius));
    }

    /** Most variables only drift with the shift, which is this slow where a hole's subcells end. */
    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.1})
    void noiseThatDriftsSlowlyThroughThemStaysSmall(double shift) {
        InitialData drifting = (position, state) -> {
            new Noise(1e-10, 1).evaluate(position, state);
            state[Field.SHIFT.row(0)] = shift;
        };
        Problems problem = new Problems(drifting, 6).limit(SubcellScheme.FD8, Problems.box(0.3));
        problem.end = 40;
        problem.outputEvery = 20;
        List<Norms> norms = problem.history().stream()
                .flatMap(snapshot -> snapshot.norms().stream())
                .toList();
        assertThat(norms.get(2).hamiltonian()).isLessThan(3 * norms.get(1).hamiltonian());
    }
}
