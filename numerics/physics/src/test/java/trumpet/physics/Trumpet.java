package trumpet.physics;

import trumpet.equations.Field;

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

    /** The lapse over that of the stationary slice, α² = 1 − 2/R + C² e^α / R⁴ (Hannam et al. 2008). For R ≥ 2. */
    public double lapseRatio() {
        double radius = arealRadius();
        double c2 = Math.pow(3 + Math.sqrt(10), 3) * Math.exp(3 - Math.sqrt(10)) / 128;
        double lapse = 1;
        for (int n = 0; n < 100; n++) {
            lapse = Math.sqrt(1 - 2 / radius + c2 * Math.exp(lapse) / Math.pow(radius, 4));
        }
        return get(Field.LAPSE) / lapse;
    }
}
