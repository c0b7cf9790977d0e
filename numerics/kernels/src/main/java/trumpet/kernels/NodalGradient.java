package trumpet.kernels;

/**
 * Prepares the inputs of a right-hand side for one group of the 4 × 4 × 4 nodes of a DG element in {@link Blocks}: the
 * values, and their derivatives ∂u/∂xᵢ = Σⱼ Dᵢⱼ uⱼ along each axis. Threads may share it.
 */
public abstract class NodalGradient {
    /** The first {@code skipped} rows need no derivative. */
    public record Form(int rows, int skipped, int blockLength) {}

    NodalGradient() {}

    public static NodalGradient of(Form form) {
        return Templates.copy("NodalGradientTemplate", form, NodalGradient.class);
    }

    /**
     * Fills some lanes of a frame, whose first input row starts at {@code to} in the first of those lanes.
     *
     * @param matrices D for x, y and z, each column after column
     * @param node the number of the group's first node
     */
    public abstract void simdApply(double[] matrices, double[] u, int at, int node, double[] frame, int to);
}
