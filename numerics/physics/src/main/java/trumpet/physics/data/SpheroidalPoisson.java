package trumpet.physics.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import trumpet.kernels.Lanes;
import trumpet.physics.Legendre;
import trumpet.scheme.basis.Quadrature;

/**
 * Solves Poisson's equation in spheroidal coordinates. Legendre functions of cos η and Fourier modes in φ separate it,
 * which leaves one small collocation problem in A for each pair. Grid values are indexed by A, η and φ; coefficients
 * by Fourier mode, Legendre degree and radial function.
 */
final class SpheroidalPoisson {
    /** A multiple of {@link Lanes#WIDEST}, since series are summed on vectors. */
    static final int DEGREES = 40;

    static final int ANGLES = 24;
    /** 1, cos φ, sin φ, cos 2φ and so on. */
    static final int MODES = ANGLES - 1;

    private static final int RADII = RadialBasis.SIZE;

    private final Spheroidal coordinates;
    private final Quadrature polar = Quadrature.gauss(DEGREES);
    private final double[][] fourier = new double[MODES][ANGLES];
    /** By order, node and degree. */
    private final double[][][] legendre = new double[order(MODES - 1) + 1][DEGREES][DEGREES];

    private final double[][][] polynomials = new double[RADII][][];
    private final Map<Integer, DecompositionSolver> solvers = new HashMap<>();

    SpheroidalPoisson(Spheroidal coordinates) {
        this.coordinates = coordinates;
        for (int mode = 0; mode < MODES; mode++) {
            for (int k = 0; k < ANGLES; k++) {
                double angle = order(mode) * phi(k);
                fourier[mode][k] = isSine(mode) ? StrictMath.sin(angle) : StrictMath.cos(angle);
            }
        }
        for (int m = 0; m < legendre.length; m++) {
            Legendre functions = new Legendre(m, DEGREES);
            for (int j = 0; j < DEGREES; j++) {
                functions.evaluate(
                        cosEta(j), Math.sqrt(1 - cosEta(j) * cosEta(j)), legendre[m][j], new double[DEGREES]);
            }
        }
        Arrays.setAll(polynomials, i -> RadialBasis.polynomials(RadialBasis.node(i)));
    }

    static int order(int mode) {
        return (mode + 1) / 2;
    }

    static boolean isSine(int mode) {
        return mode > 0 && mode % 2 == 0;
    }

    private static double phi(int k) {
        return 2 * Math.PI * k / ANGLES;
    }

    private double cosEta(int j) {
        return 2 * polar.points()[j] - 1;
    }

    static double[][][] newGrid() {
        return new double[RADII][DEGREES][ANGLES];
    }

    double[] position(int i, int j, int k) {
        return coordinates.position(RadialBasis.node(i), cosEta(j), phi(k));
    }

    /** The coefficients of the u that vanishes at infinity and has ∇²u = source. */
    double[][][] solve(double[][][] source) {
        double[][][] coefficients = new double[MODES][DEGREES][RADII];
        for (int i = 0; i < RADII; i++) {
            double sinh = Spheroidal.sinh(RadialBasis.node(i));
            for (int j = 0; j < DEGREES; j++) {
                double metric = coordinates.focus() * coordinates.focus() * (sinh * sinh + 1 - cosEta(j) * cosEta(j));
                for (int mode = 0; mode < MODES; mode++) {
                    double part = dot(source[i][j], fourier[mode])
                            * (mode == 0 ? 1 : 2)
                            / ANGLES
                            * metric
                            * 2
                            * polar.weights()[j];
                    for (int l = order(mode); l < DEGREES; l++) {
                        coefficients[mode][l][i] += part * legendre[order(mode)][j][l];
                    }
                }
            }
        }
        for (int mode = 0; mode < MODES; mode++) {
            int m = order(mode);
            for (int l = m; l < DEGREES; l++) {
                DecompositionSolver solver =
                        solvers.computeIfAbsent(m * DEGREES + l, key -> radialSolver(m, key % DEGREES));
                coefficients[mode][l] = solver.solve(new ArrayRealVector(coefficients[mode][l], false))
                        .toArray();
            }
        }
        return coefficients;
    }

    double[][][] onGrid(double[][][] coefficients) {
        double[][][] grid = newGrid();
        double[] byDegree = new double[DEGREES];
        for (int i = 0; i < RADII; i++) {
            for (int mode = 0; mode < MODES; mode++) {
                double factor = RadialBasis.factor(RadialBasis.node(i), order(mode))[0];
                for (int l = 0; l < DEGREES; l++) {
                    byDegree[l] = factor * dot(coefficients[mode][l], polynomials[i][0]);
                }
                for (int j = 0; j < DEGREES; j++) {
                    double part = dot(byDegree, legendre[order(mode)][j]);
                    for (int k = 0; k < ANGLES; k++) {
                        grid[i][j][k] += part * fourier[mode][k];
                    }
                }
            }
        }
        return grid;
    }

    /** u_ξξ + coth ξ u_ξ − (l (l + 1) + m² / sinh²ξ) u. */
    private DecompositionSolver radialSolver(int m, int l) {
        double[][] matrix = new double[RADII][RADII];
        for (int i = 0; i < RADII; i++) {
            double a = RadialBasis.node(i);
            double stretch = 0.5 * (1 - a * a);
            double sinh = Spheroidal.sinh(a);
            double[] f = RadialBasis.factor(a, m);
            double[][] t = polynomials[i];
            Arrays.setAll(
                    matrix[i],
                    k -> stretch * stretch * (f[0] * t[2][k] + 2 * f[1] * t[1][k] + f[2] * t[0][k])
                            + stretch / sinh * (f[0] * t[1][k] + f[1] * t[0][k])
                            - (l * (l + 1) + m * m / (sinh * sinh)) * f[0] * t[0][k]);
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0).getSolver();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int n = 0; n < a.length; n++) {
            sum += a[n] * b[n];
        }
        return sum;
    }
}
