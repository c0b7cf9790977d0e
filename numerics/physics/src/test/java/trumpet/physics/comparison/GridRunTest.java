package trumpet.physics.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trumpet.equations.Variable;
import trumpet.physics.Problems;
import trumpet.physics.Vacuum;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.PlaneWave;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

class GridRunTest {
    private static final PlaneWave WAVE = new PlaneWave(PlaneWave.Kind.GAUGE, 0.1, 1, 0);

    /** The gauge wave, running along any axis. */
    private record Turned(int axis) implements InitialData {
        @Override
        public void evaluate(double[] position, double[] state) {
            exactAt(0).orElseThrow().evaluate(position, state);
        }

        @Override
        public Optional<Projections.StateFunction> exactAt(double time) {
            return Optional.of((position, state) -> {
                double[] alongX = new double[state.length];
                WAVE.exactAt(time).orElseThrow().evaluate(new double[] {position[axis], 0, 0}, alongX);
                for (Variable variable : Variable.ALL) {
                    int[] turned = Arrays.stream(variable.indices())
                            .map(i -> (i + axis) % 3)
                            .toArray();
                    state[variable.field().row(turned)] =
                            alongX[variable.field().row(variable.indices())];
                }
            });
        }
    }

    private static double error(GridScheme scheme, int points, int along, double end) {
        List<Axis> axes = IntStream.range(0, 3)
                .<Axis>mapToObj(axis -> new Axis.Periodic(axis == along ? points : 1, 1.0 / points))
                .toList();
        GridRun run = new GridRun(scheme, new Vacuum(Problems.HARMONIC), new Turned(along), axes);
        IntStream.rangeClosed(1, 50).forEach(step -> run.advanceTo(end * step / 50));
        return run.lapseError();
    }

    /** The steps are so short that the error is that in space. */
    @ParameterizedTest
    @EnumSource(GridScheme.class)
    void convergesAtItsOrderAlongEveryAxis(GridScheme scheme) {
        int points = 24;
        double error = error(scheme, points, 0, 0.05);
        double order = Math.log(error / error(scheme, 2 * points, 0, 0.05)) / Math.log(2);
        System.out.printf("%s: order %.2f%n", scheme, order);
        // On these meshes CWENO3 converges one order faster than its design.
        assertThat(order).isBetween(scheme.order() - 0.5, scheme.order() + 1.5);
        assertThat(new double[] {error(scheme, points, 1, 0.05), error(scheme, points, 2, 0.05)})
                .containsExactly(new double[] {error, error}, within(1e-13));
    }

    /** A puncture starts with ∂ₜK = −∇²α = −2 ψ′²/ψ⁸, which tests mirrors, stretching and second derivatives. */
    @ParameterizedTest
    @EnumSource(names = {"CWENO7", "CENTRAL6"})
    void aPunctureOnAStretchedOctantStartsAtTheExactRate(GridScheme scheme) {
        double[] rest = new double[3];
        InitialData hole = PunctureData.solve(List.of(new Puncture(1, rest, rest, rest)), n -> false);
        Axis axis = new Axis.Stretched(16, 1.0 / 7, 1.5);
        GridRun run = new GridRun(scheme, new Vacuum(Problems.MOVING_PUNCTURE), hole, Collections.nCopies(3, axis))
                .advanceTo(1e-5);
        for (int x = 8; x < 13; x++) {
            double r = Vectors.norm(run.firstLine().get(x));
            double rate = -2 * Math.pow(0.5 / (r * r), 2) / Math.pow(1 + 0.5 / r, 8);
            assertThat(run.alongFirstLine("K")[x] / 1e-5).isCloseTo(rate, withinPercentage(0.5));
        }
    }
}
