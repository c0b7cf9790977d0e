package trumpet.physics.waves;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** The oscillation e^(−decay t) cos(frequency t + phase) that, on top of a straight line, fits a series best. */
public record DampedFit(double frequency, double decay) {
    private static final int TRIALS = 20;
    private static final int ZOOMS = 8;

    /** Searches frequencies from half to twice the guess, and decays up to half of it, on ever finer grids. */
    public static DampedFit of(double[] times, double[] values, double guess) {
        DampedFit best = new DampedFit(1.25 * guess, 0);
        double reach = 0.75 * guess;
        for (int zoom = 0; zoom < ZOOMS; zoom++, reach /= 4) {
            DampedFit centre = best;
            double least = Double.POSITIVE_INFINITY;
            for (int i = -TRIALS; i <= TRIALS; i++) {
                for (int j = -TRIALS; j <= TRIALS; j += 2) {
                    DampedFit trial = new DampedFit(
                            centre.frequency + reach * i / TRIALS, centre.decay + reach * j / TRIALS / 1.5);
                    double residual = trial.residual(times, values);
                    best = residual < least ? trial : best;
                    least = Math.min(least, residual);
                }
            }
        }
        return best;
    }

    /** What the best amplitudes and line leave unexplained. */
    private double residual(double[] times, double[] values) {
        double[][] terms = Arrays.stream(times)
                .map(time -> time - times[0])
                .mapToObj(t -> new double[] {
                    StrictMath.exp(-decay * t) * StrictMath.cos(frequency * t),
                    StrictMath.exp(-decay * t) * StrictMath.sin(frequency * t),
                    1,
                    t
                })
                .toArray(double[][]::new);
        RealMatrix matrix = MatrixUtils.createRealMatrix(terms);
        ArrayRealVector target = new ArrayRealVector(values);
        return matrix.operate(new QRDecomposition(matrix).getSolver().solve(target))
                .getDistance(target);
    }
}
