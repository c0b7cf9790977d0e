package trumpet.actors.supervisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.StepControl;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.holes.Holes;
import trumpet.proto.Wire;

/** The order of holds, steps and regrids that two nodes are sent. */
class RegridsTest {
    private static final double STABLE = 0.01;

    private final Problem problem =
            CaseFile.parse("initial-data.type = gauge-wave, mesh.cells = [16]").problem();
    private final Holes holes = Holes.initial(List.of());
    private final StepControl control = new StepControl(problem, RunState.initial(problem), true);
    private final List<String> sent = new ArrayList<>();
    private final Deque<StepOrder> ordered = new ArrayDeque<>();
    private final Regrids regrids = new Regrids(
            control, 2, envelope -> sent.add(envelope.getContentCase().name()), true);

    /** Orders steps 0 to 2, completes 0 and 1, and leaves the regrid after step 2 due. */
    RegridsTest() {
        proceed();
        completeStep();
        completeStep();
        assertThat(sent).containsExactly("0", "1", "2");
        sent.clear();
    }

    private void proceed() {
        regrids.advance(true);
        for (Optional<StepOrder> next = control.nextOrder(false); next.isPresent(); next = control.nextOrder(false)) {
            ordered.add(next.get());
            sent.add(Long.toString(next.get().step()));
            if (next.get().has(Task.REGRID)) {
                regrids.due(next.get());
            }
        }
    }

    private void completeStep() {
        StepOrder order = ordered.removeFirst();
        assertThat(regrids.allowCompleting(order)).isTrue();
        control.complete(STABLE, Counts.NONE, holes, regrids.completed(order));
        proceed();
    }

    private void forecast(long step) {
        regrids.forecast(new GenerationEvent.RegridForecast(step, Set.of(0)));
        proceed();
    }

    private void decide(boolean foreseen) {
        Wire.Regrid message = Wire.Regrid.newBuilder().setStep(2).build();
        regrids.decided(
                new GenerationEvent.RegridDecision(problem.initialMesh(), Map.of(), message, true, foreseen, true, 0));
        proceed();
    }

    private void nodesReady(double stableStep) {
        regrids.nodeReady(stableStep);
        regrids.nodeReady(Double.POSITIVE_INFINITY);
        proceed();
    }

    @Test
    void withAForecastStepsGoOnAndTheRegridIsSentBeforeItsStepIsComplete() {
        forecast(2);
        decide(true);
        assertThat(sent).containsExactly("HOLD", "3", "4", "REGRID");
        completeStep();
        assertThat(regrids.allowCompleting(ordered.getFirst())).isFalse();
        nodesReady(STABLE);
        completeStep();
    }

    @Test
    void withoutOneTheNextStepWaitsAndIsShortenedForTheNewElements() {
        decide(false);
        assertThat(sent).isEmpty();
        completeStep();
        assertThat(sent).containsExactly("REGRID");
        nodesReady(STABLE / 3);
        assertThat(ordered.getFirst().end() - ordered.getFirst().start()).isLessThan(STABLE / 3);
        // Nor is the next forecast used, since that could happen again.
        forecast(4);
        assertThat(sent).containsExactly("REGRID", "3", "4");
    }

    @Test
    void aChangeBeyondTheForecastIsNeverSent() {
        forecast(2);
        assertThatThrownBy(() -> decide(false)).isInstanceOf(StepControl.UnforeseenRegridException.class);
        assertThat(sent).doesNotContain("REGRID");
    }

    @Test
    void stepsThatWereOrderedTooLongForTheNewElementsAreNeverCompleted() {
        forecast(2);
        decide(true);
        completeStep();
        assertThatThrownBy(() -> nodesReady(STABLE / 3)).isInstanceOf(StepControl.UnforeseenRegridException.class);
    }
}
