package trumpet.kernels;

import java.util.List;

/**
 * A matrix applied to runs of an array, by a loop that is compiled for its shape alone (see {@link Templates}). It is
 * for the few operators that dominate a run. The results are those of a {@link Combination}, bit for bit.
 */
abstract class MatrixLoop {
    /** The most terms in a sum: a line of nodes at the highest degree. */
    static final int MOST_TERMS = 10;

    /**
     * For each block and each row of the matrix, a run of the output is the weighted sum of runs of the input.
     *
     * @param offsets where each term's run starts, after the first term's
     * @param blockStride the distance between blocks of the input; the output's runs follow each other
     */
    record Form(List<Integer> offsets, int length, int rows, int blocks, int blockStride, boolean adding) {}

    MatrixLoop() {}

    static MatrixLoop of(Form form) {
        return Templates.copy("MatrixLoopTemplate", form, MatrixLoop.class);
    }

    /** The weights are by row, term and lane. */
    abstract void simdApply(double[] weights, double[] in, int from, double[] out, int to);
}
