package trumpet.scheme.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.kernels.Combination;
import trumpet.kernels.Runs;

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

    private record Pass(Combination[] rows, int columns, int run, int blocks) {
        int outputLength() {
            return rows.length * run * blocks;
        }

        void apply(double[] in, int from, double[] out, int to, boolean adding) {
            for (int block = 0; block < blocks; block++) {
                int source = from + block * columns * run;
                for (int i = 0; i < rows.length; i++) {
                    int target = to + (block * rows.length + i) * run;
                    if (adding) {
                        rows[i].add(in, source, out, target, run);
                    } else {
                        rows[i].set(in, source, out, target, run);
                    }
                }
            }
        }
    }

    private final Pass[] passes;
    private final int outputLength;

    /** {@code matrices} gives the matrix of each of the first {@code dimensions} axes. */
    public TensorMap(int dimensions, int width, IntFunction<double[][]> matrices) {
        List<double[][]> all = IntStream.range(0, 3)
                .mapToObj(axis -> axis < dimensions ? matrices.apply(axis) : Transfer.identity(1))
                .toList();
        Shape shape = new Shape(all.get(0)[0].length, all.get(1)[0].length, all.get(2)[0].length);
        List<Integer> shrinkingFirst = Stream.of(2, 1, 0)
                .sorted(Comparator.comparingDouble(axis -> (double) all.get(axis).length / all.get(axis)[0].length))
                .toList();
        List<Pass> needed = new ArrayList<>();
        for (int axis : shrinkingFirst) {
            double[][] matrix = all.get(axis);
            if (!Arrays.deepEquals(matrix, Transfer.identity(matrix[0].length))) {
                int run = shape.stride(axis) * width;
                Combination[] rows = Arrays.stream(matrix)
                        .map(row -> Combination.strided(row, run))
                        .toArray(Combination[]::new);
                needed.add(new Pass(
                        rows, shape.extent(axis), run, shape.points() / (shape.stride(axis) * shape.extent(axis))));
                shape = shape.with(axis, matrix.length);
            }
        }
        passes = needed.toArray(Pass[]::new);
        outputLength = shape.points() * width;
    }

    /** The map that acts along one axis of a grid. */
    public static TensorMap along(int axis, double[][] matrix, Shape grid, int width) {
        return new TensorMap(3, width, other -> other == axis ? matrix : Transfer.identity(grid.extent(other)));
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
            Runs.simdAdd(1, in, from, out, to, outputLength);
        } else {
            apply(in, from, out, to, scratch, true);
        }
    }

    private void apply(double[] in, int from, double[] out, int to, Scratch scratch, boolean adding) {
        double[] source = in;
        int start = from;
        for (int n = 0; n + 1 < passes.length; n++) {
            double[] next = scratch.get(n, passes[n].outputLength());
            passes[n].apply(source, start, next, 0, false);
            source = next;
            start = 0;
        }
        passes[passes.length - 1].apply(source, start, out, to, adding);
    }
}
