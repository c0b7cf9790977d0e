package trumpet.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CombinationTest {
    /** Scalar code with the same order of operations is what makes results independent of the vector width. */
    @Test
    void matchesScalarArithmeticBitForBit() {
        Random random = new Random(1);
        int length = 3 * Lanes.CACHE_LINE;
        for (int terms = 1; terms <= 19; terms++) {
            double[] weights = random.doubles(terms, 0.5, 2).toArray();
            double[] in = random.doubles(1 + terms * length).toArray();
            double[] set = new double[length];
            double[] added = random.doubles(length).toArray();
            double[] expectedAdded = added.clone();
            Combination.strided(weights, length).set(in, 1, set, 0, length);
            Combination.strided(weights, length).add(in, 1, added, 0, length);
            for (int i = 0; i < length; i++) {
                double expected = 0;
                for (int n = 0; n < terms; n++) {
                    expected = Math.fma(weights[n], in[1 + n * length + i], expected);
                    expectedAdded[i] = Math.fma(weights[n], in[1 + n * length + i], expectedAdded[i]);
                }
                assertThat(set[i]).isEqualTo(expected);
            }
            assertThat(added).isEqualTo(expectedAdded);
        }
    }

    @Test
    void findsAnyValueThatIsNotFinite() {
        double[] data = new double[2 * Lanes.CACHE_LINE];
        Arrays.fill(data, Double.MAX_VALUE);
        assertThat(VectorOps.simdIsFinite(data)).isTrue();
        for (int i = 0; i < data.length; i++) {
            double[] spoilt = data.clone();
            spoilt[i] = i % 2 == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
            assertThat(VectorOps.simdIsFinite(spoilt)).isFalse();
        }
    }

    @Test
    void wenoKeepsAParabolaAndIgnoresAJump() {
        int n = Lanes.CACHE_LINE;
        double[] out = new double[2 * n];
        Stencils.simdWeno(
                IntStream.range(0, 5 * n)
                        .mapToDouble(i -> 3 * (i / n - 2) + 2 * Math.pow(i / n - 2, 2))
                        .toArray(),
                2 * n,
                n,
                out,
                0,
                n,
                n);
        assertThat(new double[] {out[0], out[n]}).containsExactly(new double[] {3, 2}, within(1e-12));
        Stencils.simdWeno(
                IntStream.range(0, 5 * n).mapToDouble(i -> i / n > 2 ? 1 : 0).toArray(), 2 * n, n, out, 0, n, n);
        assertThat(new double[] {out[0], out[n]}).containsExactly(new double[] {0, 0}, within(1e-12));
    }
}
