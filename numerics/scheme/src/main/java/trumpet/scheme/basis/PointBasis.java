package trumpet.scheme.basis;

/** Values at the centres of subcells. */
public final class PointBasis extends SubcellBasis {
    private final int stencil;

    public PointBasis(int size) {
        this(size, 6);
    }

    private PointBasis(int size, int stencil) {
        super(size);
        this.stencil = stencil;
    }

    /** Near a face, interpolation of higher order amplifies noise, which finer ghosts would feed back. */
    @Override
    public Basis forFinerGhosts() {
        return new PointBasis(size(), 3);
    }

    @Override
    public double[] valueWeights(double x) {
        return stencil(x, stencil, Lagrange::valueWeights);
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
