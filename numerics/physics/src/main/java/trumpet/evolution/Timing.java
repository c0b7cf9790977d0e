package trumpet.evolution;

/**
 * When a run ends, how it steps, and where its steps must land.
 *
 * @param order the order in time of the DG predictor
 * @param twoStep whether the predictor reuses the last step's right-hand side
 * @param safety the fraction of the longest stable step that is taken
 * @param checkpointEvery steps land on its multiples; infinite for none
 * @param sharedLevels the levels up to this one all step with the coarsest level
 */
public record Timing(double end, int order, boolean twoStep, double safety, double checkpointEvery, int sharedLevels) {}
