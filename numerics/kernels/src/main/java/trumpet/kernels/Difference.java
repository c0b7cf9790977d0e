package trumpet.kernels;

/**
 * A central finite-difference stencil of seven or nine points along one axis, applied to every row of a group of
 * points. With uₙ the value n points from the centre, it computes
 *
 * <pre>
 * the derivative                  Σₙ aₙ (uₙ − u₋ₙ)
 * the Kreiss-Oliger dissipation   d₀u₀ + Σₙ dₙ (uₙ + u₋ₙ)
 * </pre>
 *
 * Points beyond the element are ghosts, and are read from arrays of their own. Threads may share it.
 */
public abstract class Difference {
    /** The most points on each side of the centre. */
    public static final int REACH = 4;

    /**
     * The shape of a stencil. Distances are in array entries.
     *
     * @param reach the points on each side of the centre: 3 or 4
     * @param rowStride the distance between the rows of a point
     * @param stride the distance between neighbouring points
     * @param below how many of the points before the centre lie in the element, up to the reach; the rest are ghosts
     * @param above the same for the points after the centre
     * @param adding whether the dissipation is added to that of an earlier axis, and does not replace it
     */
    public record Form(int reach, int rows, int rowStride, int stride, int below, int above, boolean adding) {}

    /** The ghosts that a stencil reads, and the dissipation that it sums over the axes. It belongs to one thread. */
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

    /**
     * Writes the derivative to the frame's rows that start at {@code slope}, and the dissipation to the operands.
     *
     * @param weights a₁ to a₄, then d₀ to d₄
     * @param centre where the group starts in {@code u}
     */
    public abstract void simdApply(
            double[] weights, double[] u, int centre, Operands operands, double[] frame, int slope);
}
