package trumpet.equations.gauges;

import trumpet.equations.Slicing;
import trumpet.equations.symbolic.Expr;

/**
 * f = 2α − 0.55α². Near a puncture, where α is small, this is 1+log slicing. Far away its waves have the speed
 * √1.45 ≈ 1.2 rather than √2, which allows longer steps. The lapse must stay below 3.6, where f turns negative.
 */
public record SlowOnePlusLog() implements Slicing {
    @Override
    public String name() {
        return "slow-one-plus-log";
    }

    @Override
    public Expr function(Expr lapse) {
        return lapse.times(2).minus(lapse.squared().times(0.55));
    }
}
