package trumpet.scheme.dg;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import trumpet.kernels.Blocks;
import trumpet.kernels.Lanes;
import trumpet.kernels.NodalLifts;
import trumpet.kernels.NodalTraces;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.CentredFace;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.BlockState;
import trumpet.scheme.element.Operators;

/** The traces and lifts of {@link Operators} for DG nodes in blocks. Threads may share them. */
public final class BlockOperators {
    private record Key(int level) {}

    private final BlockLayout face;
    private final int rows;
    private final int variables;
    /** Of the lower face, then of the upper. */
    private final double[] edgeWeights;

    private final double[] shareWeights;
    /** By face. */
    private final double[][] liftWeights = new double[6][];

    private final double[][] lowLiftWeights = new double[6][];

    private BlockOperators(Method method, int level) {
        face = BlockLayout.ofFace(method);
        rows = method.system().rows();
        variables = method.system().variables();
        Basis basis = method.basis(Representation.NODES);
        edgeWeights = ofBothSides(basis::edgeWeights);
        shareWeights = ofBothSides(side -> method.faceShare(Representation.NODES, side));
        for (int number = 0; number < liftWeights.length; number++) {
            double width = method.domain().cellWidth(level, number / 2);
            liftWeights[number] = over(width, basis.lift(number % 2));
            lowLiftWeights[number] = over(width, CentredFace.lowLift(basis, number % 2));
        }
    }

    private static double[] ofBothSides(IntFunction<double[]> weights) {
        return IntStream.of(0, 1)
                .mapToObj(weights)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] over(double width, double[] weights) {
        return Arrays.stream(weights).map(weight -> weight / width).toArray();
    }

    public static BlockOperators of(Method method, int level) {
        return method.operator(new Key(level), BlockOperators.class, () -> new BlockOperators(method, level));
    }

    public BlockLayout face() {
        return face;
    }

    /** The distance between the four blocks of the element that lie behind one block of a face on this axis. */
    private int stride(int axis) {
        return axis == 2 ? face.length() : face.blockLength();
    }

    /** Where the first of those four starts. */
    private int behind(int axis, int block) {
        return block * (axis == 2 ? face.blockLength() : face.length());
    }

    /** Writes the traces on both faces of an axis. */
    void traces(int axis, double[] volume, int at, NodalTraces.Faces faces) {
        contract(edgeWeights, axis, volume, at, faces);
    }

    /** The same for the element's shares of the values on a {@link CentredFace}. */
    void shares(int axis, double[] volume, int at, NodalTraces.Faces faces) {
        contract(shareWeights, axis, volume, at, faces);
    }

    private void contract(double[] weights, int axis, double[] volume, int at, NodalTraces.Faces faces) {
        for (int block = 0; block < Blocks.POINTS; block++) {
            int from = at + behind(axis, block);
            int to = block * face.blockLength();
            if (axis == 0) {
                NodalTraces.overLanes(weights, volume, from, stride(axis), faces, to, rows);
            } else {
                NodalTraces.simdOverBlocks(weights, volume, from, stride(axis), faces, to, rows);
            }
        }
    }

    /** Adds the lift of a face term in blocks, already multiplied by Δt. {@code number} is that of the face. */
    public void lift(int number, double[] term, int from, BlockState state) {
        NodalLifts.Term blocks = new NodalLifts.Term(term, Blocks.POINTS, variables, 1);
        for (int group = 0; group < face.groups(); group++) {
            lift(number, group, blocks, from + face.placeOfGroup(group), state);
        }
    }

    /** The same for one group of the face, whose term starts at {@code from}. */
    public void lift(int number, int group, NodalLifts.Term term, int from, BlockState state) {
        lift(liftWeights[number], number / 2, group, term, from, state);
    }

    /** The same for the far side's term on a {@link CentredFace}. */
    public void liftLow(int number, int group, NodalLifts.Term term, int from, BlockState state) {
        lift(lowLiftWeights[number], number / 2, group, term, from, state);
    }

    private void lift(double[] weights, int axis, int group, NodalLifts.Term term, int from, BlockState state) {
        int point = group * Lanes.COUNT;
        int at = state.start() + behind(axis, point / Blocks.POINTS);
        int place = point % Blocks.POINTS;
        if (axis == 0) {
            NodalLifts.simdOverLanes(weights, term, from, state.memory, at + place * stride(axis), stride(axis));
        } else {
            NodalLifts.simdOverBlocks(weights, term, from, state.memory, at + place, stride(axis));
        }
    }
}
