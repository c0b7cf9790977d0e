package trumpet.scheme.basis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** The one-dimensional matrices that project an element's solution onto another basis, or onto another element. */
public final class Transfer {
    /** Exact for the product of two polynomials of the highest degree. */
    private static final Quadrature RULE = Quadrature.gauss(10);

    private static final double ROUND_OFF = 1e-13;

    private Transfer() {}

    /**
     * The matrix from the numbers of the source to those of the target. The target covers [0, 1], and the source
     * [start, start + size]. From subcell means to the polynomial of the same cell, it is the least-squares fit.
     */
    public static double[][] between(Basis source, double start, double size, Basis target) {
        if (start == 0 && size == 1 && source.equals(target)) {
            return identity(source.size());
        }
        if (start == 0 && size == 1 && source instanceof AverageBasis && target instanceof GaussBasis) {
            return leastSquares(target, source);
        }
        return between(source, start, size, target, 0, target.size());
    }

    /**
     * The projection onto {@code count} numbers of the target, from {@code first} on, which may be ghosts. The function
     * is taken as zero outside the source, so the results of several sources add up.
     */
    public static double[][] between(Basis source, double start, double size, Basis target, int first, int count) {
        double[] breaks = new double[source.pieces() + 1];
        Arrays.setAll(breaks, n -> start + size * n / source.pieces());
        double[][] matrix = new double[count][source.size()];
        for (int i = 0; i < count; i++) {
            double[] row = matrix[i];
            Quadrature rule = target.measure(first + i, breaks);
            for (int q = 0; q < rule.size(); q++) {
                double weight = rule.weights()[q];
                double[] values = source.valueWeights((rule.points()[q] - start) / size);
                Arrays.setAll(row, j -> row[j] + weight * values[j]);
            }
            Arrays.setAll(row, j -> Math.abs(row[j]) < ROUND_OFF ? 0 : row[j]);
        }
        return matrix;
    }

    /**
     * The polynomial u whose subcell means A u are nearest to the given ones ū: u = (AᵀA)⁻¹Aᵀ ū, Eq. (41). It keeps the
     * element's mean without a constraint, since the residual is orthogonal to constants and the subcells are equal.
     */
    private static double[][] leastSquares(Basis polynomial, Basis averages) {
        RealMatrix averaging = MatrixUtils.createRealMatrix(between(polynomial, 0, 1, averages));
        return new QRDecomposition(averaging).getSolver().getInverse().getData();
    }

    public static double[][] identity(int size) {
        return MatrixUtils.createRealIdentityMatrix(size).getData();
    }

    /** The same map, for a source that is stored as its mirror image if {@code mirrored}. */
    public static double[][] reversed(double[][] matrix, boolean mirrored) {
        double[][] result = new double[matrix.length][];
        Arrays.setAll(
                result,
                i -> IntStream.range(0, matrix[i].length)
                        .mapToDouble(j -> matrix[i][mirrored ? matrix[i].length - 1 - j : j])
                        .toArray());
        return result;
    }

    /** ∂/∂x at each of the basis's own positions, in a cell of the given width. */
    public static double[][] derivative(Basis basis, double cellWidth) {
        double[][] matrix = new double[basis.size()][];
        Arrays.setAll(
                matrix,
                i -> Arrays.stream(basis.slopeWeights(basis.position(i)))
                        .map(w -> w / cellWidth)
                        .toArray());
        return matrix;
    }

    /**
     * The quadrature for the integral over [from, to] of a function that is a polynomial between neighbouring breaks,
     * and zero outside them.
     */
    static Quadrature integral(double from, double to, double[] breaks) {
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int piece = 0; piece + 1 < breaks.length; piece++) {
            double lower = Math.max(from, breaks[piece]);
            double length = Math.min(to, breaks[piece + 1]) - lower;
            for (int q = 0; length > ROUND_OFF && q < RULE.size(); q++) {
                points.add(lower + length * RULE.points()[q]);
                weights.add(length * RULE.weights()[q]);
            }
        }
        return new Quadrature(points.build().toArray(), weights.build().toArray());
    }
}
