package trumpet.equations;

import java.util.List;
import trumpet.equations.symbolic.Expr;

/**
 * Pressure and velocity from the conserved variables of an ideal gas, without branches and for any input.
 *
 * @param vacuum the density below which the velocity fades to zero
 */
public record ConservativeToPrimitive(Expr adiabaticIndex, Expr vacuum) {
    private static final int ITERATIONS = 5;

    /**
     * The pressure is the root of (E + p)(p/(Γ − 1) − E) + S² + D √((E + p)² − S²). Each iteration replaces the square
     * root by its tangent and solves the quadratic. The root is concave and nearly straight over the whole range of p,
     * so this converges from below, quadratically and at once.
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

    /** The variables with D ≥ 0 and E² ≥ D² + S², which means p ≥ 0 and v ≤ 1. A physical state keeps every bit. */
    public static List<Expr> repaired(Fluid fluid) {
        Expr mass = fluid.mass().max(Expr.ZERO);
        Expr energy = fluid.energy().max(mass);
        Expr room = energy.minus(mass).times(energy.plus(mass));
        Expr share =
                room.over(fluid.momentumSquared().max(Fluid.TINY)).min(Expr.ONE).sqrt();
        return new Fluid(fluid.g(), mass, i -> share.times(fluid.momentum().at(i)), energy, Expr.ZERO, Expr.ZERO)
                .variables();
    }

    /** How far the variables are from a physical state, as a density. */
    public static Expr defect(Fluid fluid) {
        Expr lacking =
                fluid.mass().squared().plus(fluid.momentumSquared()).sqrt().minus(fluid.energy());
        return lacking.max(fluid.mass().negated()).max(Expr.ZERO).times(fluid.inverseVolume());
    }
}
