package trumpet.physics.math;

import java.util.Arrays;

/** The associated Legendre functions of one order m, orthonormal on [−1, 1], for degrees below a limit. */
public final class Legendre {
    private final int order;
    private final double first;
    private final double[] growth;

    public Legendre(int order, int degrees) {
        this.order = order;
        double square = 0.5;
        for (int m = 1; m <= order; m++) {
            square *= (2 * m + 1.0) / (2 * m);
        }
        first = Math.sqrt(square);
        growth = new double[degrees];
        Arrays.setAll(growth, l -> l <= order ? 1 : Math.sqrt((4.0 * l * l - 1) / (l * l - order * order)));
    }

    /** Fills, by degree from m on, the values at an angle θ and their derivatives with respect to θ. */
    public void evaluate(double cos, double sin, double[] values, double[] slopes) {
        double value = first;
        double slope = 0;
        for (int m = 0; m < order; m++) {
            slope = slope * sin + value * cos;
            value *= sin;
        }
        double below = 0;
        double slopeBelow = 0;
        for (int l = order; l < growth.length; l++) {
            if (l > order) {
                double next = growth[l] * (cos * value - below);
                double nextSlope = growth[l] * (cos * slope - sin * value - slopeBelow);
                double shrink = 1 / growth[l];
                below = value * shrink;
                slopeBelow = slope * shrink;
                value = next;
                slope = nextSlope;
            }
            values[l] = value;
            slopes[l] = slope;
        }
    }
}
