package trumpet.scheme.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransferTest {
    private static List<Basis> bases(int degree) {
        return List.of(new GaussBasis(degree + 1), new AverageBasis(2 * degree + 1), new PointBasis(2 * degree + 1));
    }

    private static double[] numbers(Basis basis, DoubleUnaryOperator function) {
        return IntStream.range(0, basis.size())
                .mapToObj(i -> basis.measure(i, new double[] {0, 1}))
                .mapToDouble(rule -> IntStream.range(0, rule.size())
                        .mapToDouble(q -> rule.weights()[q] * function.applyAsDouble(rule.points()[q]))
                        .sum())
                .toArray();
    }

    private static double[] apply(double[][] matrix, double[] values) {
        return MatrixUtils.createRealMatrix(matrix).operate(values);
    }

    private static double mean(Basis basis, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> basis.weight(i) * values[i])
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7})
    void anyBasisPassesAParabolaToAnyChild(int degree) {
        DoubleUnaryOperator parabola = x -> 1 + x - 3 * x * x;
        for (Basis parent : bases(degree)) {
            for (Basis child : bases(degree)) {
                assertThat(apply(Transfer.between(parent, -2, 3, child), numbers(parent, parabola)))
                        .containsExactly(numbers(child, x -> parabola.applyAsDouble((x + 2) / 3)), within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 7})
    void leastSquaresUndoesAveragingAndKeepsTheMean(int degree) {
        Basis nodes = bases(degree).get(0);
        Basis means = bases(degree).get(1);
        double[][] back = Transfer.between(means, 0, 1, nodes);
        double[] polynomial = new Random(degree).doubles(nodes.size()).toArray();
        assertThat(apply(back, apply(Transfer.between(nodes, 0, 1, means), polynomial)))
                .containsExactly(polynomial, within(1e-12));
        double[] rough = new Random(degree).doubles(means.size()).toArray();
        assertThat(mean(nodes, apply(back, rough))).isCloseTo(mean(means, rough), within(1e-14));
    }

    @Test
    void coarseningKeepsTheIntegral() {
        for (Basis child : bases(3).subList(0, 2)) {
            for (Basis parent : bases(3).subList(0, 2)) {
                double[] rough = new Random(1).doubles(child.size()).toArray();
                assertThat(mean(parent, apply(Transfer.between(child, 1.0 / 3, 1.0 / 3, parent), rough)))
                        .isCloseTo(mean(child, rough) / 3, within(1e-14));
            }
        }
    }
}
