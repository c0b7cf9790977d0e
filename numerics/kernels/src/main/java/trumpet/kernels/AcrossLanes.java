package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Blocks.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The trace and the lift of a DG element on its two x faces. The four nodes of a line along x share one block, so these
 * sums go across the lanes, unlike those along y and z. Each method takes four lines, whose blocks are {@code stride}
 * apart, and one block of the face, with a place for each line. The sums are those of a {@link Combination}, bit for
 * bit.
 */
public final class AcrossLanes {
    private static final VectorMask<Double> LANE_1 = VectorMask.fromLong(S, 1 << 1);
    private static final VectorMask<Double> LANE_2 = VectorMask.fromLong(S, 1 << 2);
    private static final VectorMask<Double> LANE_3 = VectorMask.fromLong(S, 1 << 3);

    private AcrossLanes() {}

    /**
     * The trace: faceⱼ = Σᵢ wᵢ uⱼᵢ, with j the line and i the node on it. Vector loads read up to three entries past
     * the last block, so the array must have them.
     */
    public static void trace(double[] weights, double[] u, int at, int stride, double[] face, int to, int rows) {
        if (Blocks.GROUP == POINTS) {
            simdTrace(weights, u, at, stride, face, to, rows);
            return;
        }
        for (int place = 0; place < rows * POINTS; place++) {
            int from = at + place % POINTS * stride + place / POINTS * POINTS;
            double sum = u[from] * weights[0];
            for (int i = 1; i < POINTS; i++) {
                sum = Math.fma(u[from + i], weights[i], sum);
            }
            face[to + place] = sum;
        }
    }

    /** Shifted loads and blends gather node i of the four lines into one vector, as in {@link Transposes}. */
    private static void simdTrace(double[] weights, double[] u, int at, int stride, double[] face, int to, int rows) {
        DoubleVector w0 = DoubleVector.broadcast(S, weights[0]);
        DoubleVector w1 = DoubleVector.broadcast(S, weights[1]);
        DoubleVector w2 = DoubleVector.broadcast(S, weights[2]);
        DoubleVector w3 = DoubleVector.broadcast(S, weights[3]);
        int a = bounded(at);
        int b = bounded(at + stride - 1);
        int c = bounded(at + 2 * stride - 2);
        int d = bounded(at + 3 * stride - 3);
        for (int n = 0; n < bounded(rows * POINTS); n += POINTS) {
            DoubleVector sum = DoubleVector.fromArray(S, u, a + n)
                    .blend(DoubleVector.fromArray(S, u, b + n), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n), LANE_3)
                    .mul(w0);
            sum = DoubleVector.fromArray(S, u, a + n + 1)
                    .blend(DoubleVector.fromArray(S, u, b + n + 1), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n + 1), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n + 1), LANE_3)
                    .fma(w1, sum);
            sum = DoubleVector.fromArray(S, u, a + n + 2)
                    .blend(DoubleVector.fromArray(S, u, b + n + 2), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n + 2), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n + 2), LANE_3)
                    .fma(w2, sum);
            sum = DoubleVector.fromArray(S, u, a + n + 3)
                    .blend(DoubleVector.fromArray(S, u, b + n + 3), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n + 3), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n + 3), LANE_3)
                    .fma(w3, sum);
            sum.intoArray(face, bounded(to) + n);
        }
    }

    /** The lift: uⱼᵢ += wᵢ faceⱼ, with j the line and i the node on it. */
    public static void simdLift(double[] weights, double[] face, int from, double[] u, int at, int stride, int rows) {
        for (int place = 0; place < POINTS; place += Blocks.GROUP) {
            DoubleVector weight = DoubleVector.fromArray(S, weights, place);
            for (int block = 0; block < POINTS; block++) {
                int target = bounded(at + block * stride + place);
                int source = bounded(from + block);
                for (int n = 0; n < bounded(rows * POINTS); n += POINTS) {
                    DoubleVector.broadcast(S, face[source + n])
                            .fma(weight, DoubleVector.fromArray(S, u, target + n))
                            .intoArray(u, target + n);
                }
            }
        }
    }
}
