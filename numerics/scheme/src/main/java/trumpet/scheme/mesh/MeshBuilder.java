package trumpet.scheme.mesh;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Grows a tree of cells in which cells that share a corner differ by at most one level. */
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
    private final Set<Cell> base;
    private final Set<Cell> refined = new HashSet<>();
    private final Set<Cell> subcells = new HashSet<>();

    public MeshBuilder(Domain domain, long mostElements) {
        this(domain, mostElements, Set.of());
    }

    /** Grows on from the refined cells of another builder's plan. They are neither copied nor part of this one's. */
    public MeshBuilder(Domain domain, long mostElements, Set<Cell> base) {
        this.base = base;
        this.domain = domain;
        this.mostElements = mostElements;
        checkSize();
    }

    /** Refines until every cell that the region covers has at least the given level. */
    public MeshBuilder refine(Region region, int level) {
        region.descend(domain, cell -> {
            if (cell.level() < level) {
                refine(cell);
            }
            return cell.level() + 1 < level;
        });
        return this;
    }

    /** Refines one evolved cell, and each coarser neighbour that would then be two levels from its children. */
    public void refine(Cell cell) {
        if (!base.contains(cell) && refined.add(cell)) {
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
        region.descend(domain, cell -> {
            if (!isRefined(cell) && filter.test(cell)) {
                subcells.add(cell);
            }
            return isRefined(cell);
        });
        return this;
    }

    public MeshPlan plan() {
        return new MeshPlan(new HashSet<>(refined), new HashSet<>(subcells));
    }

    public boolean isRefined(Cell cell) {
        return base.contains(cell) || refined.contains(cell);
    }

    private void checkSize() {
        int refinedCells = base.size() + refined.size();
        if (domain.rootCount() + refinedCells * (Cell.scale(domain.dimensions()) - 1.0) > (double) mostElements) {
            throw new TooLargeException(mostElements);
        }
    }
}
