package trumpet.physics.orbit;

import java.util.Optional;
import trumpet.physics.math.Vectors;

/**
 * The straight line along which a binary drifts, since junk radiation and errors leave it some momentum.
 *
 * @param position at t = 0
 */
public record CentreOfMass(double[] position, double[] velocity) {
    /** The punctures' mean circles about the line once an orbit, as the gauge has it. Fewer do not average that out. */
    private static final double FEWEST_ORBITS = 2;

    /**
     * The line through the punctures' mean, by least squares with the weight sin² over the orbit's time. Empty if the
     * orbit is too short.
     *
     * @param means the punctures' positions, weighted by their masses, at each of the orbit's times
     */
    public static Optional<CentreOfMass> of(Orbit orbit, double[][] means) {
        if (orbit.orbits() < FEWEST_ORBITS) {
            return Optional.empty();
        }
        double[] times = orbit.times();
        double middle = 0.5 * (times[0] + orbit.end());
        double total = 0;
        double inertia = 0;
        double[] sum = new double[3];
        double[] moment = new double[3];
        for (int n = 1; n < times.length - 1; n++) {
            double lever = times[n] - middle;
            double window = StrictMath.cos(Math.PI * lever / (orbit.end() - times[0]));
            double weight = window * window * (times[n + 1] - times[n - 1]);
            total += weight;
            inertia += weight * lever * lever;
            sum = Vectors.plus(sum, weight, means[n]);
            moment = Vectors.plus(moment, weight * lever, means[n]);
        }
        double[] velocity = Vectors.scaled(moment, 1 / inertia);
        return Optional.of(new CentreOfMass(Vectors.plus(Vectors.scaled(sum, 1 / total), -middle, velocity), velocity));
    }

    public double[] at(double time) {
        return Vectors.plus(position, time, velocity);
    }
}
