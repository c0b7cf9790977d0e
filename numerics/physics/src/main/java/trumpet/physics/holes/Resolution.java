package trumpet.physics.holes;

/** The subcells per mass with which a hole keeps its mass and spin; docs/method.md has the measurements. */
public final class Resolution {
    private Resolution() {}

    /** For a dimensionless spin: 7 at 0, 11 at 0.5, 18 at 0.8, 27 at 0.9. A faster spin shrinks the horizon. */
    public static double neededPerMass(double spin) {
        double bounded = Math.min(spin, 0.93);
        return Math.rint(spin < 0.5 ? 7 + 8 * spin : 9 / StrictMath.pow(1 - bounded * bounded, 2.0 / 3));
    }

    /** A hole that crosses the grid needs at least 9: with 7, those of QC0 leave a spin that is off by 0.017. */
    public static double neededInMotion(double spin) {
        return neededPerMass(Math.max(spin, 0.25));
    }

    /** How many times finer the subcells of an orbiting hole must be for this spin than for one of 0.5. */
    public static double allowanceFor(double spin) {
        return neededInMotion(spin) / neededInMotion(0.5);
    }
}
