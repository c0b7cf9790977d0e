package trumpet.scheme.element;

import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;

/**
 * The longest stable time step of one element (the CFL condition), from the wave speeds λᵢ at its points. DG and finite
 * volumes need Δt Σ λᵢ/hᵢ ≤ {@link Method#courantLimit()}, with hᵢ the cell widths. Finite differences have a second
 * limit.
 */
final class TimeStepLimit {
    private final Method method;
    private final double inverseCourantLimit;
    private final double[] inverseWidths = new double[3];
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
        differenced = element.representation() == Representation.POINTS;
        fastest = 0;
    }

    /** Takes in the point whose rows lie {@code stride} apart in the state, and says whether its speeds are finite. */
    boolean include(double speedX, double speedY, double speedZ, double[] state, int at, int stride) {
        double x = speedX * inverseWidths[0];
        double y = speedY * inverseWidths[1];
        double z = speedZ * inverseWidths[2];
        double rate = (x + y + z) * inverseCourantLimit;
        if (differenced) {
            double dissipation = method.system().dissipationSpeed(state, at, stride)
                    * (inverseWidths[0] + inverseWidths[1] + inverseWidths[2]);
            double subcellRate =
                    (2 * method.degree() + 1) * differenceRate(Math.sqrt(x * x + y * y + z * z), dissipation);
            rate = subcellRate > rate ? subcellRate : rate;
        }
        fastest = rate > fastest ? rate : fastest;
        return Double.isFinite(rate);
    }

    /**
     * 1/Δt for finite differences with Adams-Bashforth steps, fitted to a von Neumann analysis.
     *
     * @param waves the length of the vector of wave speeds over spacings
     * @param dissipation the sum of dissipation speeds over spacings
     */
    private double differenceRate(double waves, double dissipation) {
        return method.subcellScheme() == SubcellScheme.FD8
                ? Math.max((waves + 0.105 * dissipation) / 0.417, dissipation)
                : Math.max((waves + 0.13 * dissipation) / 0.45, dissipation);
    }

    double longestStep() {
        return 1 / fastest;
    }
}
