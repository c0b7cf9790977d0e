package trumpet.scheme.dg;

import static trumpet.scheme.basis.AgglomerateBasis.THIRDS;
import static trumpet.scheme.basis.TensorMap.alongInBlocks;

import java.util.List;
import trumpet.kernels.Blocks;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.basis.AgglomerateBasis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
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
                toThird[axis][third] = alongInBlocks(
                        axis, axis == 0 ? AgglomerateBasis.fromPlaces(split) : split, shape, layout.blockLength());
                fromThird[axis][third] = alongInBlocks(
                        axis, axis == 0 ? AgglomerateBasis.toPlaces(fit) : fit, shape, layout.blockLength());
            }
            shape = shape.with(axis, Blocks.POINTS);
        }
        slab = new double[Lanes.PAD + toThird[0][0].outputLength()];
        column = new double[Lanes.PAD + toThird[1][0].outputLength()];
    }

    /** Fits the agglomerate's state, from {@link Lanes#PAD} on, to the elements. */
    public void gather(List<Element> elements, double[] state) {
        for (int x = 0; x < THIRDS; x++) {
            for (int y = 0; y < THIRDS; y++) {
                for (int z = 0; z < THIRDS; z++) {
                    double[] nodes = at(elements, x, y, z).blocks(method).memory;
                    fromThird[2][z].apply(nodes, Lanes.PAD, column, Lanes.PAD, scratch, z > 0);
                }
                fromThird[1][y].apply(column, Lanes.PAD, slab, Lanes.PAD, scratch, y > 0);
            }
            fromThird[0][x].apply(slab, Lanes.PAD, state, Lanes.PAD, scratch, x > 0);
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
