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
    public Expr source(State u, Gauge gauge, int i) {
        return u.driver(i).times(0.75);
    }

    /** ∂ₜbⁱ = b βᵏ∂ₖbⁱ + v²(∂ₜΓ̃ⁱ − b βᵏ∂ₖΓ̃ⁱ) − ηbⁱ. That is Eq. (19) if the shift's waves have the speed v = 1. */
    @Override
    public Expr driverRhs(Bssnok system, int i) {
        Gauge gauge = system.gauge();
        Expr forcing =
                system.rhs(Field.CONNECTION, i).minus(gauge.advected().times(system.advection(Field.CONNECTION, i)));
        return gauge.advected()
                .times(system.advection(Field.DRIVER, i))
                .plus(gauge.shiftSpeed().squared().times(forcing))
                .minus(gauge.eta().times(system.state().driver(i)));
    }

    /** bⁱ follows v²Γ̃ⁱ, so ξ = ¾v². */
    @Override
    public Expr speed(State u, Gauge gauge) {
        return gauge.shiftSpeed();
    }
}
