package trumpet.scheme.mesh;

import java.util.function.Predicate;

/** A part of space. It covers every cell that it overlaps by more than round-off. */
public interface Region {
    double TOLERANCE = 1e-9;

    boolean overlaps(double[] lower, double[] upper, int dimensions);

    /** Whether the region covers a cell or any of its images under the domain's symmetry. */
    default boolean covers(Domain domain, Cell cell) {
        return coversBlock(domain, cell, cell);
    }

    /** Whether the region covers a cell and all its ancestors, so that {@link #descend} can come to it. */
    default boolean reaches(Domain domain, Cell cell) {
        return covers(domain, cell) && (cell.level() == 0 || reaches(domain, cell.parent()));
    }

    /**
     * Visits the coarsest cells that the region covers, and the covered children of each cell for which the visitor
     * returns true. It finds them by bisection, so the rest of the domain costs next to nothing.
     */
    default void descend(Domain domain, Predicate<Cell> visitor) {
        Cell first = domain.firstRoot();
        Cell last = first;
        for (int axis = 0; axis < domain.dimensions(); axis++) {
            last = last.with(axis, domain.cells()[axis] - 1);
        }
        descend(domain, first, last, visitor);
    }

    private void descend(Domain domain, Cell first, Cell last, Predicate<Cell> visitor) {
        if (!coversBlock(domain, first, last)) {
            return;
        }
        for (int axis = 0; axis < domain.dimensions(); axis++) {
            if (first.index(axis) < last.index(axis)) {
                int middle = (first.index(axis) + last.index(axis)) / 2;
                descend(domain, first, last.with(axis, middle), visitor);
                descend(domain, first.with(axis, middle + 1), last, visitor);
                return;
            }
        }
        if (visitor.test(first)) {
            first.children(domain.dimensions()).forEach(child -> descend(domain, child, child, visitor));
        }
    }

    private boolean coversBlock(Domain domain, Cell first, Cell last) {
        double[] lower = new double[3];
        double[] upper = new double[3];
        for (int flips : domain.symmetry().operations(domain.dimensions())) {
            for (int axis = 0; axis < domain.dimensions(); axis++) {
                double from = domain.position(first, axis, TOLERANCE);
                double to = domain.position(last, axis, 1 - TOLERANCE);
                boolean mirrored = (flips >> axis & 1) == 1;
                lower[axis] = mirrored ? 2 * domain.centre(axis) - to : from;
                upper[axis] = mirrored ? 2 * domain.centre(axis) - from : to;
            }
            if (overlaps(lower, upper, domain.dimensions())) {
                return true;
            }
        }
        return false;
    }

    /** A box aligned with the axes. */
    record Box(double[] from, double[] to) implements Region {
        @Override
        public boolean overlaps(double[] lower, double[] upper, int dimensions) {
            for (int axis = 0; axis < dimensions; axis++) {
                if (upper[axis] <= from[axis] || lower[axis] >= to[axis]) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The inside of a sphere. */
    record Ball(double[] centre, double radius) implements Region {
        @Override
        public boolean overlaps(double[] lower, double[] upper, int dimensions) {
            double squared = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double gap = Math.max(0, Math.max(lower[axis] - centre[axis], centre[axis] - upper[axis]));
                squared += gap * gap;
            }
            return squared < radius * radius;
        }
    }
}
