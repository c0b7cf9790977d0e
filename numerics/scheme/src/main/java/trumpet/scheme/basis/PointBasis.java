package trumpet.scheme.basis;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/** Values at the centres of subcells. */
public final class PointBasis extends SubcellBasis {
    private final int stencil;
    private final boolean fitsEdges;

    public PointBasis(int size) {
        this(size, 6, false);
    }

    private PointBasis(int size, int stencil, boolean fitsEdges) {
        super(size);
        this.stencil = stencil;
        this.fitsEdges = fitsEdges;
    }

    /**
     * A basis whose values on faces come from a least-squares fit. Plain extrapolation multiplies the shortest waves by
     * seven, and under weak dissipation they grow on their way through a DG neighbour and back.
     */
    public static PointBasis withFittedEdges(int size) {
        return new PointBasis(size, 6, true);
    }

    /**
     * Parabolas only. Near a face, interpolation of higher order amplifies noise, which the finer element would hand
     * back through this one's ghosts.
     */
    @Override
    public Basis forFinerGhosts() {
        return new PointBasis(size(), 3, fitsEdges);
    }

    @Override
    public double[] valueWeights(double x) {
        return stencil(x, stencil, Lagrange::valueWeights);
    }

    @Override
    public double[] edgeWeights(int side) {
        return fitsEdges ? stencil(side, 7, this::fitWeights) : stencil(side, 5, Lagrange::valueWeights);
    }

    /** The value at x of the quartic that fits best, or of the cubic if a quartic would pass through every point. */
    private double[] fitWeights(double[] centres, double x) {
        double[][] powers = new double[centres.length][Math.min(5, centres.length - 1)];
        for (int i = 0; i < centres.length; i++) {
            double distance = (centres[i] - x) * size();
            Arrays.setAll(powers[i], n -> StrictMath.pow(distance, n));
        }
        return new QRDecomposition(MatrixUtils.createRealMatrix(powers))
                .getSolver()
                .getInverse()
                .getRow(0);
    }

    /** Zero: finite differences take no face terms, and are coupled to their neighbours by ghosts alone. */
    @Override
    public double[] lift(int side) {
        return new double[size()];
    }

    @Override
    public int pieces() {
        return 2 * size();
    }

    @Override
    public Quadrature measure(int i, double[] breaks) {
        boolean inside = position(i) > breaks[0] && position(i) < breaks[breaks.length - 1];
        return new Quadrature(new double[] {position(i)}, new double[] {inside ? 1 : 0});
    }
}
