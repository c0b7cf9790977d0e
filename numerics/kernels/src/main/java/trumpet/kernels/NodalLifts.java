package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;

/**
 * The lift uᵢ += wᵢ Δt D of a face term D to DG nodes in {@link Blocks}, for the lines behind one group of the face.
 * Their blocks are {@code stride} apart.
 */
public final class NodalLifts {
    /**
     * A face term, which can be read from blocks or straight from the frame of the Riemann solver.
     *
     * @param rowStride the distance between its rows
     * @param factor Δt, or 1 if the term includes it
     */
    public record Term(double[] data, int rowStride, int rows, double factor) {}

    private NodalLifts() {}

    /** Writes Δt D itself, to one group of a block. */
    public static void simdStore(Term term, int from, double[] block, int at) {
        DoubleVector factor = DoubleVector.broadcast(S, term.factor);
        double[] data = term.data;
        int source = from;
        for (int n = 0; n < bounded(term.rows * POINTS); n += POINTS, source += term.rowStride) {
            DoubleVector.fromArray(S, data, source).mul(factor).intoArray(block, bounded(at) + n);
        }
    }

    /** Along y or z, where block i holds node i of the lines. */
    public static void simdOverBlocks(double[] weights, Term term, int from, double[] u, int at, int stride) {
        DoubleVector w0 = DoubleVector.broadcast(S, weights[0] * term.factor);
        DoubleVector w1 = DoubleVector.broadcast(S, weights[1] * term.factor);
        DoubleVector w2 = DoubleVector.broadcast(S, weights[2] * term.factor);
        DoubleVector w3 = DoubleVector.broadcast(S, weights[3] * term.factor);
        double[] data = term.data;
        int a = bounded(at);
        int b = bounded(at + stride);
        int c = bounded(at + 2 * stride);
        int d = bounded(at + 3 * stride);
        int source = from;
        for (int n = 0; n < bounded(term.rows * POINTS); n += POINTS, source += term.rowStride) {
            DoubleVector value = DoubleVector.fromArray(S, data, source);
            value.fma(w0, DoubleVector.fromArray(S, u, a + n)).intoArray(u, a + n);
            value.fma(w1, DoubleVector.fromArray(S, u, b + n)).intoArray(u, b + n);
            value.fma(w2, DoubleVector.fromArray(S, u, c + n)).intoArray(u, c + n);
            value.fma(w3, DoubleVector.fromArray(S, u, d + n)).intoArray(u, d + n);
        }
    }

    /** Along x, where each block is one line. */
    public static void simdOverLanes(double[] weights, Term term, int from, double[] u, int at, int stride) {
        double[] data = term.data;
        for (int place = 0; place < POINTS; place += Lanes.COUNT) {
            DoubleVector weight = DoubleVector.fromArray(S, weights, place).mul(term.factor);
            for (int line = 0; line < Lanes.COUNT; line += 2) {
                int a = bounded(at + line * stride + place);
                int b = bounded(a + stride);
                int source = from + line;
                for (int n = 0; n < bounded(term.rows * POINTS); n += POINTS, source += term.rowStride) {
                    DoubleVector.broadcast(S, data[source])
                            .fma(weight, DoubleVector.fromArray(S, u, a + n))
                            .intoArray(u, a + n);
                    DoubleVector.broadcast(S, data[source + 1])
                            .fma(weight, DoubleVector.fromArray(S, u, b + n))
                            .intoArray(u, b + n);
                }
            }
        }
    }
}
