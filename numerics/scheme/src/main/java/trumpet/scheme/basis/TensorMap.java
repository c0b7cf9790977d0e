package trumpet.scheme.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.kernels.Combination;
import trumpet.kernels.Product;
import trumpet.kernels.VectorOps;

/** A linear map between grids of points that acts along each axis with a matrix of its own. Threads may share it. */
public final class TensorMap {
    /** Room for the intermediate grids of a map. It belongs to one thread. */
    public static final class Scratch {
        private final double[][] arrays = {new double[0], new double[0]};

        private double[] get(int pass, int length) {
            if (arrays[pass].length < length) {
                arrays[pass] = new double[length];
            }
            return arrays[pass];
        }
    }

    private final Product[] passes;
    private final int outputLength;

    /** {@code matrices} gives the matrix of each of the first {@code dimensions} axes. */
    public TensorMap(int dimensions, int width, IntFunction<double[][]> matrices) {
        this(dimensions, width, matrices, false);
    }

    private TensorMap(int dimensions, int width, IntFunction<double[][]> matrices, boolean hot) {
        List<double[][]> all = IntStream.range(0, 3)
                .mapToObj(axis -> axis < dimensions ? matrices.apply(axis) : Transfer.identity(1))
                .toList();
        Shape shape = new Shape(all.get(0)[0].length, all.get(1)[0].length, all.get(2)[0].length);
        List<Integer> shrinkingFirst = Stream.of(2, 1, 0)
                .sorted(Comparator.comparingDouble(axis -> (double) all.get(axis).length / all.get(axis)[0].length))
                .toList();
        List<Product> needed = new ArrayList<>();
        for (int axis : shrinkingFirst) {
            double[][] matrix = all.get(axis);
            if (!Arrays.deepEquals(matrix, Transfer.identity(matrix[0].length))) {
                int run = shape.stride(axis) * width;
                List<Combination> rows = Arrays.stream(matrix)
                        .map(row -> Combination.strided(row, run))
                        .toList();
                int blocks = shape.points() / (shape.stride(axis) * shape.extent(axis));
                needed.add(new Product(rows, run, blocks, shape.extent(axis) * run, hot));
                shape = shape.with(axis, matrix.length);
            }
        }
        passes = needed.toArray(Product[]::new);
        outputLength = shape.points() * width;
    }

    /** The map that acts along one axis of a grid. */
    public static TensorMap along(int axis, double[][] matrix, Shape grid, int width) {
        return along(axis, matrix, grid, width, false);
    }

    /** A map that is {@code hot} is worth loops of its own; see {@link Product}. */
    public static TensorMap along(int axis, double[][] matrix, Shape grid, int width, boolean hot) {
        return new TensorMap(3, width, other -> other == axis ? matrix : Transfer.identity(grid.extent(other)), hot);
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

    private void apply(double[] in, int from, double[] out, int to, Scratch scratch, boolean adding) {
        double[] source = in;
        int start = from;
        for (int n = 0; n + 1 < passes.length; n++) {
            double[] next = scratch.get(n, passes[n].outputLength());
            passes[n].set(source, start, next, 0);
            source = next;
            start = 0;
        }
        passes[passes.length - 1].apply(source, start, out, to, adding);
    }
}
