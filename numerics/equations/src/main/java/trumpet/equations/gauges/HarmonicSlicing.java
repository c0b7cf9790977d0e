package trumpet.equations.gauges;

import trumpet.equations.Slicing;
import trumpet.equations.symbolic.Expr;

/** Harmonic slicing, f = α², whose waves move at the speed of light. */
public record HarmonicSlicing() implements Slicing {
    @Override
    public String name() {
        return "harmonic";
    }

    @Override
    public Expr function(Expr lapse) {
        return lapse.squared();
    }
}
