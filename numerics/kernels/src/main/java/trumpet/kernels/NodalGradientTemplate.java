package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;

/** The code of every {@link NodalGradient}; see {@link Templates}. */
final class NodalGradientTemplate extends NodalGradient {
    private static final Form FORM = Templates.form(MethodHandles.lookup(), Form.class);
    private static final int ROWS = FORM.rows();
    private static final int SKIPPED = FORM.skipped();
    private static final int L = Lanes.COUNT;
    private static final int Y = FORM.blockLength();
    private static final int Z = POINTS * Y;
    private static final int MATRIX = POINTS * POINTS;

    NodalGradientTemplate() {}

    @Override
    public void simdApply(double[] matrices, double[] u, int at, int node, double[] frame, int to) {
        int x = node % POINTS;
        int y = node / POINTS % POINTS;
        int z = node / MATRIX;
        simdAlongX(matrices, x, u, at + y * Y + z * Z, frame, to);
        simdAcross(matrices, y, z, u, at + x, frame, to);
    }

    private static void simdAlongX(double[] matrices, int x, double[] u, int block, double[] frame, int to) {
        DoubleVector w0 = DoubleVector.fromArray(S, matrices, x);
        DoubleVector w1 = DoubleVector.fromArray(S, matrices, x + POINTS);
        DoubleVector w2 = DoubleVector.fromArray(S, matrices, x + 2 * POINTS);
        DoubleVector w3 = DoubleVector.fromArray(S, matrices, x + 3 * POINTS);
        for (int row = 0; row < ROWS; row++) {
            int in = bounded(block) + row * POINTS;
            int out = bounded(to) + row * L;
            DoubleVector.fromArray(S, u, bounded(block + x) + row * POINTS).intoArray(frame, out);
            DoubleVector sum = DoubleVector.broadcast(S, u[in]).mul(w0);
            sum = DoubleVector.broadcast(S, u[in + 1]).fma(w1, sum);
            sum = DoubleVector.broadcast(S, u[in + 2]).fma(w2, sum);
            DoubleVector.broadcast(S, u[in + 3]).fma(w3, sum).intoArray(frame, out + ROWS * L);
        }
    }

    private static void simdAcross(double[] matrices, int y, int z, double[] u, int at, double[] frame, int to) {
        DoubleVector y0 = DoubleVector.broadcast(S, matrices[MATRIX + y]);
        DoubleVector y1 = DoubleVector.broadcast(S, matrices[MATRIX + y + POINTS]);
        DoubleVector y2 = DoubleVector.broadcast(S, matrices[MATRIX + y + 2 * POINTS]);
        DoubleVector y3 = DoubleVector.broadcast(S, matrices[MATRIX + y + 3 * POINTS]);
        DoubleVector z0 = DoubleVector.broadcast(S, matrices[2 * MATRIX + z]);
        DoubleVector z1 = DoubleVector.broadcast(S, matrices[2 * MATRIX + z + POINTS]);
        DoubleVector z2 = DoubleVector.broadcast(S, matrices[2 * MATRIX + z + 2 * POINTS]);
        DoubleVector z3 = DoubleVector.broadcast(S, matrices[2 * MATRIX + z + 3 * POINTS]);
        int lineY = bounded(at + z * Z);
        int lineZ = bounded(at + y * Y);
        for (int row = SKIPPED; row < ROWS; row++) {
            int in = row * POINTS;
            int out = bounded(to) + row * L;
            DoubleVector sum = DoubleVector.fromArray(S, u, lineY + in).mul(y0);
            sum = DoubleVector.fromArray(S, u, lineY + in + Y).fma(y1, sum);
            sum = DoubleVector.fromArray(S, u, lineY + in + 2 * Y).fma(y2, sum);
            DoubleVector.fromArray(S, u, lineY + in + 3 * Y).fma(y3, sum).intoArray(frame, out + 2 * ROWS * L);
            sum = DoubleVector.fromArray(S, u, lineZ + in).mul(z0);
            sum = DoubleVector.fromArray(S, u, lineZ + in + Z).fma(z1, sum);
            sum = DoubleVector.fromArray(S, u, lineZ + in + 2 * Z).fma(z2, sum);
            DoubleVector.fromArray(S, u, lineZ + in + 3 * Z).fma(z3, sum).intoArray(frame, out + 3 * ROWS * L);
        }
    }
}
