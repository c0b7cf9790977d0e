package trumpet.scheme.exchange;

/**
 * What one patch sends another for one step. Within a JVM the data is the sender's buffer, which it does not write
 * again before the receiver has answered the next step.
 *
 * @param ofEquilibrium whether it belongs to the step of the equilibrium in a well-balanced run
 * @param step counts the steps of the coarser of the two patches
 */
public record BoundaryData(int from, int to, Kind kind, boolean ofEquilibrium, long step, double[] data) {
    /** What the data is. */
    public enum Kind {
        /** States from which subcell elements take their ghosts. */
        GHOSTS,
        /** Predicted states on faces, averaged over time. */
        TRACES,
        /** Face terms that a fine patch has summed over three steps for its coarse neighbour. */
        FACE_TERMS,
        /** For the limiter: the range of each element's watched variables at the start of the step. */
        RANGES,
        /** Which cells the limiter has found troubled. */
        FLAGS,
        /** Ghosts for the troubled cells. */
        LIMITER_GHOSTS,
        /** The traces of their recomputed steps, from which both sides correct the flux. */
        LIMITER_TRACES
    }
}
