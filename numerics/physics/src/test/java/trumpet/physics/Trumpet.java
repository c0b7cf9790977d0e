package trumpet.physics;

import trumpet.equations.Field;
import trumpet.physics.initialdata.StationarySlice;

/** What is known exactly of a single puncture of mass 1, measured from the state at a point on the x axis. */
public record Trumpet(double x, double[] state) {
    private double get(Field field, int... indices) {
        return state[field.row(indices)];
    }

    public double arealRadius() {
        return x * Math.sqrt(get(Field.METRIC, 1, 1)) / get(Field.CONFORMAL_FACTOR);
    }

    public double misnerSharpMass() {
        double w = get(Field.CONFORMAL_FACTOR);
        double radius = arealRadius();
        double slope = radius
                * (1 / x
                        + get(Field.METRIC_GRADIENT, 0, 1, 1) / get(Field.METRIC, 1, 1)
                        - get(Field.CONFORMAL_GRADIENT, 0) / w);
        double growth = radius * (get(Field.CURVATURE, 1, 1) / get(Field.METRIC, 1, 1) + get(Field.TRACE) / 3);
        return radius / 2 * (1 + growth * growth - slope * slope * w * w / get(Field.METRIC, 0, 0));
    }

    /** The lapse over that of the stationary slice. */
    public double lapseRatio() {
        return get(Field.LAPSE) / StationarySlice.lapse(arealRadius());
    }
}
