package trumpet.physics.orbit;

import java.util.Arrays;
import trumpet.physics.math.Vectors;

/**
 * How far two punctures have turned about each other.
 *
 * @param phases the angle that their separation has swept by each time, in whichever plane it lies then
 */
public record Orbit(double[] times, double[] phases) {
    /** Punctures start from rest on the grid, and have their speed after this many total masses. */
    public static final double SETTLED = 50;

    /** Punctures closer than this share of the total mass are inside one horizon, and their angle means nothing. */
    private static final double MERGED = 0.3;

    /** From the separation vectors at each time, up to the time of the merger if that is known. */
    public static Orbit of(double[] times, double[][] separations, double mass, double mergerTime) {
        double[] phases = new double[times.length];
        int count = Math.min(1, times.length);
        for (; count < times.length; count++) {
            double[] before = separations[count - 1];
            double[] now = separations[count];
            if (times[count] > mergerTime || Vectors.norm(now) < MERGED * mass) {
                break;
            }
            phases[count] = phases[count - 1]
                    + StrictMath.atan2(Vectors.norm(Vectors.cross(before, now)), Vectors.dot(before, now));
        }
        return new Orbit(Arrays.copyOf(times, count), Arrays.copyOf(phases, count));
    }

    public double orbits() {
        return phases.length == 0 ? 0 : phases[phases.length - 1] / (2 * Math.PI);
    }

    public double end() {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** By straight lines between the samples, of which there must be two. */
    double phaseAt(double time) {
        int found = Arrays.binarySearch(times, time);
        int above = Math.max(1, Math.min(times.length - 1, found < 0 ? -found - 1 : found));
        double share = (time - times[above - 1]) / (times[above] - times[above - 1]);
        return phases[above - 1] + share * (phases[above] - phases[above - 1]);
    }
}
