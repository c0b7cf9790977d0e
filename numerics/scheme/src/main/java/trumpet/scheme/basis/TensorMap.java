package trumpet.scheme.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.kernels.Blocks;
import trumpet.kernels.Combination;
import trumpet.kernels.LaneProduct;
import trumpet.kernels.Lanes;
import trumpet.kernels.LinearPass;
import trumpet.kernels.Product;
import trumpet.kernels.VectorOps;

/** A linear map between grids of points that acts along each axis with a matrix of its own. Threads may share it. */
public final class TensorMap {
    /** Room for the intermediate grids of a map. It belongs to one thread. */
    public static final class Scratch {
        private final double[][] arrays = {new double[0], new double[0]};

        private double[] get(int pass, int length) {
            if (arrays[pass].length < Lanes.PAD + length) {
                arrays[pass] = new double[Lanes.PAD + length];
            }
            return arrays[pass];
        }
    }

    private final LinearPass[] passes;
    private final int outputLength;

    /** {@code matrices} gives the matrix of each of the first {@code dimensions} axes. */
    public TensorMap(int dimensions, int width, IntFunction<double[][]> matrices) {
        this(dimensions, width, matrices, false, false);
    }

    /** The width is the number of doubles in a point or, for grids in blocks, in a block. */
    private TensorMap(int dimensions, int width, IntFunction<double[][]> matrices, boolean hot, boolean inBlocks) {
        List<double[][]> all = IntStream.range(0, 3)
                .mapToObj(axis -> axis < dimensions ? matrices.apply(axis) : Transfer.identity(1))
                .toList();
        Shape shape = new Shape(all.get(0)[0].length, all.get(1)[0].length, all.get(2)[0].length);
        List<Integer> shrinkingFirst = Stream.of(2, 1, 0)
                .sorted(Comparator.comparingDouble(axis -> (double) all.get(axis).length / all.get(axis)[0].length))
                .toList();
        List<LinearPass> needed = new ArrayList<>();
        for (int axis : shrinkingFirst) {
            double[][] matrix = all.get(axis);
            if (!Arrays.deepEquals(matrix, Transfer.identity(matrix[0].length))) {
                needed.add(
                        inBlocks && axis == 0
                                ? new LaneProduct(matrix, shape.y() * shape.z(), width)
                                : product(matrix, axis, stored(shape, inBlocks), width, hot));
                shape = shape.with(axis, matrix.length);
            }
        }
        passes = needed.toArray(LinearPass[]::new);
        outputLength = stored(shape, inBlocks).points() * width;
    }

    private static Shape stored(Shape shape, boolean inBlocks) {
        return inBlocks ? shape.with(0, Blocks.needed(shape.x())) : shape;
    }

    private static Product product(double[][] matrix, int axis, Shape shape, int width, boolean hot) {
        int run = shape.stride(axis) * width;
        List<Combination> rows =
                Arrays.stream(matrix).map(row -> Combination.strided(row, run)).toList();
        int repeats = shape.points() / (shape.stride(axis) * shape.extent(axis));
        return new Product(rows, run, repeats, shape.extent(axis) * run, hot);
    }

    /** A map between grids that are held in {@link Blocks}. */
    public static TensorMap inBlocks(int dimensions, int blockLength, IntFunction<double[][]> matrices) {
        return new TensorMap(dimensions, blockLength, matrices, false, true);
    }

    /** The map along one axis of a grid in blocks. */
    public static TensorMap alongInBlocks(int axis, double[][] matrix, Shape grid, int blockLength) {
        return inBlocks(3, blockLength, onlyAlong(axis, matrix, grid));
    }

    /** The map that acts along one axis of a grid. */
    public static TensorMap along(int axis, double[][] matrix, Shape grid, int width) {
        return along(axis, matrix, grid, width, false);
    }

    /** A {@code hot} map is used often enough to repay compiling a loop for its shape; see {@link Product}. */
    public static TensorMap along(int axis, double[][] matrix, Shape grid, int width, boolean hot) {
        return new TensorMap(3, width, onlyAlong(axis, matrix, grid), hot, false);
    }

    private static IntFunction<double[][]> onlyAlong(int axis, double[][] matrix, Shape grid) {
        return other -> other == axis ? matrix : Transfer.identity(grid.extent(other));
    }

    public boolean isIdentity() {
        return passes.length == 0;
    }

    public int outputLength() {
        return outputLength;
    }

    public void set(double[] in, int from, double[] out, int to, Scratch scratch) {
        if (isIdentity()) {
            System.arraycopy(in, from, out, to, outputLength);
        } else {
            apply(in, from, out, to, scratch, false);
        }
    }

    public void add(double[] in, int from, double[] out, int to, Scratch scratch) {
        if (isIdentity()) {
            VectorOps.simdAdd(1, in, from, out, to, outputLength);
        } else {
            apply(in, from, out, to, scratch, true);
        }
    }

    /** Replaces the output, or adds to it. The map must not be the identity. */
    public void apply(double[] in, int from, double[] out, int to, Scratch scratch, boolean adding) {
        double[] source = in;
        int start = from;
        for (int n = 0; n + 1 < passes.length; n++) {
            double[] next = scratch.get(n, passes[n].outputLength());
            passes[n].apply(source, start, next, Lanes.PAD, false);
            source = next;
            start = Lanes.PAD;
        }
        passes[passes.length - 1].apply(source, start, out, to, adding);
    }
}
