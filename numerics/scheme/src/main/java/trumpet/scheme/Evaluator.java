package trumpet.scheme;

import trumpet.kernels.Frame;

/** The generated kernels of an {@link EquationSystem}, for one thread and one level. */
public interface Evaluator {
    /**
     * The right-hand side (RHS). Its inputs are all rows, then their x, y and z derivatives. Its outputs are ∂ₜ of the
     * variables.
     */
    Frame rhs();

    /**
     * The Riemann solver. Its inputs are all rows on the lower side of a face, then on the upper side. Its outputs are
     * the face terms of the lower side, then of the upper. A face {@code betweenMeans} has finite volumes on both
     * sides, and may get less viscosity.
     */
    Frame jump(int axis, boolean betweenMeans);

    /**
     * Imposes the algebraic constraints. Its inputs are the first few variables, or all of them. Its outputs are their
     * corrected values, then the largest wave speed along each of the three axes, and along any diagonal of a cube. A
     * system whose states can be unphysical has one more output, which says how unphysical the input was.
     */
    Frame algebraic();

    /** Computes the derived rows from the variables, in rows of lanes that start at {@code at}. */
    default void derive(double[] lanes, int at) {}
}
