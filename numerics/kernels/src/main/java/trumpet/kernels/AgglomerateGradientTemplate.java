package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;

/** The code of {@link NodalGradient#ofAgglomerate}; see {@link Templates}. */
final class AgglomerateGradientTemplate extends NodalGradient {
    private static final Form FORM = Templates.form(MethodHandles.lookup(), Form.class);
    private static final int ROWS = FORM.rows();
    private static final int SKIPPED = FORM.skipped();
    private static final int L = Lanes.COUNT;
    private static final int NODES = 7;
    private static final int PLACES = 2 * POINTS;
    private static final int BLOCK = FORM.blockLength();
    private static final int Y = 2 * BLOCK;
    private static final int Z = NODES * Y;
    private static final int MATRIX = PLACES * PLACES;

    AgglomerateGradientTemplate() {}

    @Override
    public void simdApply(double[] matrices, double[] u, int at, int node, double[] frame, int to) {
        int x = node % PLACES;
        int y = node / PLACES % NODES;
        int z = node / (PLACES * NODES);
        int along = x / POINTS * BLOCK + x % POINTS;
        simdAlongX(matrices, x, u, at + y * Y + z * Z, along, frame, to);
        simdAcross(matrices, MATRIX + y, u, at + along + z * Z, Y, frame, to + 2 * ROWS * L);
        simdAcross(matrices, 2 * MATRIX + z, u, at + along + y * Y, Z, frame, to + 3 * ROWS * L);
    }

    private static void simdAlongX(double[] matrices, int x, double[] u, int line, int along, double[] frame, int to) {
        DoubleVector w0 = DoubleVector.fromArray(S, matrices, x);
        DoubleVector w1 = DoubleVector.fromArray(S, matrices, x + PLACES);
        DoubleVector w2 = DoubleVector.fromArray(S, matrices, x + 2 * PLACES);
        DoubleVector w3 = DoubleVector.fromArray(S, matrices, x + 3 * PLACES);
        DoubleVector w4 = DoubleVector.fromArray(S, matrices, x + 4 * PLACES);
        DoubleVector w5 = DoubleVector.fromArray(S, matrices, x + 5 * PLACES);
        DoubleVector w6 = DoubleVector.fromArray(S, matrices, x + 6 * PLACES);
        for (int row = 0; row < ROWS; row++) {
            int in = bounded(line) + row * POINTS;
            int out = bounded(to) + row * L;
            DoubleVector.fromArray(S, u, bounded(line + along) + row * POINTS).intoArray(frame, out);
            DoubleVector sum = DoubleVector.broadcast(S, u[in]).mul(w0);
            sum = DoubleVector.broadcast(S, u[in + 1]).fma(w1, sum);
            sum = DoubleVector.broadcast(S, u[in + 2]).fma(w2, sum);
            sum = DoubleVector.broadcast(S, u[in + 3]).fma(w3, sum);
            sum = DoubleVector.broadcast(S, u[in + BLOCK + 1]).fma(w4, sum);
            sum = DoubleVector.broadcast(S, u[in + BLOCK + 2]).fma(w5, sum);
            DoubleVector.broadcast(S, u[in + BLOCK + 3]).fma(w6, sum).intoArray(frame, out + ROWS * L);
        }
    }

    private static void simdAcross(double[] matrices, int entry, double[] u, int at, int stride, double[] out, int to) {
        DoubleVector w0 = DoubleVector.broadcast(S, matrices[entry]);
        DoubleVector w1 = DoubleVector.broadcast(S, matrices[entry + PLACES]);
        DoubleVector w2 = DoubleVector.broadcast(S, matrices[entry + 2 * PLACES]);
        DoubleVector w3 = DoubleVector.broadcast(S, matrices[entry + 3 * PLACES]);
        DoubleVector w4 = DoubleVector.broadcast(S, matrices[entry + 4 * PLACES]);
        DoubleVector w5 = DoubleVector.broadcast(S, matrices[entry + 5 * PLACES]);
        DoubleVector w6 = DoubleVector.broadcast(S, matrices[entry + 6 * PLACES]);
        for (int row = SKIPPED; row < ROWS; row++) {
            int in = row * POINTS;
            DoubleVector sum = DoubleVector.fromArray(S, u, bounded(at) + in).mul(w0);
            sum = DoubleVector.fromArray(S, u, bounded(at + stride) + in).fma(w1, sum);
            sum = DoubleVector.fromArray(S, u, bounded(at + 2 * stride) + in).fma(w2, sum);
            sum = DoubleVector.fromArray(S, u, bounded(at + 3 * stride) + in).fma(w3, sum);
            sum = DoubleVector.fromArray(S, u, bounded(at + 4 * stride) + in).fma(w4, sum);
            sum = DoubleVector.fromArray(S, u, bounded(at + 5 * stride) + in).fma(w5, sum);
            DoubleVector.fromArray(S, u, bounded(at + 6 * stride) + in)
                    .fma(w6, sum)
                    .intoArray(out, bounded(to) + row * L);
        }
    }
}
