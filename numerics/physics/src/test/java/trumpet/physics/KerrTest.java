package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Horizon;
import trumpet.physics.initialdata.Kerr;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;

class KerrTest {
    /** A spin of 0.9, and so a horizon at the radius 0.436. */
    private static final Kerr HOLE = new Kerr(2, new double[] {0.3, -0.6, 0.6});

    @ParameterizedTest
    @CsvSource({"0.1, 0.2, -0.15", "0.2, -0.4, 0.4", "1, 0.5, 0.3", "-7, 3, 9"})
    void theConstraintsHoldInsideAndOutsideTheHorizon(double x, double y, double z) {
        assertThat(new Differenced(HOLE).evaluate(new Vacuum(Problems.MOVING_PUNCTURE).newConstraints(), x, y, z))
                .containsExactly(new double[4], within(1e-9));
    }

    @Test
    void theHorizonHasKerrsMassAndSpin() {
        List<Horizon> horizons = Holes.initial(HOLE.punctures())
                .searched(HOLE.punctures(), new Differenced(HOLE)::state)
                .horizons();
        assertThat(horizons).hasSize(1);
        assertThat(horizons.get(0).mass()).isCloseTo(2, within(1e-6));
        assertThat(horizons.get(0).spin()).containsExactly(HOLE.spin(), within(1e-6));
    }

    @Test
    void withoutSpinItIsAPunctureAtRest() {
        PunctureData puncture = PunctureData.solve(List.of(Puncture.atRest(2, 0, 0, 0)), n -> false);
        assertThat(new Differenced(new Kerr(2, new double[3])).state(0.3, -1, 0.8))
                .containsExactly(new Differenced(puncture).state(0.3, -1, 0.8), within(1e-14));
    }

    /** At the puncture α and W vanish, and the conformal metric is flat. */
    @Test
    void thePunctureItselfHasTheLimitingValues() {
        PunctureData puncture = PunctureData.solve(List.of(Puncture.atRest(2, 0, 0, 0)), n -> false);
        assertThat(new Differenced(HOLE).state(0, 0, 0))
                .containsExactly(new Differenced(puncture).state(0, 0, 0), within(1e-5));
    }
}
