package trumpet.scheme;

import java.util.Optional;
import java.util.OptionalDouble;
import trumpet.scheme.element.Projections;

/**
 * The settings of the limiter and of well-balancing. Each is off if its setting is empty.
 *
 * @param limiterTolerance the relative tolerance of the limiter's relaxed maximum principle
 * @param equilibrium the stationary solution that well-balancing keeps
 */
public record Safeguards(OptionalDouble limiterTolerance, Optional<Projections.StateFunction> equilibrium) {
    public static final Safeguards NONE = new Safeguards(OptionalDouble.empty(), Optional.empty());
}
