package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The traces Σᵢ wᵢ uᵢ of DG nodes in {@link Blocks} on two opposite faces, from one reading of the nodes. Each method
 * takes four blocks that are {@code stride} apart, and writes one block of each face. The weights are the four of the
 * lower face, then the four of the upper.
 */
public final class NodalTraces {
    private static final VectorMask<Double> LANE_1 = VectorMask.fromLong(S, 1 << 1);
    private static final VectorMask<Double> LANE_2 = VectorMask.fromLong(S, 1 << 2);
    private static final VectorMask<Double> LANE_3 = VectorMask.fromLong(S, 1 << 3);

    /** Where the blocks of the two faces start. */
    public record Faces(double[] lower, int lowerAt, double[] upper, int upperAt) {}

    private NodalTraces() {}

    /** Along y or z, where block i holds node i of four lines. {@code to} is the offset within each face. */
    public static void simdOverBlocks(double[] weights, double[] u, int at, int stride, Faces faces, int to, int rows) {
        DoubleVector l0 = DoubleVector.broadcast(S, weights[0]);
        DoubleVector l1 = DoubleVector.broadcast(S, weights[1]);
        DoubleVector l2 = DoubleVector.broadcast(S, weights[2]);
        DoubleVector l3 = DoubleVector.broadcast(S, weights[3]);
        DoubleVector h0 = DoubleVector.broadcast(S, weights[4]);
        DoubleVector h1 = DoubleVector.broadcast(S, weights[5]);
        DoubleVector h2 = DoubleVector.broadcast(S, weights[6]);
        DoubleVector h3 = DoubleVector.broadcast(S, weights[7]);
        double[] lower = faces.lower;
        double[] upper = faces.upper;
        int lowerAt = bounded(faces.lowerAt + to);
        int upperAt = bounded(faces.upperAt + to);
        for (int n = 0; n < bounded(rows * POINTS); n += Lanes.COUNT) {
            DoubleVector u0 = DoubleVector.fromArray(S, u, bounded(at) + n);
            DoubleVector u1 = DoubleVector.fromArray(S, u, bounded(at + stride) + n);
            DoubleVector u2 = DoubleVector.fromArray(S, u, bounded(at + 2 * stride) + n);
            DoubleVector u3 = DoubleVector.fromArray(S, u, bounded(at + 3 * stride) + n);
            u3.fma(l3, u2.fma(l2, u1.fma(l1, u0.mul(l0)))).intoArray(lower, lowerAt + n);
            u3.fma(h3, u2.fma(h2, u1.fma(h1, u0.mul(h0)))).intoArray(upper, upperAt + n);
        }
    }

    /**
     * Along x, where each block is one line, so that the sum goes across the lanes. Vector loads read up to three
     * entries past the last block, so the array must have them.
     */
    public static void overLanes(double[] weights, double[] u, int at, int stride, Faces faces, int to, int rows) {
        if (Lanes.COUNT == POINTS) {
            simdOverLanes(weights, u, at, stride, faces, to, rows);
            return;
        }
        for (int place = 0; place < rows * POINTS; place++) {
            int from = at + place % POINTS * stride + place / POINTS * POINTS;
            faces.lower[faces.lowerAt + to + place] = sum(weights, 0, u, from);
            faces.upper[faces.upperAt + to + place] = sum(weights, POINTS, u, from);
        }
    }

    private static double sum(double[] weights, int first, double[] u, int from) {
        double sum = u[from] * weights[first];
        for (int i = 1; i < POINTS; i++) {
            sum = Math.fma(u[from + i], weights[first + i], sum);
        }
        return sum;
    }

    /** Shifted loads and blends gather node i of the four lines into one vector, as in {@link Transposes}. */
    private static void simdOverLanes(double[] weights, double[] u, int at, int stride, Faces faces, int to, int rows) {
        DoubleVector l0 = DoubleVector.broadcast(S, weights[0]);
        DoubleVector l1 = DoubleVector.broadcast(S, weights[1]);
        DoubleVector l2 = DoubleVector.broadcast(S, weights[2]);
        DoubleVector l3 = DoubleVector.broadcast(S, weights[3]);
        DoubleVector h0 = DoubleVector.broadcast(S, weights[4]);
        DoubleVector h1 = DoubleVector.broadcast(S, weights[5]);
        DoubleVector h2 = DoubleVector.broadcast(S, weights[6]);
        DoubleVector h3 = DoubleVector.broadcast(S, weights[7]);
        double[] lower = faces.lower;
        double[] upper = faces.upper;
        int lowerAt = bounded(faces.lowerAt + to);
        int upperAt = bounded(faces.upperAt + to);
        int a = bounded(at);
        int b = bounded(at + stride - 1);
        int c = bounded(at + 2 * stride - 2);
        int d = bounded(at + 3 * stride - 3);
        for (int n = 0; n < bounded(rows * POINTS); n += POINTS) {
            DoubleVector u0 = DoubleVector.fromArray(S, u, a + n)
                    .blend(DoubleVector.fromArray(S, u, b + n), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n), LANE_3);
            DoubleVector u1 = DoubleVector.fromArray(S, u, a + n + 1)
                    .blend(DoubleVector.fromArray(S, u, b + n + 1), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n + 1), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n + 1), LANE_3);
            DoubleVector u2 = DoubleVector.fromArray(S, u, a + n + 2)
                    .blend(DoubleVector.fromArray(S, u, b + n + 2), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n + 2), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n + 2), LANE_3);
            DoubleVector u3 = DoubleVector.fromArray(S, u, a + n + 3)
                    .blend(DoubleVector.fromArray(S, u, b + n + 3), LANE_1)
                    .blend(DoubleVector.fromArray(S, u, c + n + 3), LANE_2)
                    .blend(DoubleVector.fromArray(S, u, d + n + 3), LANE_3);
            u3.fma(l3, u2.fma(l2, u1.fma(l1, u0.mul(l0)))).intoArray(lower, lowerAt + n);
            u3.fma(h3, u2.fma(h2, u1.fma(h1, u0.mul(h0)))).intoArray(upper, upperAt + n);
        }
    }
}
