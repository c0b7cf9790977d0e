package trumpet.scheme.element;

/** An element's solution within a step, before its neighbours have corrected it. Finer ones see the step in thirds. */
public interface Prediction {
    /** Writes the state at the start of a third of the step. */
    void stateAtThird(int third, double[] out, int to);

    /** Writes the state on a face, averaged over the step. */
    void trace(int face, double[] out, int to);

    void traceOverThird(int face, int third, double[] out, int to);
}
