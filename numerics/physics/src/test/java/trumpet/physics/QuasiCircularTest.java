package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.physics.initialdata.Inspiral;
import trumpet.physics.initialdata.QuasiCircular;

class QuasiCircularTest {
    private static double[] alongZ(double spin) {
        return new double[] {0, 0, spin};
    }

    /**
     * Five rows from Ramos-Buades, Husa and Pratten (2019), as NRPyPN quotes them, before and after their reduction of
     * the eccentricity; then GRChombo's example, RIT:BBH:0117, and the Einstein Toolkit's GW150914.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, 12, 0.0850941, 5.38e-4",
        "1, 0, 0, 12, 0.0850941, 4.68e-4",
        "1.5, 0.6, -0.6, 10.8, 0.0868557, 6.99e-4",
        "1.5, 0.6, -0.6, 10.8, 0.0868557, 6.41e-4",
        "4, 0.8, -0.8, 11, 0.0558369, 2.47e-4",
        "1, 0, 0, 12.21358, 0.0841746, 5.11e-4",
        "2, 0, 0, 11, 0.0802044,",
        "1.2413793103, 0.31, -0.46, 10, 0.09530152297, 8.4541526517e-4"
    })
    void momentaAreThoseOfPublishedRuns(
            double ratio, double spin1, double spin2, double separation, double tangential, Double radial) {
        QuasiCircular momenta = QuasiCircular.of(ratio, alongZ(spin1), alongZ(spin2), separation);
        assertThat(momenta.tangential()).isCloseTo(tangential, withinPercentage(0.3));
        if (radial != null) {
            assertThat(momenta.radial()).isCloseTo(radial, withinPercentage(20));
        }
    }

    /** A test mass at the areal radius R has L = R / √(R − 3), and R = r (1 + 1/2r)² in isotropic coordinates. */
    @Test
    void aTestMassFollowsAGeodesic() {
        double areal = 20 * Math.pow(1 + 0.5 / 20, 2);
        assertThat(1e9 * QuasiCircular.of(1e9, alongZ(0), alongZ(0), 20).tangential())
                .isCloseTo(areal / Math.sqrt(areal - 3) / 20, withinPercentage(0.01));
    }

    /** A Kerr hole's quadrupole −a² pulls harder in its equator, by 3a²/2r², and less on its axis, by twice that. */
    @ParameterizedTest
    @CsvSource({"0.9, 0, -3", "0, 0.9, 1.5"})
    void spinInThePlaneActsAsAQuadrupole(double x, double y, double strength) {
        double with =
                QuasiCircular.of(1e9, new double[] {x, y, 0}, alongZ(0), 1000).tangential();
        double without = QuasiCircular.of(1e9, alongZ(0), alongZ(0), 1000).tangential();
        assertThat(Math.pow(with / without, 2) - 1).isCloseTo(strength * 0.81e-6, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 8})
    void widerOrbitsAreSlowerAndLastLongerForAnySpins(double ratio) {
        List<double[]> spins =
                List.of(alongZ(0.9), alongZ(-0.9), new double[] {0.9, 0, 0}, new double[] {0, 0.9, 0}, alongZ(0));
        for (double[] first : spins) {
            for (double[] second : spins) {
                for (double r = 5; r < 40; r *= 1.5) {
                    QuasiCircular near = QuasiCircular.of(ratio, first, second, r);
                    QuasiCircular far = QuasiCircular.of(ratio, first, second, 1.5 * r);
                    assertThat(far.tangential()).isStrictlyBetween(0.0, near.tangential());
                    assertThat(far.radial()).isStrictlyBetween(0.0, near.radial());
                    assertThat(near.radial()).isLessThan(0.15 * near.tangential());
                    assertThat(Inspiral.of(ratio, first, second, r).time())
                            .isStrictlyBetween(
                                    0.0,
                                    Inspiral.of(ratio, first, second, 1.5 * r).time() + 1e-9);
                }
            }
        }
    }

    /** The Einstein Toolkit's run ends its sixth orbit at t = 895.9, and has a common horizon at 903.1. */
    @Test
    void gw150914MergesWhenTheToolkitsRunDoes() {
        Inspiral inspiral = Inspiral.of(36.0 / 29, alongZ(0.31), alongZ(-0.46), 10);
        assertThat(inspiral.time()).isCloseTo(903.1, withinPercentage(2));
        assertThat(inspiral.orbits()).isCloseTo(6.1, within(0.2));
    }

    /** From the same orbital frequency to the peak of IMRPhenomT, in LALSimulation 6.2. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 7, 223, 2.4",
        "1, 0.9, 12, 2599, 14.4",
        "1, -0.9, 10, 488, 3.2",
        "4, 0, 10, 1272, 8.1",
        "8, 0.9, 5, 326, 5.1",
        "8, -0.5, 12, 3043, 14.2",
        "8, -0.9, 7, 96, 1.0"
    })
    void theInspiralHasItsStatedAccuracy(double ratio, double spin, double separation, double time, double orbits) {
        Inspiral inspiral = Inspiral.of(ratio, alongZ(spin), alongZ(spin), separation);
        assertThat(inspiral.time()).isCloseTo(time, within(0.08 * time + 50));
        assertThat(inspiral.orbits()).isCloseTo(orbits, within(0.08 * orbits + 0.5));
    }
}
