package trumpet.scheme.patch;

/**
 * What a patch has found during one coarse step.
 *
 * @param stableStep the longest step of the coarsest level that would have been stable throughout
 * @param recomputed the troubled cells, counted once for each of their steps
 * @param repairs the points that had to be made physical
 */
public record StepReport(double stableStep, long recomputed, long repairs) {}
