package trumpet.equations;

import trumpet.equations.symbolic.Expr;

/**
 * A shift condition ∂ₜβⁱ = b βᵏ∂ₖβⁱ + Fⁱ, with b = 1 if {@code gauge.advect-shift} is set and 0 if not. The equation of
 * the shift's gradient follows from Fⁱ by the chain rule.
 */
public interface ShiftCondition {
    /** The value of {@code gauge.shift} that chooses it. */
    String name();

    /** Fⁱ, as a function of the state and of the gauge's numbers, without abs, min or max. */
    Expr source(State u, Gauge gauge, int i);

    /** ∂ₜbⁱ, if the condition uses the auxiliary vector bⁱ. It may use the RHS of any other field. */
    default Expr driverRhs(Bssnok system, int i) {
        return Expr.ZERO;
    }

    /** The speed of the shift's fastest waves, measured with γ̃ᵢⱼ. It is √(4ξ/3) if ∂ₜβⁱ contains ξΓ̃ⁱ. */
    Expr speed(State u, Gauge gauge);

    /** The paper's s. If it is false, βⁱ, bⁱ and Bₖⁱ keep their initial values. */
    default boolean moves() {
        return true;
    }
}
