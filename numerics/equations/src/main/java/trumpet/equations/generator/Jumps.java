package trumpet.equations.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trumpet.equations.Bssnok;
import trumpet.equations.Field;
import trumpet.equations.Gauge;
import trumpet.equations.Geometry;
import trumpet.equations.State;
import trumpet.equations.StressEnergy;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.LinearPart;

/** What a face adds to the rates of the variables below it and above it. */
record Jumps(List<Expr> toLower, List<Expr> toUpper) {
    /** A parameter of every jump kernel, and its last: the least share of Rusanov's viscosity, at a puncture. */
    static final Expr LEAST_VISCOSITY = Expr.input("least viscosity");

    /** The spacetime's terms: Eqs. (35) and (36), with the midpoint rule. Matter has no part in them. */
    static Jumps ofSpacetime(State lower, State upper, Gauge gauge, int axis) {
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
        List<Expr> rhs = new Bssnok(new Geometry(new State(middle), gradient), gauge, StressEnergy.VACUUM).rhs();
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

    /** Adds a variable: the two sides share the central part, and exchange the viscous one. */
    void add(Expr central, Expr viscous) {
        toLower.add(central.plus(viscous));
        toUpper.add(central.minus(viscous));
    }

    List<Expr> outputs() {
        return Kernel.join(toLower, toUpper);
    }
}
