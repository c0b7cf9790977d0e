package trumpet.physics.diagnostics;

import java.util.List;
import trumpet.scheme.patch.StepReport;

/**
 * What a run has done so far.
 *
 * @param recomputed the element steps that the limiter took again on subcells
 * @param repairs the points that had to be made physical
 */
public record Counts(long elementUpdates, long recomputed, long repairs) {
    public Counts plus(long updates, List<StepReport> reports) {
        return new Counts(
                elementUpdates + updates,
                recomputed + reports.stream().mapToLong(StepReport::recomputed).sum(),
                repairs + reports.stream().mapToLong(StepReport::repairs).sum());
    }
}
