package trumpet.scheme.mesh;

/** A part of space. It covers every cell that it overlaps by more than round-off. */
public interface Region {
    double TOLERANCE = 1e-9;

    boolean overlaps(double[] lower, double[] upper, int dimensions);

    /** Whether the region covers a cell or any of its images under the domain's symmetry. */
    default boolean covers(Domain domain, Cell cell) {
        double[] lower = new double[3];
        double[] upper = new double[3];
        for (int flips : domain.symmetry().operations(domain.dimensions())) {
            for (int axis = 0; axis < domain.dimensions(); axis++) {
                double from = domain.position(cell, axis, TOLERANCE);
                double to = domain.position(cell, axis, 1 - TOLERANCE);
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
