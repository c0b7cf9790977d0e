package trumpet.equations.gauges;

import trumpet.equations.Gauge;
import trumpet.equations.ShiftCondition;
import trumpet.equations.State;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/**
 * The Gamma-driver in its first-order form, with a term that widens each horizon on the grid. A large η would do that
 * too, but it also shears the coordinates behind a moving hole. The term has no scale, so it suits holes of any mass.
 */
public record WideGammaDriver() implements ShiftCondition {
    /** The k of {@link #source}. It widens a horizon by about 30%. */
    private static final double WIDENING = 7;

    @Override
    public String name() {
        return "wide-gamma-driver";
    }

    /** Fⁱ = ¾v²(Γ̃ⁱ − kW(1 − W)γ̃ⁱʲwⱼ) − ηβⁱ. The term in k vanishes at a puncture, and falls off as 1/r³. */
    @Override
    public Expr source(State u, Gauge gauge, int i) {
        Tensor.Rank2 inverse = Tensor.inverse(u::metric);
        Expr target = weight(u).times(Tensor.sum(j -> inverse.at(i, j).times(u.conformalGradient(j))));
        return u.connection(i)
                .minus(target)
                .times(gauge.shiftSpeed().squared().times(0.75))
                .minus(gauge.eta().times(u.shift(i)));
    }

    /** ∂ₜwⱼ contains −⅓W∂ⱼBₖᵏ, which speeds up the longitudinal waves to v √(1 + ¼kW²(1 − W)). */
    @Override
    public Expr speed(State u, Gauge gauge) {
        Expr gain = weight(u).times(u.conformalFactor()).times(0.25).plus(Expr.ONE);
        return gauge.shiftSpeed().times(gain.max(Expr.ONE).sqrt());
    }

    private static Expr weight(State u) {
        return u.conformalFactor().minus(u.conformalFactor().squared()).times(WIDENING);
    }
}
