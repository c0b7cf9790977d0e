package trumpet.equations.gauges;

import java.util.List;
import trumpet.equations.Gauge;
import trumpet.equations.ShiftCondition;
import trumpet.equations.Slicing;

/**
 * The gauge for which a set of kernels is generated. Each set costs build time, so gauges share one where parameters
 * can tell them apart: all slicings f = c₁α + c₂α² do, and a frozen shift is the Gamma-driver with s = 0.
 */
public record KernelFamily(Slicing slicing, ShiftCondition shift) {
    public static final KernelFamily STANDARD = new KernelFamily(new QuadraticSlicing(), new GammaDriver());

    /** The family whose kernels run this gauge. */
    public static KernelFamily of(Slicing slicing, ShiftCondition shift) {
        return new KernelFamily(
                QuadraticSlicing.coefficients(slicing).isPresent() ? STANDARD.slicing : slicing,
                shift.moves() ? shift : STANDARD.shift);
    }

    /** The families that the registered gauges need besides the standard one. */
    public static List<KernelFamily> others() {
        return Gauges.SLICINGS.stream()
                .flatMap(slicing -> Gauges.SHIFTS.stream().map(shift -> of(slicing, shift)))
                .distinct()
                .filter(family -> !family.equals(STANDARD))
                .toList();
    }

    /** The values of the first two {@link Gauge#parameters} for a slicing: c₁ and c₂, or zeros that go unused. */
    public static double[] coefficients(Slicing slicing) {
        return QuadraticSlicing.coefficients(slicing).orElse(new double[2]);
    }

    public Gauge symbolic() {
        return Gauge.symbolic(slicing, shift);
    }

    /** The name of the class of one of its kernels: VacuumRhs, or for instance VacuumRhs_my_slicing_gamma_driver. */
    public String className(String kernel) {
        if (equals(STANDARD)) {
            return kernel;
        }
        return kernel + ("_" + slicing.name() + "_" + shift.name()).replaceAll("\\W", "_");
    }
}
