package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.equations.Field;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.initialdata.InitialData;

/** A small ripple in W on flat space, whose Hamiltonian constraint is H = 4 ∂ₓ²W. */
class Z4cTest {
    private static final double WAVENUMBER = 2 * Math.PI;
    private static final double AMPLITUDE = 1e-7;

    private static final InitialData RIPPLE = (position, state) -> {
        InitialData.setFlat(state);
        state[Field.CONFORMAL_FACTOR.row()] += AMPLITUDE * Math.sin(WAVENUMBER * position[0]);
        state[Field.CONFORMAL_GRADIENT.row(0)] = AMPLITUDE * WAVENUMBER * Math.cos(WAVENUMBER * position[0]);
    };

    /** The norm of H at a time, over that at the start. */
    private static double remaining(ConstraintSettings constraints, double time) {
        Problems problem = new Problems(RIPPLE, 16);
        problem.model = new Vacuum(Problems.MOVING_PUNCTURE, constraints);
        problem.end = time;
        List<Norms> norms = problem.history().stream()
                .flatMap(snapshot -> snapshot.norms().stream())
                .toList();
        return norms.get(norms.size() - 1).hamiltonian() / norms.get(0).hamiltonian();
    }

    @Test
    void bssnokLeavesAViolationWhereItIs() {
        assertThat(remaining(ConstraintSettings.NONE, 0.25)).isCloseTo(1, within(2e-3));
    }

    /** Without damping, ∂ₜ²H = ∇²H. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.25, 0.5})
    void z4cMakesItAWaveAtTheSpeedOfLight(double time) {
        assertThat(remaining(new ConstraintSettings(0, 0, true, 0), time))
                .isCloseTo(Math.abs(Math.cos(WAVENUMBER * time)), within(2e-3));
    }

    /** Short waves of the constraints decay at the rate κ₁ (Gundlach et al. 2005, with κ₂ = 0). */
    @Test
    void theWaveDecaysAtTheChosenRate() {
        assertThat(remaining(new ConstraintSettings(0, 0, true, 0.1), 4)).isCloseTo(Math.exp(-0.4), within(0.01));
    }
}
