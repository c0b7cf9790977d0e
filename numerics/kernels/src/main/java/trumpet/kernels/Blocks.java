package trumpet.kernels;

import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Copies data that is held in blocks, which the {@linkplain trumpet.kernels package} describes. A block is the same on
 * every CPU: a vector of two lanes takes it in two groups.
 */
public final class Blocks {
    public static final int POINTS = 4;

    private static final double[] INDICES = {0, 1, 2, 3};

    private Blocks() {}

    /** The number of blocks that hold a line of this many points. */
    public static int needed(int points) {
        return (points + POINTS - 1) / POINTS;
    }

    /** Copies a group's rows into the lanes of a frame. */
    public static void simdToLanes(double[] blocks, int from, double[] lanes, int to, int rows) {
        for (int row = 0; row < bounded(rows); row++) {
            DoubleVector.fromArray(S, blocks, bounded(from) + row * POINTS)
                    .intoArray(lanes, bounded(to) + row * Lanes.COUNT);
        }
    }

    /** The inverse of {@link #simdToLanes}. */
    public static void simdFromLanes(double[] lanes, int from, double[] blocks, int to, int rows) {
        for (int row = 0; row < bounded(rows); row++) {
            DoubleVector.fromArray(S, lanes, bounded(from) + row * Lanes.COUNT)
                    .intoArray(blocks, bounded(to) + row * POINTS);
        }
    }

    /** Whether the first {@code points} places of a group are finite in all rows. The others are padding. */
    public static boolean simdIsFinite(double[] blocks, int at, int points, int rows) {
        DoubleVector zero = DoubleVector.zero(S);
        VectorMask<Double> spare = DoubleVector.broadcast(S, points - 0.5).lt(DoubleVector.fromArray(S, INDICES, 0));
        for (int row = 0; row < bounded(rows); row++) {
            DoubleVector value = DoubleVector.fromArray(S, blocks, bounded(at) + row * POINTS);
            if (!value.sub(value).blend(zero, spare).eq(zero).allTrue()) {
                return false;
            }
        }
        return true;
    }

    /** Copies a block, with the four values of each row starting {@code stride} after those of the row before. */
    public static void simdCopy(double[] blocks, int from, double[] out, int to, int stride, int rows) {
        for (int point = 0; point < POINTS; point += Lanes.COUNT) {
            for (int row = 0; row < bounded(rows); row++) {
                DoubleVector.fromArray(S, blocks, bounded(from + point) + row * POINTS)
                        .intoArray(out, bounded(to + point) + row * stride);
            }
        }
    }

    /** As {@link #simdCopy}, for four points that start at point {@code shift} of a block and end in the next one. */
    public static void simdCopyAcross(
            double[] blocks, int from, int next, int shift, double[] out, int to, int stride, int rows) {
        for (int point = 0; point < POINTS; point += Lanes.COUNT) {
            VectorMask<Double> inFirst =
                    DoubleVector.fromArray(S, INDICES, point).lt(DoubleVector.broadcast(S, (double) POINTS - shift));
            for (int row = 0; row < bounded(rows); row++) {
                DoubleVector.fromArray(S, blocks, bounded(next + point + shift - POINTS) + row * POINTS)
                        .blend(DoubleVector.fromArray(S, blocks, bounded(from + point + shift) + row * POINTS), inFirst)
                        .intoArray(out, bounded(to + point) + row * stride);
            }
        }
    }
}
