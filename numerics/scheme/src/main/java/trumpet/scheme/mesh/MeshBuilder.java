package trumpet.scheme.mesh;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Grows a tree of cells in which cells that share a node differ by at most one level. */
public final class MeshBuilder {
    /** The mesh would have more elements than allowed. */
    public static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLargeException(long limit) {
            super("the mesh has more than " + limit + " elements");
        }
    }

    private final Domain domain;
    private final long mostElements;
    private final Set<Cell> refined = new HashSet<>();
    private final Set<Cell> subcells = new HashSet<>();

    public MeshBuilder(Domain domain, long mostElements) {
        this.domain = domain;
        this.mostElements = mostElements;
        checkSize();
    }

    /** Refines until every cell that the region covers has at least the given level. */
    public MeshBuilder refine(Region region, int level) {
        descend(domain.roots(), region, cell -> {
            if (cell.level() < level) {
                refine(cell);
            }
            return cell.level() + 1 < level;
        });
        return this;
    }

    /** Refines one evolved cell, and whatever the balance of the tree then needs. */
    public void refine(Cell cell) {
        if (refined.add(cell)) {
            checkSize();
            for (Cell near : cell.level() > 0 ? cell.neighbourhood(domain.dimensions()) : List.<Cell>of()) {
                Image image = domain.fold(near);
                if (image != null) {
                    refine(image.cell().parent());
                }
            }
        }
    }

    /** Gives subcells to the leaves that the region covers and the filter accepts. Refinement must be complete. */
    public MeshBuilder addSubcells(Region region, Predicate<Cell> filter) {
        descend(domain.roots(), region, cell -> {
            if (!refined.contains(cell) && filter.test(cell)) {
                subcells.add(cell);
            }
            return refined.contains(cell);
        });
        return this;
    }

    public MeshPlan plan() {
        return new MeshPlan(new HashSet<>(refined), new HashSet<>(subcells));
    }

    /** Visits the covered cells, and the children of those for which the visitor says so. */
    private void descend(List<Cell> cells, Region region, Predicate<Cell> visitor) {
        for (Cell cell : cells) {
            if (region.covers(domain, cell) && visitor.test(cell)) {
                descend(cell.children(domain.dimensions()), region, visitor);
            }
        }
    }

    private void checkSize() {
        if (domain.rootCount() + refined.size() * (Cell.scale(domain.dimensions()) - 1.0) > (double) mostElements) {
            throw new TooLargeException(mostElements);
        }
    }
}
