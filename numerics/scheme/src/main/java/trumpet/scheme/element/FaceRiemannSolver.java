package trumpet.scheme.element;

import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.scheme.EquationSystem;

/**
 * Solves the Riemann problems at the points of a face, with the system's jump kernel. From the traces u⁻ below and u⁺
 * above the face, that gives the face terms D⁻ of the lower side and D⁺ of the upper:
 *
 * <pre>
 * spacetime   D⁻ = −½ (B − s) Δu,   D⁺ = −½ (B + s) Δu   (path-conservative Rusanov)
 * matter      D⁻ = F⁻ − F*,         D⁺ = F* − F⁺
 * </pre>
 *
 * Here Δu = u⁺ − u⁻, B is the principal matrix along the face's axis at the mean of u⁻ and u⁺, s is the viscosity (at
 * most the largest wave speed), and F* is the HLL or Rusanov flux. The kernel generator's {@code Jumps} and
 * {@code MatterKernels} have the details.
 */
public final class FaceRiemannSolver {
    private final int rows;
    private final int variables;
    private final int width;
    private final double[][] terms;

    /** A solver for faces of up to this many points. */
    public FaceRiemannSolver(EquationSystem system, int mostPoints) {
        rows = system.rows();
        variables = system.variables();
        width = system.width();
        terms = new double[2][mostPoints * width];
    }

    /** Computes the terms of the sides in {@code wanted}: bit 0 for the lower, bit 1 for the upper. */
    public void solve(Frame jump, double[] lower, int lowerAt, double[] upper, int upperAt, int points, int wanted) {
        for (int first = 0; first < points; first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, points - first);
            jump.loadPoints(0, rows, lower, lowerAt + first * width, width, lanes);
            jump.loadPoints(rows, rows, upper, upperAt + first * width, width, lanes);
            jump.run();
            for (int side = 0; side < 2; side++) {
                if ((wanted >> side & 1) == 1) {
                    jump.storePoints(side * variables, variables, terms[side], first * width, width, lanes);
                }
            }
        }
    }

    /**
     * As {@link #solve}, for an element's own trace on one of its faces and the other side's trace. The other side's
     * term is computed only if {@code both}.
     */
    public void solveFrom(
            int face, Frame jump, double[] own, int ownAt, double[] other, int otherAt, int points, boolean both) {
        if (face % 2 == 1) {
            solve(jump, own, ownAt, other, otherAt, points, both ? 0b11 : 0b01);
        } else {
            solve(jump, other, otherAt, own, ownAt, points, both ? 0b11 : 0b10);
        }
    }

    /** The last solution's face term for the lower (0) or upper (1) side, point by point. */
    public double[] term(int side) {
        return terms[side];
    }

    /** The same for the element whose face has this number. */
    public double[] termOf(int face) {
        return terms[side(face)];
    }

    /** At its upper face, an element is the lower side, 0. */
    public static int side(int face) {
        return 1 - face % 2;
    }
}
