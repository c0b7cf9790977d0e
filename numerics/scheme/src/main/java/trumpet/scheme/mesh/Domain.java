package trumpet.scheme.mesh;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trumpet.scheme.basis.Shape;

/**
 * The full box, its coarsest cells, and what lies beyond it. The length of {@code cells} is the number of dimensions.
 *
 * @param boundaries one for each face, numbered as in {@link Cell#across}
 */
public record Domain(double[] lower, double[] upper, int[] cells, List<Boundary> boundaries, Symmetry symmetry) {
    public int dimensions() {
        return cells.length;
    }

    public double centre(int axis) {
        return axis < dimensions() ? 0.5 * (lower[axis] + upper[axis]) : 0;
    }

    /** The width of a level's cells along the axis on which it is least. */
    public double leastCellWidth(int level) {
        return IntStream.range(0, dimensions())
                .mapToDouble(axis -> cellWidth(level, axis))
                .min()
                .orElseThrow();
    }

    public double cellWidth(int level, int axis) {
        return (upper[axis] - lower[axis]) / count(level, axis);
    }

    /** The position of the point with the given coordinate in [0, 1] within a cell. Mirror images are exact. */
    public double position(Cell cell, int axis, double within) {
        if (axis >= dimensions()) {
            return 0;
        }
        return centre(axis)
                + (cell.index(axis) - 0.5 * count(cell.level(), axis) + within) * cellWidth(cell.level(), axis);
    }

    /** A point on a cell's diagonal: 0 gives the lower corner, 0.5 the centre and 1 the upper corner. */
    public double[] position(Cell cell, double within) {
        return new double[] {position(cell, 0, within), position(cell, 1, within), position(cell, 2, within)};
    }

    /** A cell's volume, in units of that of a coarsest cell. */
    public double volume(int level) {
        return 1 / StrictMath.pow((double) Cell.scale(level), dimensions());
    }

    public boolean contains(double[] point) {
        return IntStream.range(0, dimensions())
                .allMatch(axis -> point[axis] >= lower[axis] && point[axis] <= upper[axis]);
    }

    /** A point's mirror image about the centre. */
    public double[] mirrored(double[] point, int flips) {
        double[] image = point.clone();
        Arrays.setAll(image, axis -> (flips >> axis & 1) == 1 ? 2 * centre(axis) - point[axis] : point[axis]);
        return image;
    }

    /** The number of coarsest cells that are evolved. */
    public double rootCount() {
        return IntStream.range(0, dimensions()).mapToDouble(this::rootExtent).reduce(1, (a, b) -> a * b);
    }

    /** The coarsest cells that are evolved. */
    public List<Cell> roots() {
        return firstRoot().block(new Shape(rootExtent(0), rootExtent(1), rootExtent(2)));
    }

    Cell firstRoot() {
        Cell first = new Cell(0, 0, 0, 0);
        for (int axis = 0; axis < dimensions(); axis++) {
            first = first.with(axis, cells[axis] - rootExtent(axis));
        }
        return first;
    }

    int rootExtent(int axis) {
        return axis >= dimensions() ? 1 : symmetry.halves(axis) ? cells[axis] / 2 : cells[axis];
    }

    int count(int level, int axis) {
        return Math.toIntExact(cells[axis] * Cell.scale(level));
    }

    /**
     * Finds a point of the full domain among the cells of a level. A point on a face belongs to the side away from the
     * centre, as its mirror images do.
     */
    public Location locate(double[] point, int level) {
        Cell cell = new Cell(level, 0, 0, 0);
        double[] within = new double[3];
        for (int axis = 0; axis < dimensions(); axis++) {
            int count = count(level, axis);
            double offset = (point[axis] - centre(axis)) / cellWidth(level, axis);
            double nudged = offset + (offset < 0 ? -Region.TOLERANCE : Region.TOLERANCE) * (double) Cell.scale(level);
            int index = (int) Math.max(0, Math.min(count - 1, Math.floor(nudged + 0.5 * count)));
            cell = cell.with(axis, index);
            within[axis] = offset - (index - 0.5 * count);
        }
        Image image = requireNonNull(fold(cell));
        Arrays.setAll(within, axis -> image.mirrors(axis) ? 1 - within[axis] : within[axis]);
        return new Location(image, within);
    }

    /** The evolved cell that stands for any cell in or next to the domain; null beyond an open boundary. */
    public @Nullable Image fold(Cell anywhere) {
        Cell cell = anywhere;
        int flips = 0;
        for (int axis = 0; axis < dimensions(); axis++) {
            int count = count(cell.level(), axis);
            int index = cell.index(axis);
            if (index < 0 || index >= count) {
                Boundary boundary = boundaries.get(2 * axis + (index < 0 ? 0 : 1));
                if (boundary == Boundary.PERIODIC) {
                    cell = cell.with(axis, Math.floorMod(index, count));
                } else if (boundary == Boundary.REFLECTING) {
                    cell = cell.with(axis, (index < 0 ? -1 : 2 * count - 1) - index);
                    flips ^= 1 << axis;
                } else {
                    return null;
                }
            }
        }
        for (int axis = 0; axis < dimensions(); axis++) {
            if (symmetry.halves(axis) && 2 * cell.index(axis) < count(cell.level(), axis)) {
                cell = mirrored(cell, symmetry.flipsAcross(axis));
                flips ^= symmetry.flipsAcross(axis);
            }
        }
        return new Image(cell, flips);
    }

    private Cell mirrored(Cell cell, int flips) {
        Cell image = cell;
        for (int axis = 0; axis < dimensions(); axis++) {
            if ((flips >> axis & 1) == 1) {
                image = image.with(axis, count(cell.level(), axis) - 1 - cell.index(axis));
            }
        }
        return image;
    }
}
