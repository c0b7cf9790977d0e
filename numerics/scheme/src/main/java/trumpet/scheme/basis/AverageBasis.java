package trumpet.scheme.basis;

import java.util.Arrays;

/** Means over subcells. */
public final class AverageBasis extends SubcellBasis {
    private static final Quadrature PAIR = Quadrature.gauss(2);

    private final boolean smooth;

    public AverageBasis(int size) {
        this(size, true);
    }

    /**
     * If {@code smooth}, the means are interpolated by parabolas. Otherwise the function is constant in each subcell,
     * which adds no extrema at a shock.
     */
    public AverageBasis(int size, boolean smooth) {
        super(size);
        this.smooth = smooth;
    }

    /** The value at x of the parabola that has the means of the three nearest subcells, if the basis is smooth. */
    @Override
    public double[] valueWeights(double x) {
        if (!smooth) {
            return stencil(x, 1, Lagrange::valueWeights);
        }
        int first = firstNear(x, 3);
        double offset = x * size() - first - 1.5;
        double bend = 0.5 * (offset * offset - 1.0 / 12);
        double[] weights = new double[size()];
        weights[first] = bend - 0.5 * offset;
        weights[first + 1] = 1 - 2 * bend;
        weights[first + 2] = bend + 0.5 * offset;
        return weights;
    }

    @Override
    public double[] lift(int side) {
        double[] lift = new double[size()];
        lift[side * (size() - 1)] = size();
        return lift;
    }

    @Override
    public int pieces() {
        return size();
    }

    @Override
    public Quadrature measure(int i, double[] breaks) {
        Quadrature rule = Transfer.integral((double) i / size(), (i + 1.0) / size(), breaks);
        Arrays.setAll(rule.weights(), q -> rule.weights()[q] * size());
        return rule;
    }

    @Override
    public Quadrature sample(int i) {
        return new Quadrature(
                Arrays.stream(PAIR.points()).map(x -> (i + x) / size()).toArray(), PAIR.weights());
    }
}
