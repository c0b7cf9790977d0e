package trumpet.scheme.element;

/** An element's solution within a step, before its neighbours have corrected it. Finer ones see the step in thirds. */
public interface Prediction {
    /** Writes the state at the start of a third of the step. */
    void stateAtThird(int third, double[] out, int to);

    /** Writes the state on a face, averaged over the step. */
    void trace(int face, double[] out, int to);

    /** The same in blocks, for a DG element that is held in them. */
    default void traceInBlocks(int face, double[] out, int to) {
        throw new UnsupportedOperationException("Only DG elements exchange traces in blocks");
    }

    void traceOverThird(int face, int third, double[] out, int to);
}
