package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.scheme.SubcellScheme;

/** The gauge wave of amplitude 0.1 against its exact solution. */
class ConvergenceTest {
    private static double order(int cells, IntFunction<Problems> problem) {
        double order = Math.log(problem.apply(cells).error("alpha")
                        / problem.apply(2 * cells).error("alpha"))
                / Math.log(2);
        System.out.printf("order %.2f%n", order);
        return order;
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
                .isCloseTo(degree + 1, within(0.2));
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

    /** The wave crosses a level, which the coarse elements meet in thirds of their steps. */
    @Test
    void theTwoStepPredictorIsOfSecondOrder() {
        IntFunction<Problems> wave = n -> Problems.gaugeWave(n, 1, 1)
                .refine(Problems.box(0.125, 1e6))
                .with(p -> p.halfWidths = new double[] {0.5, 1e6, 1e6})
                .with(p -> p.timeOrder = 2)
                .with(p -> p.twoStep = true)
                .with(p -> p.end = 0.1);
        assertThat(order(16, wave)).isCloseTo(2, within(0.2));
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
     * The subcells cover everything, meet DG, fill the fine level, or span both. Time limits differences to third
     * order. Where WENO ends, its dissipative flux of order h³ piles up in variables that do not move, over a width
     * h^(3/4): order 21/8 in L2. Minmod clips extrema, which leaves order 3/2.
     */
    @ParameterizedTest
    @CsvSource({"FD8, 3", "FD5, 3", "WENO3, 2.625", "TVD, 1.5"})
    void subcellsKeepTheirOrderAtEveryKindOfInterface(SubcellScheme scheme, double order) {
        for (double halfWidth : new double[] {0.25, 1}) {
            IntFunction<Problems> flat = n ->
                    Problems.gaugeWave(n).limit(scheme, Problems.box(halfWidth)).with(p -> p.end = 0.25);
            assertThat(order(16, flat)).isGreaterThan(order - 0.1);
            assertThat(order(16, n -> flat.apply(n).refine(Problems.box(0.25)))).isGreaterThan(order - 0.1);
        }
    }

    /** With short steps, what remains is the dissipation, δ⁸u/h. */
    @Test
    void fd8IsOfSeventhOrderInSpace() {
        IntFunction<Problems> wave = n -> Problems.gaugeWave(n)
                .limit(SubcellScheme.FD8, Problems.box(1))
                .with(p -> p.end = 0.1)
                .with(p -> p.safety = 0.01);
        assertThat(order(6, wave)).isGreaterThan(6.8);
    }

    /** Level 1 steps with level 0, and level 2 three times as often. */
    @ParameterizedTest
    @CsvSource({"0.0625", "1"})
    void levelsThatShareAStepKeepTheOrder(double subcellHalfWidth) {
        IntFunction<Problems> wave = n -> Problems.gaugeWave(n)
                .refine(Problems.box(0.25))
                .refine(Problems.box(0.125))
                .limit(SubcellScheme.FD8, Problems.box(subcellHalfWidth))
                .with(p -> p.sharedLevels = 1)
                .with(p -> p.end = 0.25);
        assertThat(order(16, wave)).isGreaterThan(2.9);
    }
}
