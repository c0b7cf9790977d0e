package trumpet.physics.diagnostics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Root mean squares over the domain. Errors are absent where there is no exact solution. */
public record Norms(double hamiltonian, double momentum, Map<String, Double> errors) {
    /** The integrals that patches add up: the volume, H², M², and then the square of each error. */
    static final int FIRST_ERROR = 3;

    public static Norms of(List<Observation> observations) {
        double[] sums = new double[observations.get(0).integrals().length];
        observations.forEach(
                observation -> Arrays.setAll(sums, n -> sums[n] + observation.integrals()[n]));
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int n = FIRST_ERROR; n < sums.length; n++) {
            errors.put(Scalar.values()[n - FIRST_ERROR].label(), Math.sqrt(sums[n] / sums[0]));
        }
        return new Norms(Math.sqrt(sums[1] / sums[0]), Math.sqrt(sums[2] / sums[0]), errors);
    }
}
