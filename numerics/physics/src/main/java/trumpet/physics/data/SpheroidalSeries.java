package trumpet.physics.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import trumpet.kernels.Combination;
import trumpet.physics.Legendre;

/** A solution of {@link SpheroidalPoisson} that can be evaluated anywhere, with its gradient. */
final class SpheroidalSeries {
    private static final int DEGREES = SpheroidalPoisson.DEGREES;
    private static final double NEGLIGIBLE = 1e-13;

    private final Spheroidal coordinates;
    /** The Fourier modes that matter. */
    private final int[] modes;

    private final Legendre[] legendre;
    /** By radial function, mode and degree, so that the radial sum runs on vectors. */
    private final double[] table;

    private final int run;
    private final int[] runStarts;

    SpheroidalSeries(Spheroidal coordinates, double[][][] coefficients) {
        this.coordinates = coordinates;
        modes = IntStream.range(0, coefficients.length)
                .filter(mode -> mode == 0
                        || Arrays.stream(coefficients[mode])
                                .flatMapToDouble(Arrays::stream)
                                .anyMatch(c -> Math.abs(c) > NEGLIGIBLE))
                .toArray();
        legendre = Arrays.stream(modes)
                .mapToObj(mode -> new Legendre(SpheroidalPoisson.order(mode), DEGREES))
                .toArray(Legendre[]::new);
        run = modes.length * DEGREES;
        runStarts = IntStream.range(0, RadialBasis.SIZE).map(k -> k * run).toArray();
        table = new double[RadialBasis.SIZE * run];
        Arrays.setAll(table, n -> coefficients[modes[n % run / DEGREES]][n % DEGREES][n / run]);
    }

    /** The limit of r u at infinity. */
    double falloff() {
        return -coordinates.focus()
                * Math.sqrt(0.5)
                * Arrays.stream(runStarts).mapToDouble(start -> table[start]).sum();
    }

    /** Adds the value to {@code sum[0]} and the gradient to the rest. */
    void addTo(double[] position, double[] sum) {
        Spheroidal.Point p = coordinates.locate(position);
        double a = p.sinh() / (1 + p.cosh());
        double[][] polynomials = RadialBasis.polynomials(a);
        double[] radial = new double[2 * run];
        for (int derivative = 0; derivative < 2; derivative++) {
            Combination combination = Combination.variable(runStarts);
            for (int k = 0; k < runStarts.length; k++) {
                combination.weigh(k, polynomials[derivative][k]);
            }
            combination.set(table, 0, radial, derivative * run, run);
        }
        double[] values = new double[DEGREES];
        double[] slopes = new double[DEGREES];
        double byXi = 0;
        double byEta = 0;
        double byPhi = 0;
        Complex turn = Complex.ONE;
        for (int n = 0, m = 0; n < modes.length; n++) {
            for (; m < SpheroidalPoisson.order(modes[n]); m++) {
                turn = turn.multiply(new Complex(p.cosPhi(), p.sinPhi()));
            }
            legendre[n].evaluate(p.cos(), p.sin(), values, slopes);
            double value = 0;
            double radialSlope = 0;
            double polarSlope = 0;
            for (int l = m; l < DEGREES; l++) {
                value += radial[n * DEGREES + l] * values[l];
                radialSlope += radial[run + n * DEGREES + l] * values[l];
                polarSlope += radial[n * DEGREES + l] * slopes[l];
            }
            double[] factor = RadialBasis.factor(a, m);
            boolean sine = SpheroidalPoisson.isSine(modes[n]);
            double wave = sine ? turn.getImaginary() : turn.getReal();
            sum[0] += factor[0] * value * wave;
            byXi += 0.5 * (1 - a * a) * (factor[0] * radialSlope + factor[1] * value) * wave;
            byEta += factor[0] * polarSlope * wave;
            byPhi += factor[0] * value * m * (sine ? turn.getReal() : -turn.getImaginary());
        }
        double metric = coordinates.focus() * (p.sinh() * p.sinh() + p.sin() * p.sin());
        double along = (byXi * p.sinh() * p.cos() - byEta * p.cosh() * p.sin()) / metric;
        double outward = (byXi * p.cosh() * p.sin() + byEta * p.sinh() * p.cos()) / metric;
        double around = byPhi / (coordinates.focus() * p.sinh() * p.sin());
        double[] gradient = coordinates.vector(
                along, outward * p.cosPhi() - around * p.sinPhi(), outward * p.sinPhi() + around * p.cosPhi());
        for (int i = 0; i < 3; i++) {
            sum[1 + i] += gradient[i];
        }
    }
}
