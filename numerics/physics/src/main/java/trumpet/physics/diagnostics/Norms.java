package trumpet.physics.diagnostics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import trumpet.equations.Fluid;
import trumpet.physics.Model;
import trumpet.physics.Scalar;
import trumpet.scheme.mesh.Domain;

/**
 * Root mean squares over the domain, and the integrals of the conserved variables. Errors are absent where there is no
 * exact solution, and totals where there is no matter.
 */
public record Norms(double hamiltonian, double momentum, Map<String, Double> errors, Map<String, Double> totals) {
    /** The integrals that patches add up: the volume, H², M², each conserved variable, and the square of each error. */
    static final int FIRST_TOTAL = 3;

    static final int FIRST_ERROR = FIRST_TOTAL + Fluid.VARIABLES;

    private static final List<String> TOTALS = List.of("rest_mass", "momentum_x", "momentum_y", "momentum_z", "energy");

    public static Norms of(List<Observation> observations, Model model, Domain domain) {
        double[] sums = new double[observations.get(0).integrals().length];
        observations.forEach(
                observation -> Arrays.setAll(sums, n -> sums[n] + observation.integrals()[n]));
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int n = FIRST_ERROR; n < sums.length; n++) {
            errors.put(Scalar.values()[n - FIRST_ERROR].label(), Math.sqrt(sums[n] / sums[0]));
        }
        Map<String, Double> totals = new LinkedHashMap<>();
        double cellVolume = IntStream.range(0, domain.dimensions())
                .mapToDouble(axis -> domain.cellWidth(0, axis))
                .reduce(1, (a, b) -> a * b);
        for (int n = 0; model.hasMatter() && n < Fluid.VARIABLES; n++) {
            int parity = model.parity(Fluid.MASS + n);
            int images = domain.symmetry().operations(domain.dimensions()).stream()
                    .mapToInt(flips -> (flips & parity) == 0 ? 1 : -1)
                    .sum();
            totals.put(TOTALS.get(n), images * cellVolume * sums[FIRST_TOTAL + n]);
        }
        return new Norms(Math.sqrt(sums[1] / sums[0]), Math.sqrt(sums[2] / sums[0]), errors, totals);
    }
}
