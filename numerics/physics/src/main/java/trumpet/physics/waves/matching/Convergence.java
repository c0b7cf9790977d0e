package trumpet.physics.waves.matching;

import java.util.OptionalDouble;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.ArrayRealVector;

/**
 * How a quantity converges over three resolutions.
 *
 * @param order empty if it does not converge
 * @param error of the finest; without convergence, the greatest difference between two resolutions, which is no bound
 */
public record Convergence(OptionalDouble order, double error) {
    private static final double LOWEST_ORDER = 0.5;
    private static final double HIGHEST_ORDER = 30;

    /** The error estimate assumes no higher order than this, that of the default elements, even if one is measured. */
    private static final double TRUSTED_ORDER = 4;

    /** Roache's factor of safety for three grids. */
    private static final double SAFETY = 1.25;

    /** Convergence needs the two differences to have the same shape: the cosine of their angle must exceed this. */
    private static final double ALIKE = 0.7;

    /**
     * Solves ‖coarse − medium‖/‖medium − fine‖ = (h₁ᵖ − h₂ᵖ)/(h₂ᵖ − h₃ᵖ) for the order p. By Richardson's
     * extrapolation, the finest is then off by (medium − fine)/[(h₂/h₃)ᵖ − 1].
     *
     * @param spacings h₁ &gt; h₂ &gt; h₃
     * @param upper coarse − medium, as one number or a series
     * @param lower medium − fine
     */
    public static Convergence of(double[] spacings, double[] upper, double[] lower) {
        ArrayRealVector first = new ArrayRealVector(upper);
        ArrayRealVector second = new ArrayRealVector(lower);
        double ratio = first.getNorm() / second.getNorm();
        if (!(first.dotProduct(second) > ALIKE * first.getNorm() * second.getNorm())
                || ratio <= expectedRatio(spacings, LOWEST_ORDER)
                || ratio >= expectedRatio(spacings, HIGHEST_ORDER)) {
            double spread = Math.max(first.getLInfNorm(), second.getLInfNorm());
            return new Convergence(
                    OptionalDouble.empty(), Math.max(spread, first.add(second).getLInfNorm()));
        }
        double order = new BrentSolver(1e-9)
                .solve(200, p -> StrictMath.log(expectedRatio(spacings, p) / ratio), LOWEST_ORDER, HIGHEST_ORDER);
        double gain = StrictMath.pow(spacings[1] / spacings[2], Math.min(order, TRUSTED_ORDER));
        return new Convergence(OptionalDouble.of(order), SAFETY * second.getLInfNorm() / (gain - 1));
    }

    /** Of three values, from the coarsest to the finest. */
    public static Convergence of(double[] spacings, double[] values) {
        return of(spacings, new double[] {values[0] - values[1]}, new double[] {values[1] - values[2]});
    }

    /** How much larger the first difference is than the second, at an order. */
    public static double expectedRatio(double[] spacings, double order) {
        double coarse = StrictMath.pow(spacings[0] / spacings[2], order);
        double medium = StrictMath.pow(spacings[1] / spacings[2], order);
        return (coarse - medium) / (medium - 1);
    }
}
