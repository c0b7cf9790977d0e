package trumpet.kernels;

import java.util.List;

/**
 * The fast path of a {@link Product}: a loop that is compiled for one shape of matrix and grid (see {@link Templates}).
 * It is for the few operators that dominate the time of a simulation. The results are those of a {@link Combination},
 * bit for bit.
 */
abstract class MatrixLoop {
    /** The most terms in a sum: a line of nodes at the highest degree. */
    static final int MOST_TERMS = 10;

    /**
     * The shape of a {@link Product}, whose comment has the formula.
     *
     * @param offsets where each term's run starts, counted from that of the first term
     * @param length the length of a run
     * @param rows the rows of the matrix
     * @param repeats how often the matrix is applied
     * @param repeatStride how far the input moves on from one application to the next
     */
    record Form(List<Integer> offsets, int length, int rows, int repeats, int repeatStride, boolean adding) {}

    MatrixLoop() {}

    static MatrixLoop of(Form form) {
        return Templates.copy("MatrixLoopTemplate", form, MatrixLoop.class);
    }

    /** The weights are ordered by row of the matrix, then by term, then by lane. */
    abstract void simdApply(double[] weights, double[] in, int from, double[] out, int to);
}
