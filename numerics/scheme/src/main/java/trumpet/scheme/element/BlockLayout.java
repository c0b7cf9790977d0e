package trumpet.scheme.element;

import java.util.Arrays;
import trumpet.kernels.Blocks;
import trumpet.kernels.Lanes;
import trumpet.kernels.Transposes;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.AgglomerateBasis;
import trumpet.scheme.basis.Shape;

/** How a box of points is held in {@link Blocks}: each line along x fills whole blocks. Threads may share it. */
public final class BlockLayout {
    private final Shape shape;
    private final int rows;
    private final int width;
    private final int blockLength;
    private final int lineLength;
    private final int groupsPerLine;
    private final int[] places;
    /** For each set of mirrored axes, the factor ±1 of each entry of a block. */
    private final double[][] signs = new double[8][];

    private BlockLayout(Method method, Shape shape) {
        this.shape = shape;
        rows = method.system().rows();
        width = method.width();
        blockLength = Math.floorDiv(rows * Blocks.POINTS + Lanes.CACHE_LINE - 1, Lanes.CACHE_LINE) * Lanes.CACHE_LINE;
        lineLength = Blocks.needed(shape.x()) * blockLength;
        groupsPerLine = (shape.x() + Lanes.COUNT - 1) / Lanes.COUNT;
        places = new int[groups()];
        Arrays.setAll(places, n -> n / groupsPerLine * lineLength + place(n % groupsPerLine * Lanes.COUNT));
        for (int flips = 0; flips < signs.length; flips++) {
            double[] ofRows = new double[width];
            Arrays.fill(ofRows, 1);
            method.mirror(flips, ofRows, 0, width);
            signs[flips] = new double[blockLength];
            Arrays.setAll(signs[flips], n -> ofRows[n / Blocks.POINTS]);
        }
    }

    /** The layout of a face of DG nodes. The first of its two tangential axes takes the role of x. */
    public static BlockLayout ofFace(Method method) {
        return of(method, method.shape(Representation.NODES).with(2, 1));
    }

    /** The layout of an agglomerate's nodes, with the places of {@link AgglomerateBasis} along x. */
    public static BlockLayout ofAgglomerate(Method method) {
        return of(method, Shape.cube(AgglomerateBasis.NODES.size(), 3).with(0, AgglomerateBasis.PLACES));
    }

    /** The same for one of its faces, as in {@link #ofFace}. */
    public static BlockLayout ofAgglomerateFace(Method method) {
        return of(method, ofAgglomerate(method).shape.with(2, 1));
    }

    public static BlockLayout of(Method method, Shape shape) {
        return method.operator(shape, BlockLayout.class, () -> new BlockLayout(method, shape));
    }

    public Shape shape() {
        return shape;
    }

    public int blockLength() {
        return blockLength;
    }

    public int blocksPerLine() {
        return lineLength / blockLength;
    }

    public int length() {
        return lineLength * shape.y() * shape.z();
    }

    /** The length of the box when it is stored point by point. */
    int pointLength() {
        return shape.points() * width;
    }

    /** The number of groups in the box. */
    public int groups() {
        return groupsPerLine * shape.y() * shape.z();
    }

    /** The number of a group's first point. */
    public int firstPoint(int group) {
        return group / groupsPerLine * shape.x() + group % groupsPerLine * Lanes.COUNT;
    }

    /** The number of points in a group. The last group of a line may have spare places. */
    int pointsIn(int group) {
        return Math.min(Lanes.COUNT, shape.x() - group % groupsPerLine * Lanes.COUNT);
    }

    /** Where a group's first row starts, counted from the start of the box. */
    public int placeOfGroup(int group) {
        return places[group];
    }

    /** Fills {@code count} rows of lanes with a group. */
    public void toLanes(double[] blocks, int at, int group, double[] lanes, int to, int count) {
        Blocks.simdToLanes(blocks, at + places[group], lanes, to, count);
    }

    /** The inverse of {@link #toLanes}. */
    public void fromLanes(double[] lanes, int from, int count, double[] blocks, int at, int group) {
        Blocks.simdFromLanes(lanes, from, blocks, at + places[group], count);
    }

    boolean isFinite(double[] blocks, int at) {
        for (int group = 0; group < places.length; group++) {
            if (!Blocks.simdIsFinite(blocks, at + places[group], pointsIn(group), rows)) {
                return false;
            }
        }
        return true;
    }

    /** A view of a box of this layout that starts at {@code at}. */
    public BlockView view(double[] data, int at) {
        return new BlockView(data, at, lineLength, lineLength * shape.y(), 0);
    }

    /** The part of a box that starts at the given layer along an axis. */
    public BlockView from(BlockView whole, int axis, int layer) {
        int first = axis == 0
                ? whole.first() + layer / Blocks.POINTS * blockLength
                : whole.line(axis == 1 ? layer : 0, axis == 2 ? layer : 0);
        return new BlockView(
                whole.data(), first, whole.yStride(), whole.zStride(), axis == 0 ? layer % Blocks.POINTS : 0);
    }

    /** Fills the box from part of a grid that is stored point by point. The box's first point is at {@code from}. */
    public void load(double[] points, int from, Shape grid, double[] blocks, int at) {
        int block = at;
        for (int z = 0; z < shape.z(); z++) {
            for (int y = 0; y < shape.y(); y++) {
                for (int x = 0; x < shape.x(); x += Blocks.POINTS, block += blockLength) {
                    int point = from + ((z * grid.y() + y) * grid.x() + x) * width;
                    Transposes.toBlock(points, point, width, pointsFrom(x), blocks, block, rows);
                }
            }
        }
    }

    /** The inverse of {@link #load}, for a grid of the box's own shape. */
    public void store(double[] blocks, int at, double[] points, int to) {
        int block = at;
        for (int line = 0; line < shape.y() * shape.z(); line++) {
            for (int x = 0; x < shape.x(); x += Blocks.POINTS, block += blockLength) {
                Transposes.fromBlock(
                        blocks, block, rows, points, to + (line * shape.x() + x) * width, width, pointsFrom(x));
            }
        }
    }

    private int pointsFrom(int x) {
        return Math.min(Blocks.POINTS, shape.x() - x);
    }

    /**
     * Copies a view into a box of this layout. Bit n of {@code flips} mirrors axis n: it reverses the order of the
     * points, and negates the rows that are odd.
     */
    public void copy(BlockView source, int flips, double[] out, int to) {
        for (int z = 0, target = to; z < shape.z(); z++) {
            for (int y = 0; y < shape.y(); y++, target += lineLength) {
                int line =
                        source.line((flips & 2) == 0 ? y : shape.y() - 1 - y, (flips & 4) == 0 ? z : shape.z() - 1 - z);
                if ((flips & 1) == 1) {
                    reverse(source, line, out, target);
                } else if (source.shift() > 0) {
                    copyFirstBlock(source, line, out, target, Blocks.POINTS);
                } else {
                    System.arraycopy(source.data(), line, out, target, lineLength);
                }
                if (flips != 0) {
                    VectorOps.simdMultiply(signs[flips], out, target, lineLength);
                }
            }
        }
    }

    /** Negates the rows that are odd under a reflection. Bit n of {@code flips} mirrors axis n. */
    public void mirror(int flips, double[] blocks, int at) {
        if (flips != 0) {
            VectorOps.simdMultiply(signs[flips], blocks, at, length());
        }
    }

    /** Copies the first four points of a line to rows that start {@code stride} apart. */
    public void copyFirstBlock(BlockView source, int line, double[] out, int to, int stride) {
        if (source.shift() == 0) {
            Blocks.simdCopy(source.data(), line, out, to, stride, rows);
        } else {
            Blocks.simdCopyAcross(source.data(), line, line + blockLength, source.shift(), out, to, stride, rows);
        }
    }

    private void reverse(BlockView source, int line, double[] out, int to) {
        for (int x = 0; x < shape.x(); x++) {
            int from = line + place(source.shift() + shape.x() - 1 - x);
            int target = to + place(x);
            for (int row = 0; row < rows * Blocks.POINTS; row += Blocks.POINTS) {
                out[target + row] = source.data()[from + row];
            }
        }
    }

    /** Where the first row of a point lies within its line. */
    public int place(int x) {
        return x / Blocks.POINTS * blockLength + x % Blocks.POINTS;
    }
}
