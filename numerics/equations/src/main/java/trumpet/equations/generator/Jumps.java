package trumpet.equations.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import trumpet.equations.Bssnok;
import trumpet.equations.Field;
import trumpet.equations.Gauge;
import trumpet.equations.Geometry;
import trumpet.equations.State;
import trumpet.equations.StressEnergy;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.LinearPart;

/**
 * The Riemann solver's terms at a face: what it adds to the RHS of the element below the face, and of that above. The
 * scheme divides them by the cell width.
 */
record Jumps(List<Expr> toLower, List<Expr> toUpper) {
    /** The last parameter of every jump kernel: the smallest share of Rusanov's viscosity that is applied. */
    static final Expr LEAST_VISCOSITY = Expr.input("least viscosity");

    /**
     * The path-conservative Rusanov terms of the spacetime, Eqs. (35) and (36) with the midpoint rule:
     *
     * <pre>
     * −½ Bⁿ(ū) Δu ± ½ θ λ Δu,   + for the lower side and − for the upper
     * </pre>
     *
     * Here Δu = upper − lower, ū is their mean, −Bⁿ∂ₙu is the RHS's principal part along the axis, and λ is the larger
     * wave speed. The share θ is 2W, kept between {@link #LEAST_VISCOSITY} and 1. Matter has no principal part here.
     */
    static Jumps ofSpacetime(State lower, State upper, Gauge gauge, int axis) {
        return ofSpacetime(
                lower, upper, gauge, axis, geometry -> new Bssnok(geometry, gauge, StressEnergy.VACUUM).rhs());
    }

    /** The same for an RHS with further terms, whose waves are no faster. */
    static Jumps ofSpacetime(State lower, State upper, Gauge gauge, int axis, Function<Geometry, List<Expr>> system) {
        List<State> gradient = List.of(State.named("dx "), State.named("dy "), State.named("dz "));
        List<Expr> middle = new ArrayList<>();
        List<Expr> halfJump = new ArrayList<>();
        Map<Expr, Expr> normalDerivative = new HashMap<>();
        for (int row = 0; row < Field.VARIABLES; row++) {
            halfJump.add(upper.rows()
                    .get(row)
                    .minus(lower.rows().get(row))
                    .times(0.5)
                    .evaluated());
            middle.add(
                    upper.rows().get(row).plus(lower.rows().get(row)).times(0.5).evaluated());
            normalDerivative.put(gradient.get(axis).rows().get(row), halfJump.get(row));
        }
        List<Expr> rhs = system.apply(new Geometry(new State(middle), gradient));
        LinearPart principal = new LinearPart(normalDerivative);
        Expr share = middle.get(Field.CONFORMAL_FACTOR.row())
                .times(2)
                .max(LEAST_VISCOSITY)
                .min(Expr.ONE);
        Expr speed = gauge.speed(lower, axis)
                .max(gauge.speed(upper, axis))
                .times(share)
                .evaluated();
        Jumps jumps = new Jumps(new ArrayList<>(), new ArrayList<>());
        for (int row = 0; row < Field.VARIABLES; row++) {
            jumps.add(principal.of(rhs.get(row)), speed.times(halfJump.get(row)));
        }
        return jumps;
    }

    static Jumps ofFrozenSpacetime() {
        List<Expr> none = Collections.nCopies(Field.VARIABLES, Expr.ZERO);
        return new Jumps(new ArrayList<>(none), new ArrayList<>(none));
    }

    /**
     * Appends the terms of the next variable: central + viscous for the lower side, and central − viscous for the
     * upper.
     */
    void add(Expr central, Expr viscous) {
        toLower.add(central.plus(viscous));
        toUpper.add(central.minus(viscous));
    }

    List<Expr> outputs() {
        return Kernel.join(toLower, toUpper);
    }
}
