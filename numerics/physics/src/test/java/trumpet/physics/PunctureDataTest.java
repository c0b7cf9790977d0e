package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.equations.Field;
import trumpet.kernels.Frame;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Horizon;
import trumpet.physics.holes.HorizonFinder;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.physics.waves.Mode;
import trumpet.scheme.mesh.Symmetry;

/** The expected masses and ψ are those of TwoPuncturesC (ec563ae) on 72 × 72 × 24 points. */
class PunctureDataTest {
    private static final double[] ZERO = new double[3];

    private static List<Puncture> binary(double mass, double x, double momentum) {
        return List.of(
                new Puncture(mass, new double[] {x, 0, 0}, new double[] {0, momentum, 0}, ZERO),
                new Puncture(mass, new double[] {-x, 0, 0}, new double[] {0, -momentum, 0}, ZERO));
    }

    private static double[] state(InitialData data, double... position) {
        double[] state = new double[64];
        data.evaluate(position, state);
        return state;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2.5, 0.5, 2.10864598630, 1.12161859970, 1.41714508203, 1.43201090851, 1.40413475221",
        "0.453, 1.168642873, 0.3331917498, 1.00787644066, 0.51681738868, 1.42207399610, 1.34883472470, 1.13529630517"
    })
    void matchesTwoPunctures(
            double mass, double x, double momentum, double adm, double each, double centre, double near, double far) {
        PunctureData data = PunctureData.solve(binary(mass, x, momentum), n -> false);
        double[] measured = {
            data.admMass().orElseThrow(),
            data.admMassOf(0),
            data.admMassOf(1),
            PaperVariables.psi(state(data, 0, 0, 0), 0),
            PaperVariables.psi(state(data, 1, 1, 0), 0),
            PaperVariables.psi(state(data, 4, 0.5, 0.25), 0)
        };
        double[] expected = {adm, each, each, centre, near, far};
        System.out.println("largest error "
                + IntStream.range(0, 6)
                        .mapToDouble(n -> Math.abs(measured[n] - expected[n]))
                        .max()
                        .orElseThrow());
        assertThat(measured).containsExactly(expected, within(1e-9));
        assertThat(Arrays.stream(state(data, x, 0, 0)).allMatch(Double::isFinite))
                .isTrue();
    }

    @Test
    void targetMassesGiveTheBareOnesOnAnyAxisAndInAnyOrder() {
        List<Puncture> turned = binary(1.12161859970, 2.5, 0.5).stream()
                .map(puncture -> new Puncture(
                        puncture.mass(),
                        Vectors.plus(new double[] {1, 2, 3}, -puncture.position()[0], new double[] {0, 0.6, 0.8}),
                        new double[] {puncture.momentum()[1], 0, 0},
                        ZERO))
                .toList();
        PunctureData data = PunctureData.solve(turned, n -> true);
        assertThat(data.punctures().get(1).mass()).isCloseTo(1, within(1e-8));
        assertThat(data.admMass().orElseThrow()).isCloseTo(2.10864598630, within(1e-8));
    }

    @Test
    void genericDataSatisfyTheConstraints() {
        PunctureData data = PunctureData.solve(
                List.of(
                        new Puncture(0.6, new double[] {1, 0.3, -0.2}, new double[] {-0.05, 0.2, 0.03}, new double[] {
                            0.1, -0.05, 0.15
                        }),
                        new Puncture(0.3, new double[] {-2, -0.5, 0.4}, new double[] {0.05, -0.2, -0.03}, new double[] {
                            0, 0.04, 0.02
                        })),
                n -> false);
        assertConstraintsHold(data, 1e-7, 0.2, 0.7, -0.9);
    }

    /** The points lie beside each hole, on the line through both, where the coordinates are singular, and far out. */
    @Test
    void highSpinsAtAMassRatioOfEightMeetTheirTargetsAndTheConstraints() {
        double[] momentum = {-1e-4, 0.033, 0};
        double[] heavySpin = Vectors.scaled(new double[] {0.6, 0, 0.8}, 0.9 * 64 / 81);
        double[] lightSpin = Vectors.scaled(new double[] {0, 0.8, -0.6}, 0.9 / 81);
        PunctureData data = PunctureData.solve(
                List.of(
                        new Puncture(8.0 / 9, new double[] {1, 0, 0}, momentum, heavySpin),
                        new Puncture(1.0 / 9, new double[] {-8, 0, 0}, Vectors.scaled(momentum, -1), lightSpin)),
                n -> true);
        assertThat(data.error()).isLessThan(1e-8);
        assertThat(data.admMassOf(0)).isCloseTo(8.0 / 9, within(1e-10));
        assertThat(data.admMassOf(1)).isCloseTo(1.0 / 9, within(1e-10));
        assertConstraintsHold(data, 1e-7, 1.3, 0.4, -0.2);
        assertConstraintsHold(data, 1e-7, -7.8, 0.3, 0.4);
        for (int x = -7; x <= 0; x++) {
            assertConstraintsHold(data, 1e-7, x, 0, 0);
        }
        assertConstraintsHold(data, 1e-7, 4, 0, 0);
        assertConstraintsHold(data, 1e-7, 60, -70, 20);
    }

    private static void assertConstraintsHold(InitialData data, double bound, double... point) {
        Frame constraints = new Vacuum(Problems.MOVING_PUNCTURE).newConstraints();
        constraints.load(0, 0, Field.VARIABLES, state(data, point), 0);
        for (int axis = 0; axis < 3; axis++) {
            double[] step = new double[3];
            step[axis] = 1e-5;
            double[] above = state(data, Vectors.plus(point, 1, step));
            double[] below = state(data, Vectors.plus(point, -1, step));
            Arrays.setAll(above, row -> (above[row] - below[row]) / 2e-5);
            assertThat(above[Field.CONFORMAL_FACTOR.row()])
                    .isCloseTo(state(data, point)[Field.CONFORMAL_GRADIENT.row(axis)], within(1e-9));
            constraints.load(0, (axis + 1) * Field.VARIABLES, Field.VARIABLES, above, 0);
        }
        constraints.run();
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(row -> constraints.result(0, row))
                        .toArray())
                .containsExactly(new double[4], within(bound));
    }

    @Test
    void aHorizonHasTheMassAndSpinOfItsPuncture() {
        double[] centre = {0.3, -0.2, 0.1};
        double[] spin = {0.1, 0.2, -0.3};
        PunctureData data = PunctureData.solve(List.of(new Puncture(1, centre, ZERO, spin)), n -> false);
        Horizon horizon = HorizonFinder.fromSphere(point -> state(data, point), 1, Vectors.plus(centre, 0.3, spin), 0.9)
                .orElseThrow();
        assertThat(horizon.centroid()).containsExactly(centre, within(1e-4));
        assertThat(horizon.angularMomentum()).containsExactly(spin, within(1e-6));
        // The rest of the ADM mass is junk radiation, which is of fourth order in the spin.
        assertThat(horizon.mass()).isCloseTo(data.admMass().orElseThrow(), within(2e-4));
    }

    /** Brill-Lindquist holes of unit mass have a common horizon up to a separation of 1.532 (Čadež 1974). */
    @ParameterizedTest
    @CsvSource({"1.45, 3", "1.6, 1"})
    void aCommonHorizonIsFoundOnlyBelowTheCriticalSeparation(double separation, int firstNumber) {
        PunctureData data = PunctureData.solve(binary(1, separation / 2, 0), n -> false);
        List<Horizon> horizons = Holes.initial(data.punctures())
                .searched(data.punctures(), point -> state(data, point))
                .horizons();
        assertThat(horizons.get(0).number()).isEqualTo(firstNumber);
        assertThat(horizons).hasSize(firstNumber == 3 ? 1 : 2);
        assertThat(horizons.get(0).irreducibleMass())
                .isCloseTo(firstNumber == 3 ? 2 : data.admMassOf(0), withinPercentage(1.5));
    }

    /** The Einstein Toolkit has Ψ₄²² = −1.85e-9 + 1.436e-7 i at r = 70. */
    @Test
    void psi4OfTheInitialDataHasTheToolkitsSignAndSize() {
        Problems problem = Problems.punctures(
                80, 12, binary(0.453, 1.168642873, 0.3331917498).toArray(Puncture[]::new));
        problem.symmetry = Symmetry.BITANT_ROTATING;
        problem.waveRadii = List.of(70.0);
        problem.end = 0;
        Complex mode = problem.history().get(0).modes().get(0)[new Mode(2, 2).index()];
        assertThat(mode.getImaginary()).isCloseTo(1.436e-7, withinPercentage(0.2));
        assertThat(mode.getReal()).isCloseTo(-1.85e-9, withinPercentage(3));
    }

    /** One hole at rest has no Ψ₄ on spheres about itself. */
    @Test
    void spheresCanBeCentredOnTheSource() {
        Problems problem = Problems.punctures(40, 8, Puncture.atRest(1, 8, 0, 0));
        problem.symmetry = Symmetry.BITANT;
        problem.waveRadii = List.of(25.0);
        problem.end = 0;
        double aboutOrigin =
                problem.history().get(0).modes().get(0)[Mode.QUADRUPOLE.index()].norm();
        problem.waveCenter = new double[] {8, 0, 0};
        assertThat(problem.history()
                        .get(0)
                        .modes()
                        .get(0)[Mode.QUADRUPOLE.index()]
                        .norm())
                .isLessThan(0.05 * aboutOrigin);
    }
}
