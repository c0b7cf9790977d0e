package trumpet.equations.gauges;

import trumpet.equations.Bssnok;
import trumpet.equations.Field;
import trumpet.equations.Gauge;
import trumpet.equations.ShiftCondition;
import trumpet.equations.State;
import trumpet.equations.symbolic.Expr;

/** The hyperbolic Gamma-driver, which lets punctures move. */
public record GammaDriver() implements ShiftCondition {
    @Override
    public String name() {
        return "gamma-driver";
    }

    /** Fⁱ = ¾bⁱ, Eq. (18). */
    @Override
    public Expr source(State u, Expr eta, int i) {
        return u.driver(i).times(0.75);
    }

    /** ∂ₜbⁱ = b βᵏ∂ₖ(bⁱ − Γ̃ⁱ) + ∂ₜΓ̃ⁱ − ηbⁱ, Eq. (19). */
    @Override
    public Expr driverRhs(Bssnok system, int i) {
        Gauge gauge = system.gauge();
        return gauge.advected()
                .times(system.advection(Field.DRIVER, i).minus(system.advection(Field.CONNECTION, i)))
                .plus(system.rhs(Field.CONNECTION, i))
                .minus(gauge.eta().times(system.state().driver(i)));
    }

    /** bⁱ follows Γ̃ⁱ, so ξ = ¾. */
    @Override
    public Expr speed(State u) {
        return Expr.ONE;
    }
}
