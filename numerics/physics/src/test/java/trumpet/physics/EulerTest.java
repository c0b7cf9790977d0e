package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import trumpet.equations.Field;
import trumpet.equations.Fluid;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.physics.initialdata.Gas;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.math.Vectors;
import trumpet.scheme.Evaluator;

/** The generated kernels of the matter. */
class EulerTest {
    private static final List<String> CONSERVED = List.of("D", "S_x", "S_y", "S_z", "E");

    static List<ExactPoint> points() {
        assertThat(ExactPoint.of("friedmann")).hasSize(4);
        return ExactPoint.of("friedmann");
    }

    private static EinsteinEuler model(GaugeSettings gauge, double adiabaticIndex, double vacuum) {
        return new EinsteinEuler(
                new Vacuum(gauge), new MatterSettings(adiabaticIndex, false, MatterSettings.RiemannSolver.HLL, vacuum));
    }

    private static double[] conserved(JsonObject json) {
        return CONSERVED.stream()
                .mapToDouble(name -> json.get(name).getAsDouble())
                .toArray();
    }

    private static double[] rows(double[] spacetime, JsonObject matter) {
        double[] rows = Arrays.copyOf(spacetime, Fluid.ROWS);
        System.arraycopy(conserved(matter), 0, rows, Fluid.MASS, Fluid.VARIABLES);
        return rows;
    }

    private static double[] derived(Evaluator evaluator, double[] state) {
        double[] lanes = new double[Fluid.ROWS * Lanes.COUNT];
        Lanes.spread(state, 0, lanes, 0, Fluid.FLUXES);
        evaluator.derive(lanes, 0);
        double[] rows = new double[Fluid.ROWS];
        Lanes.collect(lanes, 0, rows, 0, Fluid.ROWS);
        return rows;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("points")
    void primitivesFluxesSourcesAndRhsAreExact(ExactPoint point) {
        JsonObject fluid = point.json().getAsJsonObject("fluid");
        EinsteinEuler model = model(point.gauge(), fluid.get("adiabatic_index").getAsDouble(), 1e-14);
        Evaluator evaluator = model.newEvaluator(1, 0.01);
        double[] state = derived(evaluator, rows(point.state(), point.json().getAsJsonObject("state")));
        Map<String, Double> described = model.describe(state);
        Stream.of("rho", "p")
                .forEach(name -> assertThat(described.get(name))
                        .isCloseTo(fluid.get(name).getAsDouble(), within(1e-14)));
        double[] divergence = new double[Fluid.VARIABLES];
        for (int axis = 0; axis < 3; axis++) {
            String name = "xyz".substring(axis, axis + 1);
            int first = Fluid.FLUXES + axis * Fluid.VARIABLES;
            assertThat(described.get("v_" + name))
                    .isCloseTo(fluid.getAsJsonArray("v_upper").get(axis).getAsDouble(), within(1e-13));
            assertThat(Arrays.copyOfRange(state, first, first + Fluid.VARIABLES))
                    .containsExactly(conserved(fluid.getAsJsonObject("flux").getAsJsonObject(name)), within(1e-13));
            JsonObject gradient = point.json().getAsJsonObject("gradient").getAsJsonObject(name);
            double[] slope = fluxSlope(evaluator, state, rows(point.derivative(gradient), gradient));
            Arrays.setAll(divergence, n -> divergence[n] + slope[first + n]);
        }
        Frame constraints = model.newConstraints();
        Stream.of(evaluator.rhs(), constraints).forEach(frame -> frame.load(0, 0, Fluid.ROWS, state, 0));
        double[] sources = point.evaluate(evaluator.rhs());
        assertThat(Arrays.copyOf(sources, Fluid.MASS)).containsExactly(point.rhs(), within(1e-12));
        assertThat(Arrays.copyOfRange(sources, Fluid.MASS, Fluid.FLUXES))
                .containsExactly(conserved(fluid.getAsJsonObject("source")), within(1e-12));
        evaluator.rhs().load(0, Fluid.ROWS + Fluid.FLUXES, Fluid.VARIABLES, divergence, 0);
        assertThat(Arrays.copyOfRange(point.evaluate(evaluator.rhs()), Fluid.MASS, Fluid.FLUXES))
                .containsExactly(conserved(point.json().getAsJsonObject("rate")), within(1e-12));
        assertThat(point.evaluate(constraints)).containsExactly(new double[4], within(1e-12));
    }

    /** The derivative of the derived rows along a direction in state space, by sixth-order differences. */
    private static double[] fluxSlope(Evaluator evaluator, double[] state, double[] direction) {
        double[] weights = {-1, 9, -45, 0, 45, -9, 1};
        double step = 2e-3;
        double[] slope = new double[Fluid.ROWS];
        for (int n = 0; n < weights.length; n++) {
            double distance = (n - 3) * step;
            double weight = weights[n] / (60 * step);
            double[] moved = derived(
                    evaluator,
                    IntStream.range(0, Fluid.ROWS)
                            .mapToDouble(row -> state[row] + distance * direction[row])
                            .toArray());
            Arrays.setAll(slope, row -> slope[row] + weight * moved[row]);
        }
        return slope;
    }

    /** E² − S² cancels to one part in W², and the equation for the pressure has the slope 1 − v²c². */
    @Test
    void primitivesComeBackWithinTheConditioningOfTheProblem() {
        Random random = new Random(5);
        double[] spacetime = Arrays.copyOf(ExactPoint.of("kerr").get(0).state(), Fluid.ROWS);
        for (int trial = 0; trial < 3000; trial++) {
            double gamma = random.nextDouble(1.1, 2);
            double density = Math.pow(10, random.nextDouble(-12, 3));
            double pressure = density * Math.pow(10, random.nextDouble(-6, 4));
            double lorentz = Math.pow(50, random.nextDouble());
            double[] way = random.doubles(3, -1, 1).toArray();
            double length = Math.sqrt(Vectors.dot(way, Vectors.contract(spacetime, Field.METRIC.row(), way)))
                    / spacetime[Field.CONFORMAL_FACTOR.row()];
            Gas gas = new Gas(density, Vectors.scaled(way, Math.sqrt(1 - 1 / (lorentz * lorentz)) / length), pressure);
            gas.write(gamma, spacetime);
            Map<String, Double> back = model(Problems.HARMONIC, gamma, 1e-14).describe(spacetime);
            double soundSquared = gamma * pressure / (density + gamma / (gamma - 1) * pressure);
            double tolerance = 2e-14 * lorentz * lorentz / (1 - soundSquared * (1 - 1 / (lorentz * lorentz)));
            assertThat(back.get("rho") / density).isCloseTo(1, within(tolerance));
            assertThat(back.get("p")).isCloseTo(pressure, within(tolerance * (density + pressure)));
            assertThat(new double[] {back.get("v_x"), back.get("v_y"), back.get("v_z")})
                    .containsExactly(gas.velocity(), within(1e-13));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, false",
        "1e-200, 0, 1e-200, false",
        "-1e-9, 1e-9, -1e-9, true",
        "1, 5, 2, true",
        "1, 0, 0.5, true",
        "0, 1e-20, 0, true"
    })
    void vacuumAndUnphysicalStatesGiveFiniteFluxesAndAreRepaired(
            double mass, double momentum, double energy, boolean unphysical) {
        Evaluator evaluator = model(Problems.HARMONIC, 2, 1e-14).newEvaluator(1, 1);
        double[] state = new double[Fluid.ROWS];
        InitialData.setFlat(state);
        System.arraycopy(new double[] {mass, momentum, 0, 0, energy}, 0, state, Fluid.MASS, Fluid.VARIABLES);
        double[] rows = derived(evaluator, state);
        assertThat(Arrays.stream(rows).allMatch(Double::isFinite)).isTrue();
        assertThat(Math.abs(rows[Fluid.MOBILITY] * momentum)).isLessThanOrEqualTo(1);
        Frame algebraic = evaluator.algebraic();
        algebraic.load(0, 0, Fluid.FLUXES, state, 0);
        algebraic.run();
        algebraic.store(0, 0, Fluid.FLUXES, state, 0);
        assertThat(algebraic.result(0, algebraic.outputs() - 1) > 0).isEqualTo(unphysical);
        assertThat(state[Fluid.MASS]).isEqualTo(Math.max(0, mass));
        assertThat(Math.hypot(state[Fluid.MASS], state[Fluid.MOMENTUM]))
                .isLessThanOrEqualTo(state[Fluid.ENERGY] * (1 + 1e-15));
    }
}
