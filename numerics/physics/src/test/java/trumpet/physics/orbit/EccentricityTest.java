package trumpet.physics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.physics.math.Vectors;
import trumpet.physics.orbit.Eccentricity.Momenta;

/** Orbits from equations of motion, in units of the total and the reduced mass. States are r, p_r, φ and L. */
class EccentricityTest {
    private static final double STEP = 0.5;

    /** Newton's gravity, with the radiation reaction of Damour and Deruelle for a symmetric mass ratio. */
    private static UnaryOperator<double[]> newton(double eta) {
        return s -> {
            double r = s[0];
            double speed2 = s[1] * s[1] + s[3] * s[3] / (r * r);
            double drag = 1.6 * eta / (r * r * r);
            double radial = s[3] * s[3] / (r * r * r) - 1 / (r * r) + drag * s[1] * (2 * speed2 + 8 / (3 * r));
            return new double[] {s[1], radial, s[3] / (r * r), -drag * (speed2 + 3 / r) * s[3]};
        };
    }

    /** A geodesic of Schwarzschild in isotropic coordinates. */
    private static double energy(double r, double radial, double angularMomentum) {
        double psi = 1 + 0.5 / r;
        double squared = radial * radial + angularMomentum * angularMomentum / (r * r);
        return (1 - 0.5 / r) / psi * Math.sqrt(1 + squared / Math.pow(psi, 4));
    }

    /** Hamilton's equations for that energy, with the quadrupole formula's torque on equal masses. */
    private static double[] relativistic(double[] s) {
        double d = 1e-5;
        double frequency = (energy(s[0], s[1], s[3] + d) - energy(s[0], s[1], s[3] - d)) / (2 * d);
        return new double[] {
            (energy(s[0], s[1] + d, s[3]) - energy(s[0], s[1] - d, s[3])) / (2 * d),
            (energy(s[0] - d, s[1], s[3]) - energy(s[0] + d, s[1], s[3])) / (2 * d),
            frequency,
            -1.3 * Math.pow(frequency, 7.0 / 3)
        };
    }

    private static double[] moved(double[] state, double step, double[] rate) {
        return IntStream.range(0, 4).mapToDouble(n -> state[n] + step * rate[n]).toArray();
    }

    /** Two orbits in a tilted plane. The punctures start from rest and catch up by t = 50, and jitter. */
    private static Orbit tracked(UnaryOperator<double[]> motion, double separation, Momenta momenta, double jitter) {
        Random random = new Random(1);
        List<double[]> separations = new ArrayList<>();
        double[] state = {separation, -momenta.radial(), 0, separation * momenta.tangential()};
        double lag = 10 * motion.apply(state)[2];
        for (double t = 0; state[2] < 4 * Math.PI; t += STEP) {
            double angle = state[2] - lag * (1 - Math.exp(-t / 10)) + jitter * random.nextGaussian() / separation;
            separations.add(Vectors.scaled(
                    new double[] {Math.cos(angle), 0.8 * Math.sin(angle), 0.6 * Math.sin(angle)}, state[0]));
            state = moved(state, STEP, motion.apply(moved(state, STEP / 2, motion.apply(state))));
        }
        double[] times = IntStream.range(0, separations.size())
                .mapToDouble(n -> n * STEP)
                .toArray();
        return Orbit.of(times, separations.toArray(double[][]::new), 1, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.005, 0.02, 0.05})
    void twoOrbitsGiveTheEccentricityOfAnEllipse(double eccentricity) {
        for (double eta : new double[] {0, 0.25}) {
            for (double anomaly : new double[] {0, 2, 4.5}) {
                // On an ellipse r = p/(1 + e cos f). The inspiral adds its own infall.
                double r = 12;
                double p = r * (1 + eccentricity * Math.cos(anomaly));
                Momenta momenta = new Momenta(
                        Math.sqrt(p) / r, 12.8 * eta / (r * r * r) - eccentricity * Math.sin(anomaly) / Math.sqrt(p));
                Eccentricity found = Eccentricity.of(tracked(newton(eta), r, momenta, 1e-4), 1)
                        .orElseThrow();
                assertThat(found.value()).as("η %s, f %s", eta, anomaly).isCloseTo(eccentricity, withinPercentage(10));
            }
        }
    }

    /** Between its turning points, Ω swings by 4e of itself to first order. */
    @ParameterizedTest
    @ValueSource(doubles = {1.001, 0.99, 1.015})
    void twoOrbitsGiveTheEccentricityOfAPrecessingOrbit(double excess) {
        UnaryOperator<double[]> geodesic = s -> moved(relativistic(s), -relativistic(s)[3], new double[] {0, 0, 0, 1});
        Momenta momenta = new Momenta(excess * circular(12), 0);
        double[] state = {12, 0, 0, 12 * momenta.tangential()};
        double first = Math.sqrt(geodesic.apply(state)[2]);
        double furthest = first;
        for (int n = 0; n < 1000; n++) {
            state = moved(state, STEP, geodesic.apply(moved(state, STEP / 2, geodesic.apply(state))));
            double root = Math.sqrt(geodesic.apply(state)[2]);
            furthest = Math.abs(root - first) > Math.abs(furthest - first) ? root : furthest;
        }
        assertThat(Eccentricity.of(tracked(geodesic, 12, momenta, 1e-4), 1)
                        .orElseThrow()
                        .value())
                .isCloseTo(Math.abs(first - furthest) / (first + furthest), withinPercentage(10));
    }

    /** The tangential momentum of a circular geodesic. */
    private static double circular(double r) {
        double areal = r * Math.pow(1 + 0.5 / r, 2);
        return areal / Math.sqrt(areal - 3) / r;
    }

    @Test
    void oneCorrectionTakesMostOfTheEccentricityAway() {
        for (Momenta first : List.of(
                new Momenta(1.005 * circular(11), 0.002),
                new Momenta(0.995 * circular(11), 0.005),
                new Momenta(circular(11), 0))) {
            Eccentricity before = Eccentricity.of(tracked(EccentricityTest::relativistic, 11, first, 1e-3), 1)
                    .orElseThrow();
            Eccentricity after = Eccentricity.of(
                            tracked(EccentricityTest::relativistic, 11, before.corrected(first), 1e-3), 1)
                    .orElseThrow();
            assertThat(before.value()).isGreaterThan(0.004);
            assertThat(after.value()).as("%s, %s", before, after).isLessThan(before.value() / 4);
        }
    }

    @Test
    void orbitsEndAtTheMergerAndAShortOneHasNoEccentricity() {
        double[] times = IntStream.range(0, 400).asDoubleStream().toArray();
        double[][] circle = IntStream.range(0, 400)
                .mapToObj(t -> new double[] {8 * Math.cos(0.04 * t), -8 * Math.sin(0.04 * t), 0})
                .toArray(double[][]::new);
        Orbit orbit = Orbit.of(times, circle, 1, 180);
        assertThat(orbit.orbits()).isCloseTo(0.04 * 180 / (2 * Math.PI), within(1e-12));
        assertThat(Eccentricity.of(orbit, 1)).isEmpty();
        assertThat(Eccentricity.of(Orbit.of(times, circle, 1, 400), 1)
                        .orElseThrow()
                        .value())
                .isLessThan(1e-6);
    }
}
