package trumpet.equations.gauges;

import trumpet.equations.Slicing;
import trumpet.equations.symbolic.Expr;

/**
 * f = 2α − α². Near a puncture, where α is small, this is 1+log slicing. Far away its waves are no faster than light,
 * which allows longer steps. The lapse must stay below 2, where f turns negative.
 */
public record SlowOnePlusLog() implements Slicing {
    @Override
    public String name() {
        return "slow-one-plus-log";
    }

    @Override
    public Expr function(Expr lapse) {
        return lapse.times(2).minus(lapse.squared());
    }
}
