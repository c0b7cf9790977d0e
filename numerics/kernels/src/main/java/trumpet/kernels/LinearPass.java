package trumpet.kernels;

/** A matrix that acts along one axis of a grid of points. */
public interface LinearPass {
    int outputLength();

    /** Replaces the output, or adds to it. */
    void apply(double[] in, int from, double[] out, int to, boolean adding);
}
