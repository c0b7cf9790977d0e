package trumpet.scheme.element;

import trumpet.kernels.Frame;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;

/**
 * The CFL condition: the longest stable time step of one element. At each of its points, with λᵢ the largest wave
 * speeds and hᵢ the cell widths,
 *
 * <pre>
 * Δt Σᵢ λᵢ/hᵢ ≤ 2 / ((N + 1)(N + 2)).
 * </pre>
 *
 * Finite differences must also meet the limit of {@link #differenceRate}.
 */
final class TimeStepLimit {
    private final Method method;
    private final double inverseCourantLimit;
    private final double[] inverseWidths = new double[3];
    /** √Σᵢ 1/hᵢ². */
    private double inverseDiagonal;

    private boolean differenced;
    /** The largest 1/Δt so far. */
    private double fastest;

    TimeStepLimit(Method method) {
        this.method = method;
        inverseCourantLimit = 1 / method.courantLimit();
    }

    void begin(Element element) {
        for (int axis = 0; axis < method.dimensions(); axis++) {
            inverseWidths[axis] = 1 / method.domain().cellWidth(element.cell().level(), axis);
        }
        inverseDiagonal = Math.sqrt(inverseWidths[0] * inverseWidths[0]
                + inverseWidths[1] * inverseWidths[1]
                + inverseWidths[2] * inverseWidths[2]);
        differenced = element.representation() == Representation.POINTS;
        fastest = 0;
    }

    /**
     * Lowers the limit to what one point allows, and returns whether its speeds are finite. They are in a lane of
     * the algebraic kernel, and the point's rows lie {@code stride} apart in the state.
     */
    boolean include(Frame algebraic, int lane, double[] state, int at, int stride) {
        int speeds = algebraic.inputs();
        double x = algebraic.result(lane, speeds) * inverseWidths[0];
        double y = algebraic.result(lane, speeds + 1) * inverseWidths[1];
        double z = algebraic.result(lane, speeds + 2) * inverseWidths[2];
        double rate = (x + y + z) * inverseCourantLimit;
        if (differenced) {
            double dissipation = method.dissipationSpeed(state, at, stride)
                    * (inverseWidths[0] + inverseWidths[1] + inverseWidths[2]);
            double diagonal = algebraic.result(lane, speeds + 3) * inverseDiagonal;
            double axial = Math.sqrt(x * x + y * y + z * z);
            double subcellRate = (2 * method.degree() + 1) * differenceRate(axial, diagonal, dissipation);
            rate = subcellRate > rate ? subcellRate : rate;
        }
        fastest = rate > fastest ? rate : fastest;
        return Double.isFinite(rate);
    }

    /**
     * The least stable 1/Δt of finite differences with Adams-Bashforth steps on a grid of spacings hᵢ, fitted to a von
     * Neumann analysis. Subcells are 2N + 1 times finer than the cell, so the caller multiplies by that.
     *
     * <pre>
     * fd8   max((max(axial, diagonal) + 0.105 dissipation) / 0.417, dissipation)
     * fd5   max((axial + 0.13 dissipation) / 0.45, dissipation)
     * </pre>
     *
     * The highest frequency is that of a diagonal wave, which a shift or a sheared metric makes faster than the speeds
     * along the axes tell. fd5 leaves it out, since stored runs have their next steps planned without it.
     *
     * @param axial √Σᵢ (λᵢ/hᵢ)²
     * @param diagonal λ √Σᵢ 1/hᵢ², with λ the largest speed along a diagonal
     * @param dissipation σ Σᵢ 1/hᵢ, with σ the factor of the Kreiss-Oliger dissipation
     */
    private double differenceRate(double axial, double diagonal, double dissipation) {
        return method.subcellScheme() == SubcellScheme.FD8
                ? Math.max((Math.max(axial, diagonal) + 0.105 * dissipation) / 0.417, dissipation)
                : Math.max((axial + 0.13 * dissipation) / 0.45, dissipation);
    }

    double longestStep() {
        return 1 / fastest;
    }
}
