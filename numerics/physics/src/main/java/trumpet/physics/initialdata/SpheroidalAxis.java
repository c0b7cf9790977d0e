package trumpet.physics.initialdata;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import trumpet.physics.math.Matrices;
import trumpet.physics.math.Vectors;
import trumpet.scheme.basis.Quadrature;

/**
 * The grid along ξ or η, and the eigenfunctions of that coordinate's part of the Laplacian. With s = sinh ξ or sin η,
 * the part has the weak form K(u, v) = ∫ (u′v′ + m² u v / s²) s, and functions have the product M(u, v) = ∫ u v s.
 */
final class SpheroidalAxis {
    /** Points beyond the number of functions, against aliasing. */
    private static final int SPARE_POINTS = 4;

    private final SpheroidalBasis basis;
    private final SpheroidalMap.Angle[] nodes;
    private final double[] weights;
    private final SpheroidalBasis.Sample[] samples;

    SpheroidalAxis(SpheroidalMap map, int size) {
        basis = new SpheroidalBasis(map, size);
        Quadrature gauss = Quadrature.gauss(size + SPARE_POINTS);
        nodes = Arrays.stream(gauss.points()).mapToObj(map::angle).toArray(SpheroidalMap.Angle[]::new);
        samples = Arrays.stream(nodes).map(basis::at).toArray(SpheroidalBasis.Sample[]::new);
        weights = new double[nodes.length];
        Arrays.setAll(
                weights,
                i -> gauss.weights()[i]
                        * nodes[i].sine()
                        / Math.abs(map.place(nodes[i]).slope()));
    }

    /**
     * Functions for which K + M is the identity and M is diagonal.
     *
     * @param norms the diagonal of M
     * @param inBasis by basis function and eigenfunction
     * @param atNodes by node and eigenfunction
     * @param byFunction the transpose of {@code atNodes}
     */
    record Eigenfunctions(double[] norms, double[][] inBasis, double[][] atNodes, double[][] byFunction) {}

    SpheroidalBasis basis() {
        return basis;
    }

    int points() {
        return nodes.length;
    }

    SpheroidalMap.Angle node(int i) {
        return nodes[i];
    }

    /** The quadrature weight of a node, in an integral over cosh ξ or cos η. */
    double weight(int i) {
        return weights[i];
    }

    /** The first basis functions for a Fourier order, by node and function. */
    double[][] values(int order, int count) {
        return Arrays.stream(samples)
                .map(sample -> Arrays.copyOf(sample.values()[SpheroidalBasis.family(order)], count))
                .toArray(double[][]::new);
    }

    Eigenfunctions eigenfunctions(int order) {
        int size = basis.size();
        double[][] values = values(order, size);
        // Quadrature makes K + M = AᵀA and M = BᵀB, with a row for each term at each node.
        double[][] a = new double[2 * nodes.length][];
        double[][] b = new double[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            double root = Math.sqrt(weights[i]);
            double around = order / nodes[i].sine();
            a[2 * i] = Vectors.scaled(samples[i].slopes()[SpheroidalBasis.family(order)], root);
            a[2 * i + 1] = Vectors.scaled(values[i], root * Math.sqrt(1 + around * around));
            b[i] = Vectors.scaled(values[i], root);
        }
        // With K + M = LLᵀ, the columns of L⁻ᵀ are orthonormal under it, and remain so when turned to diagonalise M.
        double[][] orthonormal = MatrixUtils.inverse(
                        new CholeskyDecomposition(new Array2DRowRealMatrix(Matrices.gram(a), false), 0, 0).getLT(), 0)
                .getData();
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(
                new Array2DRowRealMatrix(Matrices.gram(Matrices.product(b, orthonormal)), false));
        double[][] inBasis = Matrices.product(orthonormal, eigen.getV().getData());
        double[][] atNodes = Matrices.product(values, inBasis);
        return new Eigenfunctions(eigen.getEigenvalues(), inBasis, atNodes, Matrices.transposed(atNodes));
    }
}
