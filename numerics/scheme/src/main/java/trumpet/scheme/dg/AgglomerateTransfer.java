package trumpet.scheme.dg;

import static trumpet.scheme.basis.AgglomerateBasis.THIRDS;

import java.util.Arrays;
import java.util.List;
import trumpet.kernels.Blocks;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.basis.AgglomerateBasis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.TwoStepState;
import trumpet.scheme.element.Workspace;

/**
 * Moves a state between an agglomerate and its 27 elements, which are listed with x running fastest. It goes one axis
 * at a time, so that nine elements share the work along x, and three that along y.
 */
public final class AgglomerateTransfer {
    public static final PerThread<AgglomerateTransfer> OWN = new PerThread<>(AgglomerateTransfer::new);

    private final Method method;
    private final TensorMap.Scratch scratch;

    /** By axis, and by the third along it. */
    private final TensorMap[][] toThird = new TensorMap[3][THIRDS];

    private final TensorMap[][] fromThird = new TensorMap[3][THIRDS];

    /** The state on one third along x, and on one third of that along y. */
    private final double[] slab;

    private final double[] column;

    private AgglomerateTransfer(Workspace workspace) {
        method = workspace.method();
        scratch = workspace.scratch();
        BlockLayout layout = BlockLayout.ofAgglomerate(method);
        Shape shape = layout.shape();
        for (int axis = 0; axis < 3; axis++) {
            for (int third = 0; third < THIRDS; third++) {
                double[][] split = AgglomerateBasis.toThird(third);
                double[][] fit = AgglomerateBasis.fitToThird(third);
                toThird[axis][third] =
                        along(axis, axis == 0 ? AgglomerateBasis.fromPlaces(split) : split, shape, layout);
                fromThird[axis][third] = along(axis, axis == 0 ? AgglomerateBasis.toPlaces(fit) : fit, shape, layout);
            }
            shape = shape.with(axis, Blocks.POINTS);
        }
        slab = new double[Lanes.PAD + toThird[0][0].outputLength()];
        column = new double[Lanes.PAD + toThird[1][0].outputLength()];
    }

    /** The map along one axis of a grid in blocks. */
    static TensorMap along(int axis, double[][] matrix, Shape grid, BlockLayout layout) {
        return TensorMap.inBlocks(
                3, layout.blockLength(), other -> other == axis ? matrix : Transfer.identity(grid.extent(other)));
    }

    /** Fits the agglomerate's state, from {@link Lanes#PAD} on, to the elements. */
    public void gather(List<Element> elements, double[] state) {
        Arrays.fill(state, Lanes.PAD, Lanes.PAD + fromThird[0][0].outputLength(), 0);
        for (int x = 0; x < THIRDS; x++) {
            Arrays.fill(slab, 0);
            for (int y = 0; y < THIRDS; y++) {
                Arrays.fill(column, 0);
                for (int z = 0; z < THIRDS; z++) {
                    double[] nodes = at(elements, x, y, z).blocks(method).memory;
                    fromThird[2][z].add(nodes, Lanes.PAD, column, Lanes.PAD, scratch);
                }
                fromThird[1][y].add(column, Lanes.PAD, slab, Lanes.PAD, scratch);
            }
            fromThird[0][x].add(slab, Lanes.PAD, state, Lanes.PAD, scratch);
        }
    }

    /** Projects the agglomerate's state onto the elements, whose own last steps then count no more. */
    public void scatter(double[] state, List<Element> elements) {
        for (int x = 0; x < THIRDS; x++) {
            toThird[0][x].set(state, Lanes.PAD, slab, Lanes.PAD, scratch);
            for (int y = 0; y < THIRDS; y++) {
                toThird[1][y].set(slab, Lanes.PAD, column, Lanes.PAD, scratch);
                for (int z = 0; z < THIRDS; z++) {
                    Element element = at(elements, x, y, z);
                    TwoStepState nodes = (TwoStepState) element.blocks(method);
                    toThird[2][z].set(column, Lanes.PAD, nodes.memory, Lanes.PAD, scratch);
                    nodes.forgetPast();
                    element.dropCopy();
                }
            }
        }
    }

    private static Element at(List<Element> elements, int x, int y, int z) {
        return elements.get(x + THIRDS * (y + THIRDS * z));
    }
}
