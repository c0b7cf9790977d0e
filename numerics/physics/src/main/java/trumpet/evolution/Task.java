package trumpet.evolution;

/** What is to be done at the end of a coarse step. The order is part of the wire format. */
public enum Task {
    /** Norms of constraints and errors, and probes. */
    SERIES,
    CUTS,
    SLICE,
    VOLUME,
    WAVES,
    HORIZONS,
    /** The mesh may change, so no later step starts before this one is complete everywhere. */
    REGRID,
    CHECKPOINT,
    /** The hash of the state. */
    DIGEST
}
