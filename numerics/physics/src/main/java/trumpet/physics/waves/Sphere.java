package trumpet.physics.waves;

import org.hipparchus.complex.Complex;

/**
 * An extraction sphere, taken to lie in Schwarzschild's spacetime with isotropic coordinates.
 *
 * @param radius the coordinate radius r, which must exceed half the mass
 */
public record Sphere(double radius, double mass) {
    /** R = r (1 + M/2r)². */
    public double arealRadius() {
        return radius * (1 + mass / (2 * radius)) * (1 + mass / (2 * radius));
    }

    /** r* = R + 2M ln(R/2M − 1). The retarded time is t − r*. */
    public double tortoiseRadius() {
        return arealRadius() + (mass > 0 ? 2 * mass * StrictMath.log(arealRadius() / (2 * mass) - 1) : 0);
    }

    /**
     * What turns Ψ₄ here into r Ψ₄ at infinity, for a wave e^(iωt) of degree l.
     *
     * <p>The outgoing solution of Teukolsky's equation is (R − 2M) Ψ₄ = (r Ψ₄)∞ Σ aₖ, with a₀ = 1 and 2iωR (k + 1) aₖ₊₁
     * = [(l − 1)(l + 2) − k (k − 3)] aₖ + (2M/R)(k − 2)(k − 4) aₖ₋₁. Without mass the sum ends at k = l + 2, and we end
     * it there too. Its first terms are the correction of Nakano et al. (2015).
     *
     * <p>Below ωR = l − ½ the sphere is in the near zone, where the sum nearly vanishes and would amplify whatever is
     * not an outgoing wave. Lower frequencies take the factor of that one.
     */
    Complex toInfinity(int l, double frequency) {
        double areal = arealRadius();
        double x = Math.copySign(Math.max(Math.abs(frequency) * areal, l - 0.5), frequency);
        Complex previous = Complex.ZERO;
        Complex term = Complex.ONE;
        Complex sum = term;
        for (int k = 0; k < l + 2; k++) {
            Complex next = term.multiply((l - 1) * (l + 2) - k * (k - 3))
                    .add(previous.multiply(2 * mass / areal * (k - 2) * (k - 4)))
                    .multiplyMinusI()
                    .divide(2 * x * (k + 1));
            previous = term;
            term = next;
            sum = sum.add(term);
        }
        return sum.reciprocal().multiply(areal - 2 * mass);
    }
}
