package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import trumpet.equations.Field;
import trumpet.scheme.element.Projections;

/** The state at t = 0. Threads may share it, and it gives the same bits on every node. */
public interface InitialData extends Projections.StateFunction {
    /** The state at a later time, where that is known. */
    default Optional<Projections.StateFunction> exactAt(double time) {
        return Optional.empty();
    }

    /** The stationary solution that this data is, or is a perturbation of. */
    default Optional<Projections.StateFunction> equilibrium() {
        return Optional.empty();
    }

    default OptionalDouble admMass() {
        return OptionalDouble.empty();
    }

    default List<Puncture> punctures() {
        return List.of();
    }

    /** Writes Minkowski space into a state of zeros. */
    static void setFlat(double[] state) {
        state[Field.LAPSE.row()] = 1;
        state[Field.CONFORMAL_FACTOR.row()] = 1;
        for (int i = 0; i < 3; i++) {
            state[Field.METRIC.row(i, i)] = 1;
        }
    }
}
