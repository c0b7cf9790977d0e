package trumpet.physics;

import java.util.Map;
import trumpet.equations.Gauge;
import trumpet.equations.ShiftCondition;
import trumpet.equations.Slicing;
import trumpet.equations.State;
import trumpet.equations.gauges.KernelFamily;
import trumpet.equations.symbolic.Evaluation;
import trumpet.kernels.Frame;

/**
 * The user's gauge conditions. {@link Gauge} explains the numbers.
 *
 * @param advectShift the paper's b
 * @param eta the largest η; levels with long steps use less
 * @param damping the largest σ; levels with wide cells use less
 */
public record GaugeSettings(
        Slicing slicing,
        ShiftCondition shift,
        boolean advectShift,
        double shiftSpeed,
        double eta,
        double mu,
        double damping) {
    /** An explicit time step is unstable if η Δt is much above 1. */
    private static final double MOST_ETA_PER_STEP = 1.2;

    /** The largest wave speed in flat space, of light or of the gauge: √2 for 1+log slicing. */
    public double flatSpaceSpeed() {
        Gauge gauge = Gauge.symbolic(slicing, shift);
        return new Evaluation(Map.of(gauge.driven(), shift.moves() ? 1.0 : 0.0, gauge.shiftSpeed(), shiftSpeed))
                .of(gauge.speed(State.flat(), 0));
    }

    /** The kernels' parameters, in the order of {@link Gauge#parameters}, for a level of the given size. */
    double[] parameters(double spacing, double typicalStep) {
        double[] coefficients = KernelFamily.coefficients(slicing);
        return new double[] {
            coefficients[0],
            coefficients[1],
            shift.moves() ? 1 : 0,
            advectShift ? 1 : 0,
            shiftSpeed,
            Math.min(eta, MOST_ETA_PER_STEP / typicalStep),
            mu,
            Math.min(damping, 1 / spacing)
        };
    }

    /**
     * This gauge's version of a kernel such as VacuumRhs. It is found by name, since each new gauge may add classes.
     */
    Frame newKernel(String kernel) {
        String name = Frame.class.getPackageName() + "."
                + KernelFamily.of(slicing, shift).className(kernel);
        try {
            return Class.forName(name).asSubclass(Frame.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(name + " was not generated; is the gauge listed in Gauges?", e);
        }
    }
}
