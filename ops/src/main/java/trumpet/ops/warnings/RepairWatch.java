package trumpet.ops.warnings;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trumpet.equations.Field;
import trumpet.equations.Fluid;
import trumpet.evolution.Problem;
import trumpet.physics.Quantity;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Projections;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Domain;

/**
 * Watches the rest mass that repairs add when they raise a negative density to zero. The scheme is otherwise
 * conservative, so what they add is the gain of rest mass over the intervals that have repairs, less the inflow through
 * the boundary.
 */
final class RepairWatch {
    /** As a share of the initial rest mass. */
    private static final double TOLERANCE = 1e-3;
    /** The points along each edge of a face at which its flux is sampled. */
    private static final int SAMPLES = 8;

    /** The totals at the latest row of matter.csv, and the rest mass that repairs have added up to it. */
    record Account(double initialRestMass, double time, double restMass, long repairs, double gain) {}

    private final Problem problem;
    private @Nullable Account last;

    RepairWatch(Problem problem, @Nullable Account last) {
        this.problem = problem;
        this.last = last;
    }

    @Nullable
    Account account() {
        return last;
    }

    Optional<Warning> see(double time, double restMass, long repairs) {
        double initial = last == null ? restMass : last.initialRestMass();
        double gain = last == null ? 0 : last.gain();
        if (last != null && repairs > last.repairs()) {
            gain += restMass - last.restMass() - (time - last.time()) * inflow(0.5 * (time + last.time()));
        }
        last = new Account(initial, time, restMass, repairs, gain);
        if (gain <= TOLERANCE * initial) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                "repairs change the rest mass",
                "by t = %.4g, %d repairs of unphysical points have added %.2f%% to it; %s",
                time,
                repairs,
                100 * gain / initial,
                problem.safeguards().limiterTolerance().isEmpty()
                        ? "set limiter.enabled = true"
                        : "set subcells.scheme = tvd, or lower time.safety"));
    }

    /** −∮ D (αvⁱ − βⁱ) dSᵢ over the open faces, for the exact solution where there is one, else the initial data. */
    private double inflow(double time) {
        Domain domain = problem.domain();
        Projections.StateFunction solution = problem.data().exactAt(time).orElse(problem.data());
        Map<String, Quantity> quantities = problem.model().newQuantities();
        Shape grid = Shape.cube(SAMPLES, domain.dimensions());
        double sum = 0;
        for (int face = 0; face < 2 * domain.dimensions(); face++) {
            int normal = face / 2;
            Boundary boundary = domain.boundaries().get(face);
            boolean open = boundary != Boundary.PERIODIC && boundary != Boundary.REFLECTING;
            Quantity velocity = requireNonNull(quantities.get("v_" + "xyz".charAt(normal)));
            for (int n = 0; open && n < grid.points(); n++) {
                if (grid.index(n, normal) == 0) {
                    double[] point = new double[3];
                    double inward = face % 2 == 0 ? 1 : -1;
                    for (int axis = 0; axis < domain.dimensions(); axis++) {
                        double width = domain.upper()[axis] - domain.lower()[axis];
                        double share = axis == normal ? face % 2 : (grid.index(n, axis) + 0.5) / SAMPLES;
                        point[axis] = domain.lower()[axis] + share * width;
                        inward *= axis == normal ? 1 : width / SAMPLES;
                    }
                    double[] state = new double[problem.model().width()];
                    solution.evaluate(point, state);
                    double speed = state[Field.LAPSE.row()] * velocity.of(state, 0) - state[Field.SHIFT.row(normal)];
                    sum += inward * state[Fluid.MASS] * speed;
                }
            }
        }
        return sum;
    }
}
