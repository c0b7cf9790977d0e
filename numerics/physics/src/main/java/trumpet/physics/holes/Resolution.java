package trumpet.physics.holes;

/** The subcells per mass with which a hole keeps its mass and spin; docs/method.md has the measurements. */
public final class Resolution {
    private Resolution() {}

    /** For a dimensionless spin: 7 at 0, 11 at 0.5, 18 at 0.8, 27 at 0.9. A faster spin shrinks the horizon. */
    public static double neededPerMass(double spin) {
        double bounded = Math.min(spin, 0.93);
        return Math.rint(spin < 0.5 ? 7 + 8 * spin : 9 / StrictMath.pow(1 - bounded * bounded, 2.0 / 3));
    }

    /** How many times finer the subcells must be for this spin than for one of 0.5. Slow spins count as 0.25. */
    public static double allowanceFor(double spin) {
        return neededPerMass(Math.max(spin, 0.25)) / neededPerMass(0.5);
    }
}
