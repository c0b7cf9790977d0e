package trumpet.equations.gauges;

import trumpet.equations.Gauge;
import trumpet.equations.ShiftCondition;
import trumpet.equations.State;
import trumpet.equations.symbolic.Expr;

/** ∂ₜβⁱ = 0. */
public record FrozenShift() implements ShiftCondition {
    @Override
    public String name() {
        return "frozen";
    }

    @Override
    public Expr source(State u, Gauge gauge, int i) {
        return Expr.ZERO;
    }

    @Override
    public Expr speed(State u, Gauge gauge) {
        return Expr.ZERO;
    }

    @Override
    public boolean moves() {
        return false;
    }
}
