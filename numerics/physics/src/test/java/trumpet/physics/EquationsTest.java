package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.equations.Field;
import trumpet.equations.State;
import trumpet.equations.gauges.GammaDriver;
import trumpet.equations.gauges.Gauges;
import trumpet.equations.gauges.OnePlusLog;
import trumpet.equations.symbolic.Expr;
import trumpet.kernels.Frame;
import trumpet.scheme.Evaluator;

/** The generated kernels at points of the Kerr spacetime. */
class EquationsTest {
    private static final ConstraintSettings Z4C = new ConstraintSettings(0, 16, true, 0.1);

    static List<ExactPoint> points() {
        assertThat(ExactPoint.of("kerr")).hasSizeGreaterThanOrEqualTo(4);
        return ExactPoint.of("kerr");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("points")
    void theRhsIsExactAndConstraintsVanish(ExactPoint point) {
        Vacuum vacuum = new Vacuum(point.gauge());
        assertThat(point.evaluate(vacuum.newEvaluator(1, 0.01).rhs())).containsExactly(point.rhs(), within(1e-12));
        assertThat(point.evaluate(vacuum.newConstraints())).containsExactly(new double[4], within(1e-12));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("points")
    void z4cIsBssnokWhereTheConstraintsHold(ExactPoint given) {
        ExactPoint point = given.withoutInitialTrace();
        Frame z4c = new Vacuum(point.gauge(), Z4C).newEvaluator(1, 0.01).rhs();
        Frame bssnok = new Vacuum(point.gauge()).newEvaluator(1, 0.01).rhs();
        assertThat(point.evaluate(z4c)).containsExactly(point.evaluate(bssnok), within(1e-12));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("points")
    void reportedVariablesAreThePapers(ExactPoint point) {
        Map<String, Double> described = new Vacuum(point.gauge()).describe(point.state());
        point.json()
                .getAsJsonObject("state")
                .keySet()
                .forEach(name -> assertThat(described.get(name)).as(name).isCloseTo(point.value(name), within(1e-14)));
    }

    /** Round-off splits a defective eigenvalue by its square or cube root, which sets the tolerance. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("points")
    void thePrincipalSymbolHasRealEigenvaluesWithinTheSpeedBound(ExactPoint point) {
        List<GaugeSettings> everyGauge = Gauges.SLICINGS.stream()
                .flatMap(slicing -> Gauges.SHIFTS.stream()
                        .flatMap(shift -> Stream.of(1.0, 0.7)
                                .map(speed -> new GaugeSettings(
                                        slicing,
                                        shift,
                                        true,
                                        speed,
                                        2,
                                        point.gauge().mu(),
                                        1))))
                .toList();
        List<Vacuum> systems = everyGauge.stream()
                .flatMap(gauge -> Stream.of(new Vacuum(gauge), new Vacuum(gauge, Z4C)))
                .toList();
        for (Vacuum system : systems) {
            Evaluator evaluator = system.newEvaluator(1, 0.01);
            Frame algebraic = evaluator.algebraic();
            algebraic.load(0, 0, algebraic.inputs(), point.state(), 0);
            algebraic.run();
            for (int axis = 0; axis < 3; axis++) {
                double bound = algebraic.result(0, algebraic.inputs() + axis);
                Complex[] speeds = new EigenDecompositionNonSymmetric(symbol(evaluator.rhs(), point.state(), axis))
                        .getEigenvalues();
                assertThat(Arrays.stream(speeds)
                                .mapToDouble(speed -> Math.abs(speed.getImaginary()))
                                .max()
                                .orElseThrow())
                        .isLessThan(1e-4);
                assertThat(Arrays.stream(speeds)
                                .mapToDouble(speed -> Math.abs(speed.getReal()))
                                .max()
                                .orElseThrow())
                        .isBetween(0.9 * bound, bound + 1e-4);
            }
        }
    }

    /** In flat space, the shift has a longitudinal wave of speed v and two transverse ones of speed ½√3 v. */
    @Test
    void theShiftsWavesHaveTheChosenSpeed() {
        GaugeSettings gauge = new GaugeSettings(new OnePlusLog(), new GammaDriver(), true, 0.7, 2, 0, 0);
        Complex[] speeds = new EigenDecompositionNonSymmetric(
                        symbol(new Vacuum(gauge).newEvaluator(1, 0.01).rhs(), flat(), 0))
                .getEigenvalues();
        assertThat(Arrays.stream(speeds)
                        .mapToDouble(Complex::getReal)
                        .filter(speed -> speed > 0.1 && speed < 0.9)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0.35 * Math.sqrt(3), 0.35 * Math.sqrt(3), 0.7}, within(1e-4));
    }

    /** Flat space with a uniform K has H = ⅔K². */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.5})
    void hamiltonianDampingGrowsWithTheCellWidth(double width) {
        Frame rhs = new Vacuum(Problems.MOVING_PUNCTURE, new ConstraintSettings(0.02, 0, false, 0))
                .newEvaluator(width, 0.01)
                .rhs();
        double trace = 0.3;
        double[] state = flat();
        state[Field.TRACE.row()] = trace;
        rhs.load(0, 0, state.length, state, 0);
        rhs.run();
        assertThat(rhs.result(0, Field.CONFORMAL_FACTOR.row()))
                .isCloseTo(trace / 3 + 0.02 * width * 2 * trace * trace / 3, within(1e-15));
    }

    /** A uniform Γ̃ⁱ on a flat metric has no other rate. */
    @ParameterizedTest
    @CsvSource({"0.25, 0.001, 16", "0.25, 0.1, 3", "1, 0.001, 16"})
    void connectionDampingActsNearAHoleAndWithinTheStepsLimit(double conformalFactor, double step, double zeta) {
        Frame rhs = new Vacuum(Problems.MOVING_PUNCTURE, new ConstraintSettings(0, 16, false, 0))
                .newEvaluator(1, step)
                .rhs();
        double[] state = flat();
        state[Field.CONFORMAL_FACTOR.row()] = conformalFactor;
        state[Field.CONNECTION.row(1)] = 0.01;
        rhs.load(0, 0, state.length, state, 0);
        rhs.run();
        assertThat(rhs.result(0, Field.CONNECTION.row(1)))
                .isCloseTo(-zeta * Math.pow(1 - conformalFactor, 4) * 0.01, within(1e-15));
    }

    /** A kink in W is a sheet with ∫H dx = 4Δw. If the face ignored it, the damping would make or destroy mass. */
    @Test
    void hamiltonianDampingSeesAKinkAtAFace() {
        double width = 1.5;
        double kink = 1e-3;
        for (int axis = 0; axis < 3; axis++) {
            Frame jump = new Vacuum(Problems.MOVING_PUNCTURE, new ConstraintSettings(0.02, 0, false, 0))
                    .newEvaluator(width, 0.01)
                    .jump(axis, false);
            double[] upper = flat();
            upper[Field.CONFORMAL_GRADIENT.row(axis)] = kink;
            jump.load(0, 0, upper.length, flat(), 0);
            jump.load(0, upper.length, upper.length, upper, 0);
            jump.run();
            int row = Field.CONFORMAL_FACTOR.row();
            assertThat(jump.result(0, row) + jump.result(0, upper.length + row))
                    .isCloseTo(0.02 * width * 4 * kink, within(1e-15));
        }
    }

    private static double[] flat() {
        return State.flat().rows().stream().mapToDouble(Expr::factor).toArray();
    }

    private static RealMatrix symbol(Frame rhs, double[] state, int axis) {
        int rows = Field.VARIABLES;
        double[][] columns = new double[rows + 1][rows];
        for (int column = 0; column <= rows; column++) {
            double[] input = Arrays.copyOf(state, 4 * rows);
            input[(axis + 1) * rows + column % rows] = column < rows ? 1 : 0;
            rhs.load(0, 0, input.length, input, 0);
            rhs.run();
            rhs.store(0, 0, rows, columns[column], 0);
        }
        RealMatrix symbol = MatrixUtils.createRealMatrix(rows, rows);
        for (int n = 0; n < rows * rows; n++) {
            symbol.setEntry(n / rows, n % rows, columns[rows][n / rows] - columns[n % rows][n / rows]);
        }
        return symbol;
    }

    @Test
    void theAlgebraicConstraintsAreRestored() {
        ExactPoint point = points().get(0);
        double[] spoilt = point.state();
        for (int n = 0; n < 6; n++) {
            spoilt[Field.CURVATURE.row() + n] += 0.1 * spoilt[Field.METRIC.row() + n];
            spoilt[Field.METRIC_GRADIENT.row(1, 0, 0) + n] -= 0.2 * spoilt[Field.METRIC.row() + n];
            spoilt[Field.METRIC.row() + n] *= 1.005;
        }
        Frame algebraic = new Vacuum(point.gauge()).newEvaluator(1, 0.01).algebraic();
        algebraic.load(0, 0, algebraic.inputs(), spoilt, 0);
        algebraic.run();
        algebraic.store(0, 0, algebraic.inputs(), spoilt, 0);
        assertThat(spoilt).containsExactly(point.state(), within(1e-14));
    }
}
