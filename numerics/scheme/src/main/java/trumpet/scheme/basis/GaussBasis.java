package trumpet.scheme.basis;

import java.util.Arrays;

/** Lagrange polynomials through the Gauss-Legendre nodes. */
public final class GaussBasis implements Basis {
    private final Quadrature nodes;

    public GaussBasis(int size) {
        nodes = Quadrature.gauss(size);
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public double position(int i) {
        return nodes.points()[i];
    }

    @Override
    public double weight(int i) {
        return nodes.weights()[i];
    }

    @Override
    public double[] valueWeights(double x) {
        return Lagrange.valueWeights(nodes.points(), x);
    }

    @Override
    public double[] slopeWeights(double x) {
        return Lagrange.slopeWeights(nodes.points(), x);
    }

    @Override
    public double[] lift(int side) {
        double[] lift = valueWeights(side);
        Arrays.setAll(lift, i -> lift[i] / weight(i));
        return lift;
    }

    @Override
    public int pieces() {
        return 1;
    }

    /** The L2 projection, uᵢ = ∫ φᵢ f dx / wᵢ, with φᵢ the Lagrange polynomial and wᵢ the Gauss weight. */
    @Override
    public Quadrature measure(int i, double[] breaks) {
        Quadrature rule = Transfer.integral(0, 1, breaks);
        Arrays.setAll(rule.weights(), q -> rule.weights()[q] * valueWeights(rule.points()[q])[i] / weight(i));
        return rule;
    }
}
