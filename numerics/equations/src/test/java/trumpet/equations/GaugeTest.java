package trumpet.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trumpet.equations.gauges.FrozenShift;
import trumpet.equations.gauges.GammaDriver;
import trumpet.equations.gauges.Gauges;
import trumpet.equations.gauges.HarmonicSlicing;
import trumpet.equations.gauges.KernelFamily;
import trumpet.equations.gauges.OnePlusLog;
import trumpet.equations.symbolic.Evaluation;
import trumpet.equations.symbolic.Expr;

class GaugeTest {
    private static final State U = State.named("");
    private static final List<State> GRADIENT = List.of(State.named("dx "), State.named("dy "), State.named("dz "));

    /** With every operation that can be differentiated. */
    private record OddSlicing() implements Slicing {
        @Override
        public String name() {
            return "odd";
        }

        @Override
        public Expr function(Expr lapse) {
            return lapse.squared().plus(1).sqrt().over(lapse.plus(2));
        }
    }

    /** With every field that has an auxiliary variable, and one that has none. */
    private record OddShift() implements ShiftCondition {
        @Override
        public String name() {
            return "odd";
        }

        @Override
        public Expr source(State u, Gauge gauge, int i) {
            Expr weight = u.lapse().times(u.conformalFactor()).times(u.metric(0, 1));
            return weight.times(u.connection(i)).minus(gauge.eta().times(u.shift(i)));
        }

        @Override
        public Expr speed(State u, Gauge gauge) {
            return Expr.ONE;
        }
    }

    static Stream<Gauge> gauges() {
        Stream<Gauge> registered = Gauges.SLICINGS.stream()
                .flatMap(slicing -> Gauges.SHIFTS.stream().map(shift -> Gauge.symbolic(slicing, shift)));
        return Stream.concat(
                registered,
                Stream.of(KernelFamily.STANDARD.symbolic(), Gauge.symbolic(new OddSlicing(), new OddShift())));
    }

    /** A derivative of a smooth state, near flat space, whose auxiliary variables are exact. */
    private static double field(Variable variable, double[] x, int... axes) {
        int[] n = variable.indices();
        int[] more =
                IntStream.concat(IntStream.of(axes), IntStream.of(n).limit(1)).toArray();
        return switch (variable.field()) {
            case LAPSE_GRADIENT -> wave(Field.LAPSE.row(), x, more);
            case CONFORMAL_GRADIENT -> wave(Field.CONFORMAL_FACTOR.row(), x, more);
            case SHIFT_GRADIENT -> wave(Field.SHIFT.row(n[1]), x, more);
            case METRIC_GRADIENT -> wave(Field.METRIC.row(n[1], n[2]), x, more) / 2;
            default -> wave(variable.field().row(n), x, axes);
        };
    }

    private static double wave(int row, double[] x, int... axes) {
        double[] k = {Math.cos(row), Math.cos(2 * row + 1), Math.cos(3 * row + 2)};
        double phase = row + k[0] * x[0] + k[1] * x[1] + k[2] * x[2] + axes.length * Math.PI / 2;
        double amplitude = IntStream.of(axes).mapToDouble(axis -> k[axis]).reduce(0.2, (a, b) -> a * b);
        return (axes.length == 0 ? State.flat().rows().get(row).factor() : 0) + amplitude * Math.sin(phase);
    }

    /** Every parameter is 1. */
    private static Evaluation at(int axis, double coordinate) {
        double[] x = new double[3];
        x[axis] = coordinate;
        Map<Expr, Double> inputs = new HashMap<>();
        Gauge.parameters().forEach(parameter -> inputs.put(parameter, 1.0));
        for (int row = 0; row < Field.VARIABLES; row++) {
            inputs.put(U.rows().get(row), field(Variable.ALL.get(row), x));
            for (int k = 0; k < 3; k++) {
                inputs.put(GRADIENT.get(k).rows().get(row), field(Variable.ALL.get(row), x, k));
            }
        }
        return new Evaluation(inputs);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("gauges")
    void theGradientsOfLapseAndShiftFollowTheirEquations(Gauge gauge) {
        Bssnok system = new Bssnok(new Geometry(U, GRADIENT), gauge, StressEnergy.VACUUM);
        for (int k = 0; k < 3; k++) {
            assertIsDerivative(system.rhs(Field.LAPSE_GRADIENT, k), system.rhs(Field.LAPSE), k);
            for (int i = 0; i < 3; i++) {
                assertIsDerivative(system.rhs(Field.SHIFT_GRADIENT, k, i), system.rhs(Field.SHIFT, i), k);
            }
        }
    }

    private static void assertIsDerivative(Expr derivative, Expr function, int axis) {
        double difference = (at(axis, 1e-5).of(function) - at(axis, -1e-5).of(function)) / 2e-5;
        assertThat(at(axis, 0).of(derivative)).isCloseTo(difference, within(1e-9));
    }

    @Test
    void onlyGaugesThatParametersCannotExpressGetKernelsOfTheirOwn() {
        assertThat(KernelFamily.of(new OnePlusLog(), new GammaDriver())).isEqualTo(KernelFamily.STANDARD);
        assertThat(KernelFamily.of(new HarmonicSlicing(), new FrozenShift())).isEqualTo(KernelFamily.STANDARD);
        assertThat(KernelFamily.coefficients(new OnePlusLog())).containsExactly(2, 0);
        assertThat(KernelFamily.coefficients(new HarmonicSlicing())).containsExactly(0, 1);
        assertThat(KernelFamily.of(new OddSlicing(), new FrozenShift()).className("Rhs"))
                .isEqualTo("Rhs_odd_gamma_driver");
        assertThat(KernelFamily.of(new OnePlusLog(), new OddShift()).className("Rhs"))
                .isEqualTo("Rhs_quadratic_odd");
    }
}
