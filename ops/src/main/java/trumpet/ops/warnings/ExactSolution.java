package trumpet.ops.warnings;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.evolution.Problem;
import trumpet.scheme.Method;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Domain;

/**
 * Whether the known solution that goes with the initial data also solves the case's equations and boundary conditions.
 * If it does not, the difference from it is no error of the run.
 */
public final class ExactSolution {
    private static final int SAMPLES = 200;
    /** How well a boundary condition must hold, as a share of how much the solution varies. */
    private static final double TOLERANCE = 1e-6;

    private final Problem problem;
    private final Domain domain;
    private final Method method;

    private ExactSolution(Problem problem) {
        this.problem = problem;
        domain = problem.domain();
        method = problem.method();
    }

    /** Whether there is an exact solution to measure errors against. */
    public static boolean holds(Problem problem) {
        return problem.data().exactAt(0).isPresent() && mismatch(problem).isEmpty();
    }

    static Optional<Warning> mismatch(Problem problem) {
        if (problem.data().exactAt(0).isEmpty()) {
            return Optional.empty();
        }
        ExactSolution solution = new ExactSolution(problem);
        return problem.data()
                .whyInexactIn(problem.model())
                .or(solution::otherBoundary)
                .map(reason -> new Warning("no errors are reported", reason));
    }

    private Optional<String> otherBoundary() {
        double[] first = state(event(0));
        double tolerance = 1e-14
                + TOLERANCE
                        * IntStream.range(1, SAMPLES)
                                .mapToDouble(n -> distance(state(event(n)), first))
                                .max()
                                .orElseThrow();
        return IntStream.range(0, 2 * domain.dimensions())
                .filter(face -> IntStream.range(0, SAMPLES).anyMatch(n -> violation(face, event(n)) > tolerance))
                .mapToObj(face -> String.format(
                        Locale.ROOT,
                        "before time.end, the exact solution breaks the %s condition on the %s %c face; change"
                                + " mesh.boundary or the size of the box (a wave needs whole periodic wavelengths)",
                        domain.boundaries().get(face).name().toLowerCase(Locale.ROOT),
                        face % 2 == 0 ? "lower" : "upper",
                        "xyz".charAt(face / 2)))
                .findFirst();
    }

    /**
     * By how much the exact solution breaks a face's boundary condition, at an event (x, y, z, t) projected onto that
     * face.
     */
    private double violation(int face, double[] inside) {
        int axis = face / 2;
        double wall = (face % 2 == 0 ? domain.lower() : domain.upper())[axis];
        double[] event = with(inside, axis, wall);
        double[] state = state(event);
        Boundary boundary = domain.boundaries().get(face);
        return switch (boundary) {
            case PERIODIC -> distance(state, state(with(event, axis, 2 * domain.centre(axis) - wall)));
            case REFLECTING -> {
                double[] image = state.clone();
                method.mirror(1 << axis, image, 0, image.length);
                yield distance(state, image);
            }
            case FIXED, RADIATIVE -> distance(state, state(with(event, 3, 0)));
            // Outflow copies the inner state outwards, which is exact where the solution is constant in time or across
            // the face.
            case OUTFLOW -> {
                double inward = (face % 2 == 0 ? 1 : -1) * domain.cellWidth(0, axis);
                yield Math.min(
                        distance(state, state(with(event, 3, 0))),
                        distance(state, state(with(event, axis, wall + inward))));
            }
        };
    }

    /** Events (x, y, z, t) that fill the box and the run's time evenly: multiples of irrational numbers, modulo 1. */
    private double[] event(int n) {
        double[] event = {0, 0, 0, problem.timing().end() * ((n * Math.sqrt(7)) % 1)};
        double[] strides = {Math.sqrt(2), Math.sqrt(3), Math.sqrt(5)};
        for (int axis = 0; axis < domain.dimensions(); axis++) {
            double share = (0.5 + n * strides[axis]) % 1;
            event[axis] = domain.lower()[axis] + share * (domain.upper()[axis] - domain.lower()[axis]);
        }
        return event;
    }

    private static double[] with(double[] event, int axis, double value) {
        double[] changed = event.clone();
        changed[axis] = value;
        return changed;
    }

    private double[] state(double[] event) {
        double[] state = new double[method.width()];
        problem.data().exactAt(event[3]).orElseThrow().evaluate(new double[] {event[0], event[1], event[2]}, state);
        return state;
    }

    private static double distance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(row -> Math.abs(one[row] - other[row]))
                .max()
                .orElseThrow();
    }
}
