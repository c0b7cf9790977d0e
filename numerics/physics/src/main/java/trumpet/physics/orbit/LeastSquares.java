package trumpet.physics.orbit;

import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Gauss and Newton's method for a few parameters of order one or less, each of which the residuals depend on.
 * Hipparchus's Levenberg-Marquardt method does not serve {@link FrequencyFit}: for an ellipse of eccentricity 0.05, it
 * ends in another minimum, at 0.16.
 */
record LeastSquares(UnaryOperator<double[]> residuals) {
    private static final int MOST_STEPS = 12;
    private static final double NUDGE = 1e-7;

    /** The parameters near a guess at which the sum of the squared residuals is least. */
    double[] minimise(double[] guess) {
        RealVector point = new ArrayRealVector(guess);
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            RealVector here = at(point);
            RealVector step = new QRDecomposition(jacobian(point)).getSolver().solve(here);
            while (step.getNorm() > NUDGE && !(at(point.subtract(step)).getNorm() < here.getNorm())) {
                step = step.mapMultiply(0.5);
            }
            if (!(step.getNorm() > NUDGE)) {
                break;
            }
            point = point.subtract(step);
        }
        return point.toArray();
    }

    /** The covariance (JᵀJ)⁻¹ of the parameters, if the residuals are in units of their standard deviations. */
    RealMatrix covariance(double[] parameters) {
        RealMatrix inverse = new QRDecomposition(jacobian(new ArrayRealVector(parameters)))
                .getSolver()
                .getInverse();
        return inverse.multiplyTransposed(inverse);
    }

    private RealVector at(RealVector point) {
        return new ArrayRealVector(residuals.apply(point.toArray()), false);
    }

    private RealMatrix jacobian(RealVector point) {
        RealVector here = at(point);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(here.getDimension(), point.getDimension());
        for (int n = 0; n < point.getDimension(); n++) {
            RealVector moved = point.copy();
            moved.addToEntry(n, NUDGE);
            jacobian.setColumnVector(n, at(moved).subtract(here).mapDivide(NUDGE));
        }
        return jacobian;
    }
}
