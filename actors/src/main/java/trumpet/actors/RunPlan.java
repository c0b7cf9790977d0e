package trumpet.actors;

import java.time.Duration;
import trumpet.evolution.Simulation;

/**
 * A case, ready to run.
 *
 * @param checkpointInterval the longest wall time between checkpoints
 * @param wallLimit the run stops this long after its launch
 */
public record RunPlan(
        Simulation simulation,
        Duration checkpointInterval,
        int checkpointsKept,
        Duration wallLimit,
        Duration stallTimeout) {}
