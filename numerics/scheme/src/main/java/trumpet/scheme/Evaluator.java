package trumpet.scheme;

import trumpet.kernels.Frame;

/** The pointwise functions of an {@link EquationSystem}. */
public interface Evaluator {
    /** From all rows and then their x, y and z derivatives, to ∂ₜ of the variables. */
    Frame rhs();

    /**
     * From all rows below and then above a face, to what the face adds to ∂ₜ of the variables, times the cell width:
     * below, then above. A face {@code betweenMeans} has finite volumes on both sides.
     */
    Frame jump(int axis, boolean betweenMeans);

    /**
     * From some leading variables to the same, made admissible, and then the largest wave speed along each axis. A
     * system whose states can be unphysical adds by how much the input was.
     */
    Frame algebraic();

    /** Fills the derived rows of a point that is held in lanes. */
    default void derive(double[] lanes, int at) {}
}
