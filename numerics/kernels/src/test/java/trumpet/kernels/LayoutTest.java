package trumpet.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 8})
    void aCompiledProductEqualsItsCombinations(int terms) {
        int length = 2 * Lanes.WIDEST;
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
