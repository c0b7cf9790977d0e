package trumpet.physics.holes;

import java.util.Arrays;
import trumpet.equations.Field;
import trumpet.physics.math.Vectors;

/** Where a puncture is. It moves with dx/dt = −β, and the shift around it draws a track that has strayed back to it. */
public record Track(double[] position, double[] velocity) {
    private static final double NUDGE = 1e-6;

    /** The trapezoidal rule, with the shift at the end of the step. A puncture that has left the domain coasts. */
    public Track after(double step, LocalField field) {
        Track next = new Track(Vectors.plus(position, step, velocity), velocity);
        for (int iteration = 0; iteration < 3; iteration++) {
            double[] arriving = velocityAt(next.position(), field);
            next = new Track(Vectors.plus(position, 0.5 * step, Vectors.plus(velocity, 1, arriving)), arriving);
        }
        return next;
    }

    /** On a face between elements, the mean of both sides: a puncture on a plane of symmetry then stays on it. */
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
