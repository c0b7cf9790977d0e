package trumpet.physics.diagnostics;

import java.util.Map;

/**
 * The result of {@link VolumeNorms}: root mean squares over the domain, and the integrals of the conserved variables.
 * Errors are absent where there is no exact solution, and totals where there is no matter.
 */
public record Norms(double hamiltonian, double momentum, Map<String, Double> errors, Map<String, Double> totals) {}
