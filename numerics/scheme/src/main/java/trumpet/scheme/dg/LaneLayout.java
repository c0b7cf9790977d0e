package trumpet.scheme.dg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trumpet.kernels.Combination;
import trumpet.kernels.Lanes;
import trumpet.kernels.Transposes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Shape;

/**
 * How {@link Predictor} assigns DG nodes to vector lanes. A "block" here is the rows of one vector of nodes, whatever
 * the number of lanes. If N + 1 is a power of two and the element has enough nodes, those are consecutive nodes of one
 * element, whose stages then stay in the cache. Otherwise they are the same node of several elements.
 */
public final class LaneLayout {
    private final Method method;
    private final Shape shape;
    private final int nodesPerBlock;

    public LaneLayout(Method method) {
        this.method = method;
        shape = method.shape(Representation.NODES);
        boolean fits = Integer.bitCount(shape.x()) == 1 && shape.points() >= Lanes.COUNT;
        nodesPerBlock = fits ? Lanes.COUNT : 1;
    }

    /** The number of elements that are predicted together. */
    public int elements() {
        return Lanes.COUNT / nodesPerBlock;
    }

    int blocks() {
        return shape.points() / nodesPerBlock;
    }

    int blockLength() {
        return method.system().rows() * Lanes.COUNT;
    }

    /** Copies the leading rows of one element's nodes into a block. */
    void load(double[] state, int element, int block, double[] lanes, int at, int rows) {
        int width = method.width();
        Transposes.toLanes(state, block * nodesPerBlock * width, width, nodesPerBlock, lanes, at + element, rows);
    }

    /** The inverse of {@link #load}, for an element that starts at {@code to}. */
    void store(double[] lanes, int at, int rows, int element, int block, double[] state, int to) {
        int width = method.width();
        Transposes.fromLanes(
                lanes, at + element, rows, state, to + block * nodesPerBlock * width, width, nodesPerBlock);
    }

    /** The index along an axis of a block's first node. Blocks with the same one share a {@link #derivative}. */
    int place(int axis, int block) {
        return shape.index(block * nodesPerBlock, axis);
    }

    /**
     * The derivative Σⱼ Dᵢⱼ uⱼ along an axis at the nodes i of a block, with offsets counted from that block. A node j
     * in another lane is reached by a shifted load, with weight zero in the lanes for which that load brings no node of
     * their line. Such a load may read up to one vector outside the blocks. Each lane sums in the order of j, so the
     * bits do not depend on the layout.
     */
    Combination derivative(double[][] matrix, int axis, int block) {
        Map<Integer, double[]> terms = new LinkedHashMap<>();
        for (int distance = 1 - shape.x(); distance < shape.x(); distance++) {
            for (int lane = 0; lane < Lanes.COUNT; lane++) {
                int node = block * nodesPerBlock + lane % nodesPerBlock;
                int index = shape.index(node, axis);
                if (index + distance >= 0 && index + distance < shape.x()) {
                    int source = node + distance * shape.stride(axis);
                    int offset = (source / nodesPerBlock - block) * blockLength()
                            + source % nodesPerBlock
                            - lane % nodesPerBlock;
                    terms.computeIfAbsent(offset, key -> new double[Lanes.COUNT])[lane] =
                            matrix[index][index + distance];
                }
            }
        }
        return new Combination(
                List.copyOf(terms.values()),
                terms.keySet().stream().mapToInt(offset -> offset).toArray());
    }
}
