package trumpet.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast ways to move and combine data give the bits of the plain ways. */
class LayoutTest {
    private final Random random = new Random(2);

    @Test
    void pointsGoIntoTheLanesAndComeBack() {
        int stride = 16;
        double[] stored = random.doubles(Lanes.COUNT * stride).toArray();
        for (int points = 1; points <= Lanes.COUNT; points++) {
            for (int rows = 1; rows <= 11; rows++) {
                double[] lanes = new double[Lanes.PAD + rows * Lanes.COUNT];
                double[] back = new double[stored.length];
                Transposes.toLanes(stored, 0, stride, points, lanes, Lanes.PAD, rows);
                Transposes.fromLanes(lanes, Lanes.PAD, rows, back, 0, stride, points);
                double[] expectedLanes = new double[lanes.length];
                double[] expectedBack = new double[stored.length];
                for (int n = 0; n < points * rows; n++) {
                    int at = n / rows * stride + n % rows;
                    expectedLanes[Lanes.PAD + n % rows * Lanes.COUNT + n / rows] = stored[at];
                    expectedBack[at] = stored[at];
                }
                assertThat(lanes).isEqualTo(expectedLanes);
                assertThat(back).isEqualTo(expectedBack);
            }
        }
    }

    /** Between them, these kernels have every operation. */
    @Test
    void scalarAndVectorCodeHaveTheSameBits() {
        for (Frame kernel : List.of(new VacuumJumpX(), new FluidPrimitives())) {
            for (int at = Lanes.PAD; at < kernel.output(0); at++) {
                kernel.data()[at] = random.nextDouble(-1, 2);
            }
            double[] vectors = kernel.data().clone();
            kernel.compute(vectors);
            for (int lane = 0; lane < Lanes.COUNT; lane++) {
                kernel.computeLane(kernel.data(), Lanes.PAD + lane);
            }
            assertThat(kernel.data()).isEqualTo(vectors);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 4", "7, 4", "4, 7", "5, 9"})
    void aProductAlongTheLanesReadsNoSparePlace(int inputs, int outputs) {
        int rows = 2;
        int length = rows * Blocks.POINTS;
        double[][] matrix = new double[outputs][];
        Arrays.setAll(matrix, i -> random.doubles(inputs).toArray());
        double[] in = new double[Blocks.needed(inputs) * length];
        Arrays.fill(in, Double.NaN);
        IntBinaryOperator place = (x, row) -> x / Blocks.POINTS * length + row * Blocks.POINTS + x % Blocks.POINTS;
        IntStream.range(0, inputs * rows).forEach(n -> in[place.applyAsInt(n / rows, n % rows)] = random.nextDouble());
        LaneProduct product = new LaneProduct(matrix, 1, length);
        double[] out = random.doubles(product.outputLength()).toArray();
        product.apply(in, 0, out, 0, false);
        product.apply(in, 0, out, 0, true);
        for (int n = 0; n < outputs * rows; n++) {
            double sum = 0;
            for (int j = 0; j < inputs; j++) {
                sum += matrix[n / rows][j] * in[place.applyAsInt(j, n % rows)];
            }
            assertThat(out[place.applyAsInt(n / rows, n % rows)]).isCloseTo(2 * sum, within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 8})
    void aCompiledProductEqualsItsCombinations(int terms) {
        int length = 2 * Lanes.CACHE_LINE;
        List<Combination> rows = IntStream.range(0, 3)
                .mapToObj(
                        row -> Combination.strided(random.doubles(terms, 0.5, 2).toArray(), length))
                .toList();
        Product compiled = new Product(rows, length, 2, terms * length, true);
        Product plain = new Product(rows, length, 2, terms * length, false);
        double[] in = random.doubles(1 + 2 * terms * length).toArray();
        for (boolean adding : new boolean[] {false, true}) {
            double[] expected = random.doubles(plain.outputLength()).toArray();
            double[] actual = expected.clone();
            plain.apply(in, 1, expected, 0, adding);
            compiled.apply(in, 1, actual, 0, adding);
            assertThat(actual).isEqualTo(expected);
        }
    }
}
