package trumpet.equations.gauges;

import trumpet.equations.Slicing;
import trumpet.equations.symbolic.Expr;

/** 1+log slicing, f = 2α, which avoids singularities. Far away, its waves are √2 times as fast as light. */
public record OnePlusLog() implements Slicing {
    @Override
    public String name() {
        return "one-plus-log";
    }

    @Override
    public Expr function(Expr lapse) {
        return lapse.times(2);
    }
}
