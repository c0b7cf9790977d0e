package trumpet.physics.initialdata;

import static trumpet.physics.math.Matrices.joined;
import static trumpet.physics.math.Matrices.product;
import static trumpet.physics.math.Matrices.split;
import static trumpet.physics.math.Matrices.transposed;

import java.util.Arrays;
import trumpet.physics.initialdata.SpheroidalAxis.Eigenfunctions;

/**
 * Solves Poisson's equation by Galerkin's method. The Laplacian separates in spheroidal coordinates, so the products v
 * of a Fourier mode and an eigenfunction of each axis can be scaled to make ∫ ∇v·∇v′ dV the identity. The solution of
 * −∇²u = f then has the amplitudes ∫ f v dV.
 */
final class SpheroidalPoisson {
    private final SpheroidalGrid grid;
    /** 1, cos φ, sin φ, cos 2φ and so on, by angle and mode. */
    private final double[][] fourier;
    /** By Fourier order. */
    private final Eigenfunctions[] radial;

    private final Eigenfunctions[] polar;
    /** The factors that normalise ∫ ∇v·∇v dV to 1: by Fourier mode, then by radial and by polar eigenfunction. */
    private final double[] scales;

    private final int modes;

    SpheroidalPoisson(SpheroidalGrid grid) {
        this.grid = grid;
        modes = grid.angles() - 1;
        fourier = new double[grid.angles()][modes];
        for (int k = 0; k < fourier.length; k++) {
            for (int mode = 0; mode < modes; mode++) {
                double angle = order(mode) * grid.phi(k);
                fourier[k][mode] = isSine(mode) ? StrictMath.sin(angle) : StrictMath.cos(angle);
            }
        }
        radial = new Eigenfunctions[grid.angles() / 2];
        polar = new Eigenfunctions[radial.length];
        Arrays.setAll(radial, grid.radial()::eigenfunctions);
        Arrays.setAll(polar, grid.polar()::eigenfunctions);
        scales = new double[modes * radial[0].norms().length * polar[0].norms().length];
        for (int mode = 0, n = 0; mode < modes; mode++) {
            double around = (mode == 0 ? 2 : 1) * Math.PI * grid.coordinates().focus();
            for (double xi : radial[order(mode)].norms()) {
                for (double eta : polar[order(mode)].norms()) {
                    // K ⊗ M + M ⊗ K, where K = 1 − M.
                    scales[n++] = 1 / Math.sqrt(around * ((1 - xi) * eta + xi * (1 - eta)));
                }
            }
        }
    }

    static int order(int mode) {
        return (mode + 1) / 2;
    }

    static boolean isSine(int mode) {
        return mode > 0 && mode % 2 == 0;
    }

    /** The amplitudes of the u that vanishes at infinity and has −∇²u = f, given f dV at each point. */
    double[] solve(double[] load) {
        double[][] byMode = product(transposed(fourier), split(load, grid.angles()));
        for (int mode = 0; mode < modes; mode++) {
            double[][] plane = split(byMode[mode], grid.radial().points());
            byMode[mode] = sandwich(radial[order(mode)].byFunction(), plane, polar[order(mode)].atNodes());
        }
        return scaled(joined(byMode));
    }

    /** The values at the grid's points of the function with these amplitudes. */
    double[] onGrid(double[] amplitudes) {
        double[][] byMode = split(scaled(amplitudes), modes);
        for (int mode = 0; mode < modes; mode++) {
            double[][] plane = split(byMode[mode], grid.radial().basis().size());
            byMode[mode] = sandwich(radial[order(mode)].atNodes(), plane, polar[order(mode)].byFunction());
        }
        return joined(product(fourier, byMode));
    }

    /** The coefficients in the axes' {@link SpheroidalBasis}, by mode, radial and polar function. */
    double[][][] coefficients(double[] amplitudes) {
        double[][] byMode = split(scaled(amplitudes), modes);
        double[][][] coefficients = new double[modes][][];
        for (int mode = 0; mode < modes; mode++) {
            double[][] plane = split(byMode[mode], grid.radial().basis().size());
            coefficients[mode] =
                    product(product(radial[order(mode)].inBasis(), plane), transposed(polar[order(mode)].inBasis()));
        }
        return coefficients;
    }

    /** The values of a solution from a coarser grid, given its {@link #coefficients}. */
    double[] interpolated(double[][][] coefficients) {
        double[][] byMode = new double[coefficients.length][];
        Arrays.setAll(
                byMode,
                mode -> sandwich(
                        grid.radial().values(order(mode), coefficients[mode].length),
                        coefficients[mode],
                        transposed(grid.polar().values(order(mode), coefficients[mode][0].length))));
        return joined(product(fourier, byMode));
    }

    private static double[] sandwich(double[][] left, double[][] plane, double[][] right) {
        return joined(product(product(left, plane), right));
    }

    private double[] scaled(double[] amplitudes) {
        double[] result = new double[scales.length];
        for (int n = 0; n < result.length; n++) {
            result[n] = scales[n] * amplitudes[n];
        }
        return result;
    }
}
