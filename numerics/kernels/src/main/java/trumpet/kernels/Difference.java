package trumpet.kernels;

/**
 * A stencil of seven or nine points along one axis, for every row of a group of points in {@link Blocks}. It writes the
 * slope Σ aₙ (uₙ − u₋ₙ) and sums the dissipation d₀u₀ + Σ dₙ (uₙ + u₋ₙ). Points may lie in the ghosts on either side,
 * which are arrays of their own. Threads may share it.
 */
public abstract class Difference {
    /** The most points on each side of the centre. */
    public static final int REACH = 4;

    /**
     * The shape of a stencil.
     *
     * @param reach the points on each side of the centre: 3 or 4
     * @param rowStride the distance between the rows of a point
     * @param stride the distance between neighbouring points
     * @param below how many points before the centre are not ghosts, up to the reach
     * @param adding whether the dissipation is added to that of another axis
     */
    public record Form(int reach, int rows, int rowStride, int stride, int below, int above, boolean adding) {}

    /** What a stencil reads and writes. It belongs to one thread. */
    public static final class Operands {
        final double[] dissipation;
        double[] lower = {};
        double[] upper = {};
        int lowerEnd;
        int upperStart;

        public Operands(int rows) {
            dissipation = new double[Lanes.PAD + rows * Lanes.COUNT];
        }

        /** The lower ghosts end before {@code end}, and the upper ones begin at {@code start}. */
        public void setGhosts(double[] lowerGhosts, int end, double[] upperGhosts, int start) {
            lower = lowerGhosts;
            lowerEnd = end;
            upper = upperGhosts;
            upperStart = start;
        }

        /** Rows of lanes, from {@link Lanes#PAD} on. */
        public double[] dissipation() {
            return dissipation;
        }
    }

    Difference() {}

    public static Difference of(Form form) {
        return Templates.copy("DifferenceTemplate", form, Difference.class);
    }

    /** The weights are a₁ to a₄, then d₀ to d₄. The group's points take the lanes from {@code lane} on. */
    public abstract void simdApply(
            double[] weights, double[] u, int centre, Operands operands, double[] frame, int slope, int lane);
}
