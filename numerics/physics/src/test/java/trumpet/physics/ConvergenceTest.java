package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.scheme.SubcellScheme;

/** The gauge wave of amplitude 0.1 against its exact solution. */
class ConvergenceTest {
    /** The paper's Table I: for each degree, rows of the cells and the errors of K, ψ and α. */
    private static final Map<Integer, double[][]> TABLE = Map.of(
            2,
                    new double[][] {
                        {16, 8.5750e-5, 2.2393e-6, 1.3295e-5},
                        {32, 1.0324e-5, 2.8161e-7, 1.6711e-6},
                        {64, 1.2824e-6, 3.5259e-8, 2.0917e-7},
                        {128, 1.5878e-7, 4.4090e-9, 2.6151e-8}
                    },
            3,
                    new double[][] {
                        {16, 2.2685e-6, 2.8875e-8, 1.6887e-7},
                        {32, 1.4077e-7, 1.7569e-9, 1.0270e-8},
                        {64, 8.8059e-9, 1.0896e-10, 6.3690e-10},
                        {128, 5.4125e-10, 6.7922e-12, 3.9705e-11}
                    },
            4,
                    new double[][] {
                        {16, 7.1006e-8, 1.0155e-9, 5.9480e-9},
                        {24, 9.2795e-9, 1.3617e-10, 7.9688e-10},
                        {32, 2.2321e-9, 3.2513e-11, 1.9020e-10},
                        {64, 6.9099e-11, 1.0226e-12, 5.9794e-12}
                    },
            5,
                    new double[][] {
                        {8, 1.3232e-7, 1.2354e-9, 7.2339e-9},
                        {16, 2.0489e-9, 1.7720e-11, 1.0343e-10},
                        {24, 1.8116e-10, 1.5182e-12, 8.8570e-12},
                        {32, 3.2365e-11, 2.7118e-13, 1.5821e-12}
                    });

    private static double order(int cells, IntFunction<Problems> problem) {
        double order = Math.log(problem.apply(cells).error("alpha")
                        / problem.apply(2 * cells).error("alpha"))
                / Math.log(2);
        System.out.printf("order %.2f%n", order);
        return order;
    }

    /** In 1D, with the step that a cube of equal cells has at the default margin. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void tableOneIsMetAtFullOrder(int degree) {
        double[] previous = null;
        for (double[] row : TABLE.get(degree)) {
            Map<String, Double> errors = Problems.gaugeWave((int) row[0])
                    .with(p -> p.degree = degree)
                    .with(p -> p.safety /= 3)
                    .run()
                    .norms()
                    .orElseThrow()
                    .errors();
            double[] measured = {row[0], errors.get("K"), errors.get("psi"), errors.get("alpha")};
            System.out.printf(
                    "N = %d, %3.0f cells: %.2f %.2f %.2f of the paper's errors%n",
                    degree, row[0], measured[1] / row[1], measured[2] / row[2], measured[3] / row[3]);
            for (int n = 1; n < row.length; n++) {
                assertThat(measured[n]).isLessThan(1.1 * row[n]);
                if (previous != null) {
                    assertThat(Math.log(previous[n] / measured[n]) / Math.log(row[0] / previous[0]))
                            .isGreaterThan(degree + 0.8);
                }
            }
            previous = measured;
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 16", "2, 8", "4, 8", "5, 8", "6, 4", "7, 4"})
    void everyDegreeKeepsItsOrderAcrossALevel(int degree, int cells) {
        assertThat(order(
                        cells,
                        n -> Problems.gaugeWave(n)
                                .refine(Problems.box(0.25))
                                .with(p -> p.degree = degree)
                                .with(p -> p.end = 0.5)))
                .isGreaterThan(degree + 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aLowerOrderInTimeIsKeptAcrossALevel(int timeOrder) {
        assertThat(order(
                        16,
                        n -> Problems.gaugeWave(n)
                                .refine(Problems.box(0.25))
                                .with(p -> p.timeOrder = timeOrder)
                                .with(p -> p.end = 0.5)))
                .isGreaterThan(timeOrder - 0.2);
    }

    @Test
    void twoLevelsInThreeDimensionsKeepTheOrder() {
        assertThat(order(
                        8,
                        n -> Problems.gaugeWave(n, 3, 3)
                                .refine(Problems.box(0.25, 0.5 / n))
                                .refine(Problems.box(1.0 / 12, 0.5 / 3 / n))
                                .with(p -> p.halfWidths = new double[] {0.5, 1.5 / n, 1.5 / n})
                                .with(p -> p.end = 0.05)))
                .isCloseTo(4, within(0.5));
    }

    @Test
    void flatDirectionsChangeNothing() {
        double[] errors = Stream.of(new int[] {8}, new int[] {8, 2}, new int[] {8, 1, 2})
                .mapToDouble(cells -> Problems.gaugeWave(cells)
                        .with(p -> p.halfWidths = new double[] {0.5, 1e6, 1e6})
                        .with(p -> p.end = 0.25)
                        .error("alpha"))
                .toArray();
        assertThat(errors).containsExactly(new double[] {errors[0], errors[0], errors[0]}, within(1e-13));
    }

    /**
     * The subcells cover everything, meet DG, fill the fine level, or span both. Time limits fd5 to third order. Where
     * WENO ends, its dissipative flux of order h³ piles up in variables that do not move, over a width h^(3/4): order
     * 21/8 in L2. Minmod clips extrema, which leaves order 3/2.
     */
    @ParameterizedTest
    @CsvSource({"FD5, 3", "WENO3, 2.625", "TVD, 1.5"})
    void subcellsKeepTheirOrderAtEveryKindOfInterface(SubcellScheme scheme, double order) {
        for (double halfWidth : new double[] {0.25, 1}) {
            IntFunction<Problems> flat = n ->
                    Problems.gaugeWave(n).limit(scheme, Problems.box(halfWidth)).with(p -> p.end = 0.25);
            assertThat(order(16, flat)).isGreaterThan(order - 0.1);
            assertThat(order(16, n -> flat.apply(n).refine(Problems.box(0.25)))).isGreaterThan(order - 0.1);
        }
    }
}
