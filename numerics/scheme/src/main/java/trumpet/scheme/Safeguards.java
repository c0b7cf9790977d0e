package trumpet.scheme;

import java.util.Optional;
import java.util.OptionalDouble;
import trumpet.scheme.element.Projections;

/**
 * What a method does besides stepping.
 *
 * @param limiterTolerance with the a posteriori limiter, the share by which its maximum principle is relaxed
 * @param equilibrium a stationary solution that the method keeps exactly
 */
public record Safeguards(OptionalDouble limiterTolerance, Optional<Projections.StateFunction> equilibrium) {
    public static final Safeguards NONE = new Safeguards(OptionalDouble.empty(), Optional.empty());
}
