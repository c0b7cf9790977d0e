package trumpet.physics.holes;

import java.util.Arrays;
import trumpet.equations.Field;
import trumpet.physics.math.Vectors;

/**
 * The position of a puncture, which moves with dx/dt = −β. The shift points away from a puncture, so a track that has
 * strayed is drawn back to it.
 */
public record Track(double[] position, double[] velocity) {
    private static final double NUDGE = 1e-6;

    /**
     * One step of the trapezoidal rule, given the field at its end. Outside the domain, the velocity stays as it was.
     */
    public Track after(double step, LocalField field) {
        Track next = new Track(Vectors.plus(position, step, velocity), velocity);
        for (int iteration = 0; iteration < 3; iteration++) {
            double[] arriving = velocityAt(next.position(), field);
            next = new Track(Vectors.plus(position, 0.5 * step, Vectors.plus(velocity, 1, arriving)), arriving);
        }
        return next;
    }

    /**
     * −β, averaged over eight points very near the given one. On a face between elements that is the mean of both
     * sides, so a puncture on a plane of symmetry stays on it.
     */
    private double[] velocityAt(double[] point, LocalField field) {
        double[] mean = new double[3];
        for (int corner = 0; corner < 8; corner++) {
            double[] state = field.at(Vectors.plus(
                    point, NUDGE, new double[] {corner % 2 - 0.5, corner / 2 % 2 - 0.5, (corner >> 2) - 0.5}));
            if (state == null) {
                return velocity;
            }
            mean = Vectors.plus(mean, -1.0 / 8, Arrays.copyOfRange(state, Field.SHIFT.row(), Field.SHIFT.row() + 3));
        }
        return mean;
    }
}
