package trumpet.physics.surfaces;

import java.util.List;
import trumpet.physics.math.Legendre;
import trumpet.physics.math.SphereGrid;

/** Real, orthonormal spherical harmonics on a fixed grid, with their derivatives on the unit sphere. */
public final class Harmonics {
    public static final int HIGHEST_DEGREE = 12;
    public static final int COUNT = (HIGHEST_DEGREE + 1) * (HIGHEST_DEGREE + 1);
    public static final List<SphereGrid.Point> GRID = SphereGrid.withRings(HIGHEST_DEGREE + 4);

    /** A function, its gradient and its Hessian, in the frame of e_θ and e_φ. */
    public record Jet(
            double value, double polar, double azimuthal, double polarPolar, double mixed, double azimuthalAzimuthal) {
        /** Along a vector with these components in the frame. */
        double slope(double[] a) {
            return polar * a[0] + azimuthal * a[1];
        }

        double hessian(double[] a, double[] b) {
            return polarPolar * a[0] * b[0] + mixed * (a[0] * b[1] + a[1] * b[0]) + azimuthalAzimuthal * a[1] * b[1];
        }
    }

    /** By point, by component of the jet, and by harmonic. */
    private static final double[][][] TABLE =
            GRID.stream().map(Harmonics::tabulate).toArray(double[][][]::new);

    private Harmonics() {}

    public static int degree(int harmonic) {
        return (int) Math.sqrt(harmonic);
    }

    public static double[] sphere(double radius) {
        double[] coefficients = new double[COUNT];
        coefficients[0] = radius * Math.sqrt(4 * Math.PI);
        return coefficients;
    }

    /** The values of all harmonics at a point of the grid. */
    public static double[] values(int point) {
        return TABLE[point][0];
    }

    /** The jet of one harmonic. */
    public static Jet jet(int harmonic, int point) {
        double[][] table = TABLE[point];
        int n = harmonic;
        return new Jet(table[0][n], table[1][n], table[2][n], table[3][n], table[4][n], table[5][n]);
    }

    public static Jet jet(double[] coefficients, int point) {
        double[][] table = TABLE[point];
        double[] sums = new double[table.length];
        for (int n = 0; n < COUNT; n++) {
            for (int part = 0; part < sums.length; part++) {
                sums[part] += coefficients[n] * table[part][n];
            }
        }
        return new Jet(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
    }

    private static double[][] tabulate(SphereGrid.Point point) {
        double[][] table = new double[6][COUNT];
        double[] p = new double[HIGHEST_DEGREE + 1];
        double[] slope = new double[p.length];
        double cot = point.cos() / point.sin();
        for (int m = -HIGHEST_DEGREE; m <= HIGHEST_DEGREE; m++) {
            new Legendre(Math.abs(m), p.length).evaluate(point.cos(), point.sin(), p, slope);
            double norm = 1 / Math.sqrt(m == 0 ? 2 * Math.PI : Math.PI);
            double angle = m * point.phi() + (m < 0 ? Math.PI / 2 : 0);
            double wave = norm * StrictMath.cos(angle);
            double turning = -m * norm * StrictMath.sin(angle) / point.sin();
            for (int l = Math.abs(m); l < p.length; l++) {
                int n = l * l + l + m;
                table[0][n] = p[l] * wave;
                table[1][n] = slope[l] * wave;
                table[2][n] = p[l] * turning;
                table[4][n] = (slope[l] - cot * p[l]) * turning;
                table[5][n] = (cot * slope[l] - m * m * p[l] / (point.sin() * point.sin())) * wave;
                table[3][n] = -l * (l + 1) * table[0][n] - table[5][n];
            }
        }
        return table;
    }
}
