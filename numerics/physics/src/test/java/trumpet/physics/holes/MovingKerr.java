package trumpet.physics.holes;

import java.util.Arrays;
import java.util.function.Function;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import trumpet.equations.Field;
import trumpet.physics.math.Vectors;

/** The slice t = 0 of a Kerr-Schild hole of mass 1 that moves along x. Its derivatives are finite differences. */
record MovingKerr(double[] spin, double speed) implements HorizonFinder.Slice {
    private static final double STEP = 1e-5;

    /** g = η + 2H l l at an event (x, y, z, t). */
    private RealMatrix metric(double[] event) {
        double boost = 1 / Math.sqrt(1 - speed * speed);
        double[] x = {boost * (event[0] - speed * event[3]), event[1], event[2]};
        double along = Vectors.dot(spin, x);
        double half = 0.5 * (Vectors.dot(x, x) - Vectors.dot(spin, spin));
        double r = Math.sqrt(half + Math.hypot(half, along));
        double[] rest = Vectors.scaled(
                Vectors.plus(Vectors.plus(Vectors.cross(x, spin), r, x), along / r, spin),
                1 / (r * r + Vectors.dot(spin, spin)));
        RealMatrix l = MatrixUtils.createColumnRealMatrix(
                new double[] {boost * (rest[0] - speed), rest[1], rest[2], boost * (1 - speed * rest[0])});
        return MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, 1, -1})
                .add(l.multiplyTransposed(l).scalarMultiply(2 * r * r * r / (r * r * r * r + along * along)));
    }

    private RealMatrix conformalFactor(double[] event) {
        double determinant = new LUDecomposition(metric(event).getSubMatrix(0, 2, 0, 2)).getDeterminant();
        return MatrixUtils.createRealMatrix(new double[][] {{Math.pow(determinant, -1.0 / 6)}});
    }

    private static RealMatrix[] slopes(Function<double[], RealMatrix> function, double[] event) {
        RealMatrix[] slopes = new RealMatrix[4];
        Arrays.setAll(slopes, axis -> {
            double[] above = event.clone();
            double[] below = event.clone();
            above[axis] += STEP;
            below[axis] -= STEP;
            return function.apply(above).subtract(function.apply(below)).scalarMultiply(0.5 / STEP);
        });
        return slopes;
    }

    @Override
    public double[] at(double[] point) {
        double[] event = Arrays.copyOf(point, 4);
        RealMatrix g = metric(event);
        RealMatrix[] dg = slopes(this::metric, event);
        RealMatrix[] dw = slopes(this::conformalFactor, event);
        double w = conformalFactor(event).getEntry(0, 0);
        double[] up = MatrixUtils.inverse(g).getRow(3);
        // Kᵢⱼ = −α Γᵗᵢⱼ.
        RealMatrix k = MatrixUtils.createRealMatrix(3, 3);
        for (int n = 0; n < 36; n++) {
            int i = n % 3;
            int j = n / 3 % 3;
            int m = n / 9;
            double connection = 0.5 * (dg[i].getEntry(m, j) + dg[j].getEntry(m, i) - dg[m].getEntry(i, j));
            k.addToEntry(i, j, -up[m] * connection / Math.sqrt(-up[3]));
        }
        double trace =
                MatrixUtils.inverse(g.getSubMatrix(0, 2, 0, 2)).multiply(k).getTrace();
        double[] state = new double[Field.VARIABLES];
        state[Field.CONFORMAL_FACTOR.row()] = w;
        state[Field.TRACE.row()] = trace;
        for (int n = 0; n < 27; n++) {
            int i = n % 3;
            int j = n / 3 % 3;
            int m = n / 9;
            state[Field.METRIC.row(i, j)] = w * w * g.getEntry(i, j);
            state[Field.CURVATURE.row(i, j)] = w * w * (k.getEntry(i, j) - trace / 3 * g.getEntry(i, j));
            state[Field.CONFORMAL_GRADIENT.row(m)] = dw[m].getEntry(0, 0);
            state[Field.METRIC_GRADIENT.row(m, i, j)] =
                    0.5 * w * w * dg[m].getEntry(i, j) + w * dw[m].getEntry(0, 0) * g.getEntry(i, j);
        }
        return state;
    }
}
