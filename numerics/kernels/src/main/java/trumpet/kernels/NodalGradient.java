package trumpet.kernels;

/**
 * Fills the inputs of the RHS kernel for one group of the 4 × 4 × 4 nodes of a DG element in {@link Blocks}: the
 * values, and their derivatives along each axis. At node i of a line, the derivative is Σⱼ Dᵢⱼ uⱼ over the nodes j of
 * that line. Threads may share it.
 */
public abstract class NodalGradient {
    /** The RHS reads no derivative of the first {@code skipped} rows, so those along y and z are left out. */
    public record Form(int rows, int skipped, int blockLength) {}

    NodalGradient() {}

    public static NodalGradient of(Form form) {
        return Templates.copy("NodalGradientTemplate", form, NodalGradient.class);
    }

    /**
     * The same for 7 × 7 × 7 nodes. A line along x has two blocks, of nodes 0 to 3 and 3 to 6, and counts as eight
     * nodes. The matrices are padded to 8 × 8.
     */
    public static NodalGradient ofAgglomerate(Form form) {
        return Templates.copy("AgglomerateGradientTemplate", form, NodalGradient.class);
    }

    /**
     * Fills a frame whose first input row starts at {@code to}.
     *
     * @param matrices D for x, y and z, each column after column
     * @param node the number of the group's first node
     */
    public abstract void simdApply(double[] matrices, double[] u, int at, int node, double[] frame, int to);
}
