package trumpet.scheme.mesh;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.scheme.basis.Shape;

/** A cell of the tree, numbered from the lower corner of the full domain among all cells of its level. */
public record Cell(int level, int x, int y, int z) implements Comparable<Cell> {
    /** A refined cell has this many children along each axis, and they take this many steps for its one. */
    public static final int REFINEMENT = 3;

    /** 3 to the power of the level. */
    public static long scale(int level) {
        return level == 0 ? 1 : REFINEMENT * scale(level - 1);
    }

    public int index(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Cell with(int axis, int index) {
        return new Cell(level, axis == 0 ? index : x, axis == 1 ? index : y, axis == 2 ? index : z);
    }

    /** The cell beyond a face. Face 2n is the lower one along axis n, and face 2n + 1 the upper. */
    public Cell across(int face) {
        return with(face / 2, index(face / 2) + (face % 2 == 0 ? -1 : 1));
    }

    public Cell parent() {
        return new Cell(
                level - 1, Math.floorDiv(x, REFINEMENT), Math.floorDiv(y, REFINEMENT), Math.floorDiv(z, REFINEMENT));
    }

    /** Which third of its parent the cell covers along an axis. */
    public int third(int axis) {
        return Math.floorMod(index(axis), REFINEMENT);
    }

    public boolean sharesFaceWithParent(int face) {
        return third(face / 2) == face % 2 * (REFINEMENT - 1);
    }

    public List<Cell> children(int dimensions) {
        return new Cell(level + 1, REFINEMENT * x, REFINEMENT * y, REFINEMENT * z)
                .block(Shape.cube(REFINEMENT, dimensions));
    }

    /** This cell and all that share a corner with it. */
    public List<Cell> neighbourhood(int dimensions) {
        return new Cell(level, x - 1, dimensions > 1 ? y - 1 : y, dimensions > 2 ? z - 1 : z)
                .block(Shape.cube(3, dimensions));
    }

    /** The block of cells whose lower corner is this one. */
    List<Cell> block(Shape shape) {
        List<Cell> cells = new ArrayList<>(shape.points());
        for (int n = 0; n < shape.points(); n++) {
            cells.add(new Cell(level, x + shape.index(n, 0), y + shape.index(n, 1), z + shape.index(n, 2)));
        }
        return cells;
    }

    @Override
    public int compareTo(Cell other) {
        int order = Integer.compare(level, other.level);
        for (int axis = 2; order == 0 && axis >= 0; axis--) {
            order = Integer.compare(index(axis), other.index(axis));
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && compareTo(cell) == 0;
    }

    /** The default hash of a record collides on grids more than 31 cells wide. */
    @Override
    public int hashCode() {
        return ((level * 1021 + z) * 1031 + y) * 1033 + x;
    }
}
