package trumpet.scheme.dg;

import java.util.Arrays;
import java.util.function.Function;
import trumpet.kernels.Blocks;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.NodalGradient;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.AgglomerateBasis;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.element.BlockLayout;

/** Evaluates the RHS at DG nodes in blocks, with the derivatives of their own polynomial. It belongs to one thread. */
final class BlockRhs {
    final BlockLayout layout;

    private final Method method;
    private final NodalGradient gradient;

    /** The derivative matrices for cells of unit width, as {@link NodalGradient} takes them. */
    private final double[] unitMatrices;

    /** The same for {@link #level}. */
    private final double[] matrices;

    private int level = -1;

    private BlockRhs(
            Method method, BlockLayout layout, Function<NodalGradient.Form, NodalGradient> kind, double[][]... byAxis) {
        this.method = method;
        this.layout = layout;
        gradient = kind.apply(new NodalGradient.Form(
                method.system().rows(), method.system().undifferentiatedRows(), layout.blockLength()));
        int size = layout.blocksPerLine() * Blocks.POINTS;
        unitMatrices = new double[byAxis.length * size * size];
        for (int axis = 0; axis < byAxis.length; axis++) {
            for (int i = 0; i < byAxis[axis].length; i++) {
                for (int j = 0; j < byAxis[axis][i].length; j++) {
                    unitMatrices[(axis * size + j) * size + i] = byAxis[axis][i][j];
                }
            }
        }
        matrices = new double[unitMatrices.length];
    }

    static BlockRhs ofElement(Method method) {
        double[][] slopes = Transfer.derivative(method.basis(Representation.NODES), 1);
        BlockLayout layout = BlockLayout.of(method, method.shape(Representation.NODES));
        return new BlockRhs(method, layout, NodalGradient::of, slopes, slopes, slopes);
    }

    static BlockRhs ofAgglomerate(Method method) {
        double[][] slopes = Transfer.derivative(AgglomerateBasis.NODES, AgglomerateBasis.THIRDS);
        return new BlockRhs(
                method,
                BlockLayout.ofAgglomerate(method),
                NodalGradient::ofAgglomerate,
                AgglomerateBasis.toPlaces(slopes),
                slopes,
                slopes);
    }

    /** Turns to the cells of a level. */
    void setLevel(int wanted) {
        if (wanted != level) {
            level = wanted;
            Arrays.setAll(matrices, n -> unitMatrices[n] / method.domain().cellWidth(level, 3 * n / matrices.length));
        }
    }

    /** Evaluates the RHS for one group of nodes, and leaves it in the frame. */
    void evaluate(double[] state, int at, int group, Frame rhs) {
        gradient.simdApply(matrices, state, at, group * Lanes.COUNT, rhs.data(), rhs.input(0));
        rhs.run();
    }
}
