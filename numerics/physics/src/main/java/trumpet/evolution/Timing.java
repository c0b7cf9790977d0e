package trumpet.evolution;

import trumpet.scheme.DgStepping;

/**
 * When a run ends, how it steps, and where its steps must land.
 *
 * @param afterMerger the run ends this long after its first common horizon, if that is sooner; infinite for never
 * @param order the order in time of the DG predictor
 * @param safety the fraction of the longest stable step that is taken
 * @param checkpointEvery steps land on its multiples; infinite for none
 * @param sharedLevels the levels up to this one all step with the coarsest level
 */
public record Timing(
        double end,
        double afterMerger,
        int order,
        DgStepping stepping,
        double safety,
        double checkpointEvery,
        int sharedLevels) {
    /** The final time of a run that merges at the given time, which is infinite if it does not. */
    public double endGiven(double mergerTime) {
        return Math.min(end, mergerTime + afterMerger);
    }
}
