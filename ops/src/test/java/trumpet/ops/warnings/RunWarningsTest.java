package trumpet.ops.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import trumpet.ops.casefile.CaseFile;

class RunWarningsTest {
    private static final String BINARY = """
            initial-data.punctures = [{ mass = 0.5, position = [0.3, 0, 0] }, { mass = 0.5, position = [-0.3, 0, 0] }]
            """;

    /** The distinct headlines for a search every 5 up to t = 300. */
    private static List<String> headlines(DoubleFunction<List<RunWarnings.Hole>> search) {
        RunWarnings watch = new RunWarnings(CaseFile.parse(BINARY).problem());
        return IntStream.rangeClosed(0, 60)
                .boxed()
                .flatMap(n -> watch.seeSearch(5.0 * n, search.apply(5.0 * n)).stream())
                .map(Warning::headline)
                .distinct()
                .toList();
    }

    /** The first hole has the given mass and spin, and the second is steady. */
    private static List<RunWarnings.Hole> pair(double separation, double mass, double spin) {
        return List.of(
                new RunWarnings.Hole(1, new double[] {separation, 0, 0}, mass, spin),
                new RunWarnings.Hole(2, new double[3], 0.5, 0.3));
    }

    /** It merges at t = 200, after tides have changed the first hole by 4%, and rings down. */
    private static List<RunWarnings.Hole> merger(double t) {
        if (t < 200) {
            double separation = 7 * Math.pow(1 - t / 195.1, 0.25);
            double tide = separation < 2 ? 0.04 : 0;
            return pair(separation, 0.5 * (1 + tide), 0.46 - tide);
        }
        double ringing = Math.exp((200 - t) / 6);
        return List.of(new RunWarnings.Hole(3, new double[3], 0.95 - 0.06 * ringing, 0.69 + 0.1 * ringing));
    }

    @Test
    void aGoodRunIsSilent() {
        assertThat(headlines(t -> pair(10, 0.5 + 5e-4 * Math.sin(t / 30), 0.46 + 0.003 * Math.sin(t / 20))))
                .isEmpty();
        assertThat(headlines(RunWarningsTest::merger)).isEmpty();
    }

    @Test
    void junkRadiationMayLowerAHighSpinAtFirstOnly() {
        assertThat(headlines(t -> pair(10, 0.506 - 0.006 * Math.exp(-t / 4), 0.9 + 0.03 * Math.exp(-t / 4))))
                .isEmpty();
        assertThat(headlines(t -> pair(10, 0.5, t < 100 ? 0.93 : 0.92))).containsExactly("the spin of hole 1 drifts");
    }

    @Test
    void aDriftIsNamed() {
        assertThat(headlines(t -> pair(10, 0.5, 0.471 + 0.0165 * Math.min(1, t / 60))))
                .containsExactly("the spin of hole 1 drifts");
        assertThat(headlines(t -> pair(10, 0.5 - 1.5e-5 * t, 0))).containsExactly("the mass of hole 1 drifts");
        assertThat(headlines(t -> t < 280 ? merger(t) : List.of(new RunWarnings.Hole(3, new double[3], 0.96, 0.69))))
                .containsExactly("the mass of the final hole drifts");
    }

    @Test
    void aHorizonIsLostOnlyWhileItShouldExist() {
        assertThat(headlines(t -> t == 15 ? merger(t).subList(0, 1) : merger(t)))
                .containsExactly("the horizon of hole 2 is lost");
        assertThat(headlines(t -> t == 250 ? List.of() : merger(t))).containsExactly("the common horizon is lost");
    }

    /** Gas of D = 1.25 enters at 0.6, and none leaves. */
    @Test
    void restMassThatFlowsInIsNotPutDownToRepairs() {
        RunWarnings watch = new RunWarnings(CaseFile.parse(
                        "initial-data { type = riemann, left.v = 0.6 }, mesh { cells = [8], boundary = outflow }")
                .problem());
        assertThat(watch.seeMatter(0, 1.125, 0)).isEmpty();
        assertThat(watch.seeMatter(0.1, 1.2, 10)).isEmpty();
        assertThat(watch.seeMatter(0.2, 1.3, 10)).as("a gain without repairs").isEmpty();
        assertThat(watch.seeMatter(0.3, 1.375 + 0.0225, 20))
                .map(Warning::line)
                .singleElement()
                .asString()
                .contains("20 repairs", "2.00%");
    }
}
