package trumpet.scheme.patch;

/**
 * What one patch sends another for one step. Within a JVM the data is the sender's buffer, which it does not write
 * again before the receiver has answered the next step.
 *
 * @param step counts the steps of the coarser of the two patches
 */
public record Parcel(int from, int to, Kind kind, long step, double[] data) {
    /** What the data is. */
    public enum Kind {
        /** States from which subcell elements take their ghosts. */
        GHOSTS,
        /** Predicted states on faces, averaged over time. */
        TRACES,
        /** Face terms that a fine patch has summed over three steps for its coarse neighbour. */
        FACE_TERMS
    }
}
