package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;

/**
 * A matrix applied along x to lines of points in {@link Blocks}: outᵢ = Σⱼ Mᵢⱼ inⱼ. Since x runs through the lanes,
 * each inⱼ is broadcast, and multiplies a column of the matrix. Threads may share it.
 */
public final class LaneProduct implements LinearPass {
    private final int inputs;
    private final int inputBlocks;
    private final int outputBlocks;
    private final int lines;
    private final int blockLength;
    /** For each output block and each input j, the entries Mᵢⱼ of the block's four points i, padded with zeros. */
    private final double[] columns;

    private final double[] zeros;

    public LaneProduct(double[][] matrix, int lines, int blockLength) {
        this.lines = lines;
        this.blockLength = blockLength;
        inputs = matrix[0].length;
        inputBlocks = Blocks.needed(inputs);
        outputBlocks = Blocks.needed(matrix.length);
        columns = new double[outputBlocks * inputBlocks * POINTS * POINTS];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < inputs; j++) {
                columns[(i / POINTS * inputBlocks * POINTS + j) * POINTS + i % POINTS] = matrix[i][j];
            }
        }
        zeros = new double[Lanes.PAD + blockLength];
    }

    @Override
    public int outputLength() {
        return lines * outputBlocks * blockLength;
    }

    @Override
    public void apply(double[] in, int from, double[] out, int to, boolean adding) {
        for (int block = 0; block < lines * outputBlocks; block++) {
            for (int source = 0; source < inputBlocks; source++) {
                boolean fresh = source == 0 && !adding;
                for (int place = 0; place < POINTS; place += Lanes.COUNT) {
                    int target = to + block * blockLength + place;
                    simdAdd(
                            (block % outputBlocks * inputBlocks + source) * POINTS * POINTS + place,
                            in,
                            from + (block / outputBlocks * inputBlocks + source) * blockLength,
                            Math.min(POINTS, inputs - source * POINTS) - 1,
                            fresh ? zeros : out,
                            fresh ? Lanes.PAD : target,
                            out,
                            target);
                }
            }
        }
    }

    /**
     * out = base + Σⱼ Mᵢⱼ inⱼ over the points j of one input block. Its places after {@code last} are padding that may
     * hold NaN, so they are not read.
     */
    private void simdAdd(int column, double[] in, int from, int last, double[] base, int at, double[] out, int to) {
        DoubleVector w0 = DoubleVector.fromArray(S, columns, column);
        DoubleVector w1 = DoubleVector.fromArray(S, columns, column + POINTS);
        DoubleVector w2 = DoubleVector.fromArray(S, columns, column + 2 * POINTS);
        DoubleVector w3 = DoubleVector.fromArray(S, columns, column + 3 * POINTS);
        int in0 = bounded(from);
        int in1 = bounded(from + Math.min(1, last));
        int in2 = bounded(from + Math.min(2, last));
        int in3 = bounded(from + last);
        for (int n = 0; n < bounded(blockLength); n += POINTS) {
            DoubleVector sum = DoubleVector.fromArray(S, base, bounded(at) + n);
            sum = DoubleVector.broadcast(S, in[in0 + n]).fma(w0, sum);
            sum = DoubleVector.broadcast(S, in[in1 + n]).fma(w1, sum);
            sum = DoubleVector.broadcast(S, in[in2 + n]).fma(w2, sum);
            DoubleVector.broadcast(S, in[in3 + n]).fma(w3, sum).intoArray(out, bounded(to) + n);
        }
    }
}
