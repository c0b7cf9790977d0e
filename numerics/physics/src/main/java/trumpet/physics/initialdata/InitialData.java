package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import trumpet.physics.EinsteinEuler;
import trumpet.physics.Model;
import trumpet.scheme.element.Projections;

/**
 * The evolved variables at t = 0, and what else is known of the solution. New data should implement {@link AdmData}.
 * Threads may share an instance. It must give the same bits on every node, so use {@link StrictMath} for functions.
 */
public interface InitialData extends Projections.StateFunction {
    /** The exact solution at a later time, if it is known. A run reports its errors against it. */
    default Optional<Projections.StateFunction> exactAt(double time) {
        return Optional.empty();
    }

    /** Why {@link #exactAt} does not solve the model's equations, with the keys to change; empty if it does. */
    default Optional<String> whyInexactIn(Model model) {
        return model instanceof EinsteinEuler coupled && !coupled.matter().frozenSpacetime()
                ? Optional.of("this flow is exact only without its own gravity; set matter.spacetime = frozen")
                : Optional.empty();
    }

    /** The stationary solution that this data is, or is a perturbation of. Well-balancing keeps it exactly. */
    default Optional<Projections.StateFunction> equilibrium() {
        return Optional.empty();
    }

    default OptionalDouble admMass() {
        return OptionalDouble.empty();
    }

    /** The black holes to track, and to search for horizons. */
    default List<Puncture> punctures() {
        return List.of();
    }

    /** Writes Minkowski space into a state of zeros. */
    static void setFlat(double[] state) {
        AdmToBssnok.write(AdmPoint.MINKOWSKI, state);
    }
}
