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
 * How the predictor holds DG nodes in vector lanes, as blocks of rows with one node in each lane. Where lines of nodes
 * fit the vectors, a block is consecutive nodes of one element, whose stages then stay in the cache. Otherwise it is
 * the same node of several elements.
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

    /** The elements that are predicted together. */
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

    /** Blocks at the same place along an axis have the same {@link #derivative}. */
    int place(int axis, int block) {
        return shape.index(block * nodesPerBlock, axis);
    }

    /**
     * The derivative at a block, with offsets from that block. A node in another lane is reached by a shifted load,
     * which has weight zero in the lanes that it does not suit, and may reach up to one vector beyond the blocks. Each
     * lane sums its line in the same order in every layout.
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
