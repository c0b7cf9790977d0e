package trumpet.physics.waves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** The oscillation e^(−decay t) cos(frequency t + phase) that, on top of a straight line, fits a series best. */
public record DampedFit(double frequency, double decay) {
    private static final int FEWEST_TRIALS = 30;
    private static final int MOST_EVALUATIONS = 10_000;
    private static final double NUDGE = 1e-7;

    /**
     * The misfit has a local minimum for each number of cycles in the series. So the Levenberg-Marquardt method starts
     * from the best undamped oscillation between half and twice the guessed frequency. Neighbouring trials differ by at
     * most a radian at the end of the series.
     */
    public static DampedFit of(double[] times, double[] values, double guess) {
        int trials = (int) Math.max(FEWEST_TRIALS, Math.ceil(1.5 * guess * (times[times.length - 1] - times[0])));
        DampedFit start = IntStream.rangeClosed(0, trials)
                .mapToObj(n -> new DampedFit(guess * (0.5 + 1.5 * n / trials), 0))
                .min(Comparator.comparingDouble(
                        trial -> trial.residuals(times, values).getNorm()))
                .orElseThrow();
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(new double[] {start.frequency, start.decay})
                .model(p -> new DampedFit(p.getEntry(0), p.getEntry(1)).linearised(times, values, NUDGE * guess))
                .target(new double[times.length])
                .maxIterations(MOST_EVALUATIONS)
                .maxEvaluations(MOST_EVALUATIONS)
                .build();
        RealVector best = new LevenbergMarquardtOptimizer().optimize(problem).getPoint();
        return new DampedFit(Math.abs(best.getEntry(0)), best.getEntry(1));
    }

    /** The residuals, and their Jacobian with respect to the frequency and the decay rate, by differences. */
    private Pair<RealVector, RealMatrix> linearised(double[] times, double[] values, double step) {
        RealVector here = residuals(times, values);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(times.length, 2);
        jacobian.setColumnVector(
                0,
                new DampedFit(frequency + step, decay).residuals(times, values).subtract(here));
        jacobian.setColumnVector(
                1,
                new DampedFit(frequency, decay + step).residuals(times, values).subtract(here));
        return new Pair<>(here, jacobian.scalarMultiply(1 / step));
    }

    /** The misfit at each time. The amplitudes of cosine, sine and line enter linearly, and are solved for directly. */
    private RealVector residuals(double[] times, double[] values) {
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
                .subtract(target);
    }
}
