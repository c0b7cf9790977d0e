package trumpet.scheme.dg;

import java.util.Arrays;
import trumpet.kernels.AcrossLanes;
import trumpet.kernels.Blocks;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.BlockState;
import trumpet.scheme.element.Operators;

/** The traces and lifts of {@link Operators} for DG nodes in blocks. Threads may share them. */
public final class BlockOperators {
    private record Key(int level) {}

    private final BlockLayout face;
    private final int rows;
    private final int variables;
    /** By face. */
    private final double[][] edgeWeights = new double[6][];

    private final double[][] liftWeights = new double[6][];
    private final TensorMap[] traces = new TensorMap[6];
    private final TensorMap[] lifts = new TensorMap[6];

    private BlockOperators(Method method, int level) {
        face = BlockLayout.ofFace(method);
        rows = method.system().rows();
        variables = method.system().variables();
        Basis basis = method.basis(Representation.NODES);
        Shape lines = method.shape(Representation.NODES).with(0, 1);
        for (int number = 0; number < traces.length; number++) {
            double width = method.domain().cellWidth(level, number / 2);
            edgeWeights[number] = basis.edgeWeights(number % 2);
            liftWeights[number] = Arrays.stream(basis.lift(number % 2))
                    .map(weight -> weight / width)
                    .toArray();
            if (number >= 2) {
                double[][] column = Arrays.stream(liftWeights[number])
                        .mapToObj(weight -> new double[] {weight})
                        .toArray(double[][]::new);
                double[][] row = {edgeWeights[number]};
                traces[number] = TensorMap.along(number / 2, row, lines, face.blockLength(), true);
                lifts[number] = TensorMap.along(number / 2, column, lines, face.blockLength(), true);
            }
        }
    }

    public static BlockOperators of(Method method, int level) {
        return method.operator(new Key(level), BlockOperators.class, () -> new BlockOperators(method, level));
    }

    public BlockLayout face() {
        return face;
    }

    void trace(int number, double[] volume, int at, double[] out, int to, TensorMap.Scratch scratch) {
        if (number >= 2) {
            traces[number].set(volume, at, out, to, scratch);
            return;
        }
        int length = face.blockLength();
        for (int z = 0; z < Blocks.POINTS; z++) {
            AcrossLanes.trace(edgeWeights[number], volume, at + z * face.length(), length, out, to + z * length, rows);
        }
    }

    /** Adds the lift of a face term, already multiplied by Δt, to the state. {@code number} is that of the face. */
    public void lift(int number, double[] term, int from, BlockState state, TensorMap.Scratch scratch) {
        if (number >= 2) {
            lifts[number].add(term, from, state.memory, state.start(), scratch);
            return;
        }
        int length = face.blockLength();
        for (int z = 0; z < Blocks.POINTS; z++) {
            AcrossLanes.simdLift(
                    liftWeights[number],
                    term,
                    from + z * length,
                    state.memory,
                    state.start() + z * face.length(),
                    length,
                    variables);
        }
    }
}
