package trumpet.equations.gauges;

import java.util.List;
import trumpet.equations.ShiftCondition;
import trumpet.equations.Slicing;

/** The registry of gauges: every value of {@code gauge.slicing} and of {@code gauge.shift}. Any two go together. */
public final class Gauges {
    public static final List<Slicing> SLICINGS = List.of(new OnePlusLog(), new HarmonicSlicing(), new SlowOnePlusLog());

    public static final List<ShiftCondition> SHIFTS =
            List.of(new GammaDriver(), new WideGammaDriver(), new FrozenShift());

    private Gauges() {}
}
