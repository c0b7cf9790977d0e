package trumpet.kernels;

import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Transposes data that is stored point by point into rows of lanes or into blocks, and back. A vector load that starts
 * n entries before a value has that value in lane n, so shifted loads and blends are enough. This avoids shuffles,
 * whose cost differs widely between CPUs.
 */
public final class Transposes {

    private static final int L = Lanes.COUNT;

    /** Four points move at a time. Narrower vectors leave them to scalar code. */
    private static final int GROUP = 4;

    private static final VectorMask<Double> LANE_1 = VectorMask.fromLong(S, 1 << 1);
    private static final VectorMask<Double> LANE_2 = VectorMask.fromLong(S, 1 << 2);
    private static final VectorMask<Double> LANE_3 = VectorMask.fromLong(S, 1 << 3);

    private Transposes() {}

    /** Puts point n into lane n, for the first {@code rows} rows. The points start {@code stride} apart. */
    public static void toLanes(double[] in, int from, int stride, int points, double[] lanes, int at, int rows) {
        if (points == GROUP) {
            simdSpread(in, from, stride, 3 * stride, lanes, at, rows);
            return;
        }
        for (int lane = 0; lane < points; lane++) {
            Lanes.spread(in, from + lane * stride, lanes, at + lane, rows);
        }
    }

    /** The inverse of {@link #toLanes}. */
    public static void fromLanes(double[] lanes, int at, int rows, double[] out, int to, int stride, int points) {
        if (points == GROUP && rows >= GROUP) {
            simdCollect(lanes, at, rows, out, to, stride, GROUP);
            return;
        }
        for (int lane = 0; lane < points; lane++) {
            Lanes.collect(lanes, at + lane, out, to + lane * stride, rows);
        }
    }

    /** Fills a block (see {@link Blocks}) from up to four points. What its spare places then hold is undefined. */
    public static void toBlock(double[] in, int from, int stride, int points, double[] block, int at, int rows) {
        // With three points, the last one also fills lane 3, and the loads read one entry past its rows.
        if (L >= GROUP && (points == GROUP || (points == GROUP - 1 && rows < stride))) {
            simdSpread(in, from, stride, (points - 1) * stride, block, at, rows);
            return;
        }
        for (int point = 0; point < points; point++) {
            for (int row = 0; row < rows; row++) {
                block[at + row * GROUP + point] = in[from + point * stride + row];
            }
        }
    }

    /** The inverse of {@link #toBlock}. */
    public static void fromBlock(double[] block, int at, int rows, double[] out, int to, int stride, int points) {
        if (L >= GROUP && rows >= GROUP) {
            simdCollect(block, at, rows, out, to, stride, points);
            return;
        }
        for (int point = 0; point < points; point++) {
            for (int row = 0; row < rows; row++) {
                out[to + point * stride + row] = block[at + row * GROUP + point];
            }
        }
    }

    /** Transposes four points. {@code last} is the offset of the fourth. */
    private static void simdSpread(double[] in, int from, int stride, int last, double[] lanes, int at, int rows) {
        for (int row = 0; row < bounded(rows); row++) {
            DoubleVector.fromArray(S, in, bounded(from) + row)
                    .blend(DoubleVector.fromArray(S, in, bounded(from + stride - 1) + row), LANE_1)
                    .blend(DoubleVector.fromArray(S, in, bounded(from + 2 * stride - 2) + row), LANE_2)
                    .blend(DoubleVector.fromArray(S, in, bounded(from + last - 3) + row), LANE_3)
                    .intoArray(lanes, bounded(at) + row * GROUP);
        }
    }

    /** Transposes back, four rows at a time. The last four may overlap the four before. */
    private static void simdCollect(double[] lanes, int at, int rows, double[] out, int to, int stride, int points) {
        for (int lane = 0; lane < points; lane++) {
            for (int group = 0; group < bounded(rows); group += GROUP) {
                int row = Math.min(group, rows - GROUP);
                int from = bounded(row * GROUP);
                DoubleVector.fromArray(S, lanes, bounded(at + lane) + from)
                        .blend(DoubleVector.fromArray(S, lanes, bounded(at + lane + GROUP - 1) + from), LANE_1)
                        .blend(DoubleVector.fromArray(S, lanes, bounded(at + lane + 2 * GROUP - 2) + from), LANE_2)
                        .blend(DoubleVector.fromArray(S, lanes, bounded(at + lane + 3 * GROUP - 3) + from), LANE_3)
                        .intoArray(out, to + lane * stride + row);
            }
        }
    }
}
