package trumpet.scheme.basis;

/** Values at the centres of subcells. */
public final class PointBasis extends SubcellBasis {
    public PointBasis(int size) {
        super(size);
    }

    @Override
    public double[] valueWeights(double x) {
        return stencil(x, 6, Lagrange::valueWeights);
    }

    @Override
    public double[] edgeWeights(int side) {
        return stencil(side, 5, Lagrange::valueWeights);
    }

    /** Finite differences feel their neighbours through ghosts alone. */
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
