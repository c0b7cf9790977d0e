package trumpet.physics.math;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Roots of monotonic functions. */
public final class Roots {
    private Roots() {}

    /** The root between two points, to round-off. If there is none, the end at which the function is nearer to zero. */
    public static double between(double lower, double upper, DoubleUnaryOperator function) {
        double below = function.applyAsDouble(lower);
        double above = function.applyAsDouble(upper);
        if (Math.signum(below) * Math.signum(above) >= 0) {
            return Math.abs(below) <= Math.abs(above) ? lower : upper;
        }
        return new BrentSolver(1e-16, 1e-15, 0).solve(10_000, function::applyAsDouble, lower, upper);
    }
}
