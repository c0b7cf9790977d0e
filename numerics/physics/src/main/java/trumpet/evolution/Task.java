package trumpet.evolution;

/** What is to be done at the end of a coarse step. The wire format has their ordinals. */
public enum Task {
    /** The time series get a row. */
    SERIES,
    /** The step ends at time 0, at a multiple of {@code checkpoint.every}, or at the end of the run. */
    LANDING,
    HORIZONS,
    /** The mesh may change before the next step. */
    REGRID,
    CHECKPOINT,
    /** The last state is measured for the summary. */
    CLOSING
}
