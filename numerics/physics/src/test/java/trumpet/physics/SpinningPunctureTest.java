package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.equations.Field;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;

/**
 * The masses of spinning punctures. A single one is symmetric under inversion in a sphere, so that the ADM mass behind
 * the puncture is exactly that at infinity.
 */
class SpinningPunctureTest {
    private static final double[] ZERO = new double[3];

    private static PunctureData alone(double mass, double spin, boolean isTarget) {
        return PunctureData.solve(List.of(new Puncture(mass, ZERO, ZERO, new double[] {0, 0, spin})), n -> isTarget);
    }

    private static PunctureData gw150914() {
        double[] momentum = {-8.4541526517e-4, 0.09530152297, 0};
        double heavy = 36.0 / 65;
        double light = 29.0 / 65;
        double[] heavySpin = {0, 0, 0.31 * heavy * heavy};
        double[] lightSpin = {0, 0, -0.46 * light * light};
        return PunctureData.solve(
                List.of(
                        new Puncture(heavy, new double[] {10 * light, 0, 0}, momentum, heavySpin),
                        new Puncture(light, new double[] {-10 * heavy, 0, 0}, Vectors.scaled(momentum, -1), lightSpin)),
                n -> true);
    }

    private static double[] state(PunctureData data, double... position) {
        double[] state = new double[Field.VARIABLES];
        data.evaluate(position, state);
        return state;
    }

    /** M = m + 2S²/5m³ to second order in the spin (Gleiser, Nicasio, Price and Pullin 1998). */
    @Test
    void aSlowSpinAddsThePerturbativeMass() {
        assertThat(alone(1, 0.003, false).admMassOf(0) - 1).isCloseTo(0.4 * 9e-6, withinPercentage(0.01));
    }

    /** S/M² tends to 0.9282 as the bare mass vanishes (Lovelace, Owen, Pfeiffer and Chu 2008). */
    @Test
    void aSmallBareMassGivesTheExtremeSpin() {
        assertThat(Math.pow(alone(0.01, 1, false).admMassOf(0), -2)).isCloseTo(0.9282, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.46, 0.85, 0.9, 0.92})
    void aTargetMassIsMetAtBothEnds(double spin) {
        PunctureData data = alone(2, 4 * spin, true);
        assertThat(data.admMassOf(0)).isCloseTo(2, within(1e-9));
        assertThat(data.admMass().orElseThrow()).isCloseTo(2, within(1e-9));
    }

    @Test
    void dataThatCannotExistAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> alone(2, 3.72, true))
                .withMessageContainingAll("puncture 1", "0.9300", "reach 0.92");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> alone(1, 1e200, false))
                .withMessageContaining("no solution within reach");
    }

    @ParameterizedTest
    @CsvSource({
        "0.46, 25, 0, 0, 1",
        "0.46, 250, 0, 1, 0",
        "0.9, 25, 0.6, 0.48, 0.64",
        "0.9, 250, 1, 0, 0",
        "0.9, 250, 0, 0, 1",
        "0.9, 250, 0.6, 0.48, 0.64"
    })
    void aWeightlessCompanionChangesNothing(double spin, double distance, double x, double y, double z) {
        PunctureData single = alone(1, spin, true);
        double[] axis = {x, y, z};
        PunctureData pair = PunctureData.solve(
                List.of(
                        Puncture.atRest(1e-12, distance, 0, 0),
                        new Puncture(single.punctures().get(0).mass(), ZERO, ZERO, Vectors.scaled(axis, spin))),
                n -> false);
        assertThat(pair.error()).isLessThan(1e-8);
        assertThat(pair.admMassOf(1)).isCloseTo(1, within(1e-9));
        assertThat(pair.admMass().orElseThrow()).isCloseTo(1, within(1e-9));
        int row = Field.CONFORMAL_FACTOR.row();
        assertThat(state(pair, axis)[row]).isCloseTo(state(single, 0, 0, 1)[row], within(1e-8));
    }

    /** One grid cannot resolve both holes. Each is as it would be alone, up to their mass over their distance. */
    @Test
    void holesFarApartMeetTheirTargetMasses() {
        double[] spin = {0, 0, 0.9};
        PunctureData single = alone(1, 0.9, true);
        PunctureData pair = PunctureData.solve(
                List.of(
                        new Puncture(1, new double[] {5e7, 0, 0}, ZERO, spin),
                        new Puncture(1, new double[] {-5e7, 0, 0}, ZERO, spin)),
                n -> true);
        assertThat(pair.error()).isLessThan(3e-8);
        assertThat(pair.admMassOf(1)).isCloseTo(1, within(1e-9));
        assertThat(pair.admMass().orElseThrow()).isCloseTo(2, within(pair.error()));
        assertThat(state(pair, -5e7 + 0.5, 0.25, 1)).containsExactly(state(single, 0.5, 0.25, 1), within(pair.error()));
    }

    /** With S = 10⁸ m², the puncture is too fine for the finest grid. */
    @Test
    void theEstimateCoversTheErrorOfDataThatAreNotResolved() {
        PunctureData data = alone(1e-4, 1, false);
        assertThat(Math.abs(data.admMassOf(0) / data.admMass().orElseThrow() - 1))
                .isBetween(1e-6, data.error());
    }

    /** The bare masses are from a log of TwoPunctures at its usual resolution, and good to four digits. */
    @Test
    void gw150914HasTheToolkitsBareMasses() {
        PunctureData data = gw150914();
        assertThat(data.punctures().get(0).mass()).isCloseTo(0.518419, within(5e-5));
        assertThat(data.punctures().get(1).mass()).isCloseTo(0.391924, within(5e-5));
        assertThat(data.error()).isLessThan(1e-8);
    }

    @Test
    void everySolutionAndThreadGivesTheSameBits() {
        PunctureData first = gw150914();
        PunctureData second = gw150914();
        assertThat(IntStream.range(0, 500)
                        .parallel()
                        .mapToObj(n -> state(first, n * 0.04 - 10, 0.3, n % 3))
                        .toArray())
                .isEqualTo(IntStream.range(0, 500)
                        .mapToObj(n -> state(second, n * 0.04 - 10, 0.3, n % 3))
                        .toArray());
    }
}
