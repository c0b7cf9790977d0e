package trumpet.ops.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.ops.casefile.CaseFile;
import trumpet.scheme.mesh.Mesh;

class TimeLeftTest {
    /** Nearly all the work is around the holes, so the merger halves it. */
    private static final String BINARY = """
            initial-data.punctures = [{ mass = 0.5, position = [%1$s, 0, 0], momentum = [0, %2$s, 0] }
                                      { mass = 0.5, position = [-%1$s, 0, 0], momentum = [0, -%2$s, 0] }]
            mesh { cells = [8, 4, 4], lower = [-12, -6, -6], upper = [12, 6, 6], shared-levels = 0 }
            mesh.refine = [{ level = 2, around-punctures = 1 }]
            subcells.regions = [{ around-punctures = 1 }]
            time.end = %3$s
            """;

    private static RunState at(Problem problem, int step, double time) {
        RunState initial = RunState.initial(problem);
        return new RunState(step, time, initial.counts(), List.of(), initial.holes(), null);
    }

    /** At t = 2, for a pace of 10 s a unit of time. */
    private static double secondsLeft(double end) {
        Problem problem = CaseFile.parse(BINARY.formatted(6, 0, end)).problem();
        Mesh mesh = problem.initialMesh();
        TimeLeft left = new TimeLeft(problem);
        assertThat(left.after(at(problem, 0, 0), mesh, 0)).isNull();
        assertThat(left.after(at(problem, 10, 1), mesh, 500)).isNull();
        return left.after(at(problem, 20, 2), mesh, 510);
    }

    /** The holes fall together in π/2 √(12³ / 2.04) = 46. */
    @Test
    void theTimeAfterAMergerIsCheaper() {
        assertThat(secondsLeft(40)).isCloseTo(380, withinPercentage(1e-6));
        assertThat(secondsLeft(248)).isCloseTo(460 + 2000 / 2.0, withinPercentage(2));
    }

    /** Peters gives 781 M for equal masses at a separation of 10 M; a fall would take 35 M. */
    @Test
    void anOrbitTakesFarLongerThanAFall() {
        Problem problem = CaseFile.parse(BINARY.formatted(5, 0.096, 1).replace("mass", "adm-mass"))
                .problem();
        assertThat(new TimeLeft(problem).expectedMerger(at(problem, 0, 0))).isBetween(781.0, 1000.0);
    }
}
