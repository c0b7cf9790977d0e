package trumpet.physics.run;

/**
 * When a run ends and where its steps must land.
 *
 * @param safety the share of the longest stable step that is taken
 * @param checkpointEvery steps land on its multiples; infinite for none
 */
public record Timing(double end, double safety, double checkpointEvery) {}
