package trumpet.equations;

import java.util.List;
import trumpet.equations.symbolic.Expr;

/**
 * The conservative-to-primitive recovery of an ideal gas: pressure and velocity from D, Sᵢ and E. It has no branches,
 * so that it can be a SIMD kernel, and its results are finite for any input.
 *
 * @param vacuum the density below which the velocity fades to zero
 */
public record ConservativeToPrimitive(Expr adiabaticIndex, Expr vacuum) {
    private static final int ITERATIONS = 5;

    /**
     * The pressure p is the root of (E + p)(p/(Γ − 1) − E) + S² + D √((E + p)² − S²), and then vᵢ = Sᵢ/(E + p). Each
     * iteration replaces the square root by its tangent at the last p, and solves the resulting quadratic equation. The
     * square root is concave and nearly straight, so a fixed number of iterations from p = 0 is enough.
     */
    public Fluid recover(Fluid fluid) {
        Expr mass = fluid.mass().max(Expr.ZERO);
        Expr energy = fluid.energy().max(Expr.ZERO);
        Expr invariant = energy.squared().minus(fluid.momentumSquared());
        Expr a = adiabaticIndex.plus(-1).reciprocal();
        Expr pressure = Expr.ZERO;
        for (int n = 0; n < ITERATIONS; n++) {
            Expr root = invariant
                    .plus(pressure.times(energy.times(2).plus(pressure)))
                    .max(Fluid.TINY)
                    .sqrt();
            Expr slope = mass.times(energy.plus(pressure)).over(root);
            Expr b = energy.times(a.plus(-1)).plus(slope);
            Expr deficit = invariant
                    .minus(mass.times(root))
                    .plus(slope.times(pressure))
                    .max(Expr.ZERO);
            pressure = deficit.times(2)
                    .over(b.plus(b.squared().plus(a.times(deficit).times(4)).sqrt())
                            .max(Fluid.TINY))
                    .evaluated();
        }
        // Exactly 1/(E + p) wherever the state is physical and above the vacuum density. Elsewhere |v| stays below 1.
        Expr inertia = energy.plus(pressure);
        Expr least = vacuum.over(fluid.inverseVolume()).squared().max(fluid.momentumSquared());
        return new Fluid(
                fluid.g(),
                fluid.mass(),
                fluid.momentum(),
                fluid.energy(),
                pressure,
                inertia.over(inertia.squared().max(least)));
    }

    /**
     * Makes the conserved variables physical: D ≥ 0 and E² ≥ D² + S², which means p ≥ 0 and v ≤ 1. It raises D to 0 and
     * E to D, and scales Sᵢ down, as far as needed. A physical state keeps every bit.
     */
    public static List<Expr> repaired(Fluid fluid) {
        Expr mass = fluid.mass().max(Expr.ZERO);
        Expr energy = fluid.energy().max(mass);
        Expr room = energy.minus(mass).times(energy.plus(mass));
        Expr share =
                room.over(fluid.momentumSquared().max(Fluid.TINY)).min(Expr.ONE).sqrt();
        return new Fluid(fluid.g(), mass, i -> share.times(fluid.momentum().at(i)), energy, Expr.ZERO, Expr.ZERO)
                .variables();
    }

    /** max(√(D² + S²) − E, −D, 0)/√γ: how far the conserved variables are from a physical state. */
    public static Expr defect(Fluid fluid) {
        Expr lacking =
                fluid.mass().squared().plus(fluid.momentumSquared()).sqrt().minus(fluid.energy());
        return lacking.max(fluid.mass().negated()).max(Expr.ZERO).times(fluid.inverseVolume());
    }
}
