package trumpet.physics.initialdata;

/** The trumpet to which a puncture of mass 1 settles in 1+log slicing (Hannam et al. 2008). */
public final class StationarySlice {
    private static final double C_SQUARED =
            StrictMath.pow(3 + Math.sqrt(10), 3) * StrictMath.exp(3 - Math.sqrt(10)) / 128;

    private StationarySlice() {}

    /** The root of α² = 1 − 2/R + C² e^α / R⁴, for an areal radius R of 2 or more. */
    public static double lapse(double radius) {
        double lapse = 1;
        for (int n = 0; n < 100; n++) {
            lapse = Math.sqrt(1 - 2 / radius + C_SQUARED * StrictMath.exp(lapse) / StrictMath.pow(radius, 4));
        }
        return lapse;
    }
}
