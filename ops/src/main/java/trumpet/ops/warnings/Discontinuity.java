package trumpet.ops.warnings;

import java.util.Optional;
import trumpet.evolution.Problem;
import trumpet.physics.initialdata.FlatFlow;
import trumpet.physics.initialdata.Gas;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;

/** Finds a jump in the initial gas that DG elements would have to evolve unprotected. */
final class Discontinuity {
    private static final int BISECTIONS = 50;

    private Discontinuity() {}

    static Optional<Warning> withoutLimiter(Problem problem, Mesh mesh) {
        Domain domain = problem.domain();
        double[] lower = new double[3];
        double[] upper = new double[3];
        // Riemann problems and blasts are centred on the origin, so a line from there to a corner crosses their jump.
        double[] middle = new double[3];
        for (int axis = 0; axis < domain.dimensions(); axis++) {
            lower[axis] = domain.lower()[axis];
            upper[axis] = domain.upper()[axis];
            middle[axis] = Math.max(lower[axis], Math.min(upper[axis], 0));
        }
        if (problem.data() instanceof FlatFlow data
                && problem.safeguards().limiterTolerance().isEmpty()
                && !mesh.leaves().allMatch(mesh::hasSubcells)
                && (jumps(data.flow(), lower, middle) || jumps(data.flow(), middle, upper))) {
            return Optional.of(new Warning(
                    "a discontinuity has no limiter",
                    "DG elements will oscillate around the jump in the initial gas; set limiter.enabled = true"));
        }
        return Optional.empty();
    }

    /**
     * Whether the gas jumps between two points. Bisection keeps the half over which it changes more: in a smooth flow
     * that change tends to zero, and across a jump it does not.
     */
    private static boolean jumps(FlatFlow.Flow flow, double[] start, double[] end) {
        double[] from = start;
        double[] to = end;
        for (int n = 0; n < BISECTIONS; n++) {
            double[] between = Vectors.scaled(Vectors.plus(from, 1, to), 0.5);
            if (change(flow, from, between) > change(flow, between, to)) {
                to = between;
            } else {
                from = between;
            }
        }
        return change(flow, from, to) > 1e-6;
    }

    private static double change(FlatFlow.Flow flow, double[] from, double[] to) {
        Gas one = flow.at(from, 0);
        Gas other = flow.at(to, 0);
        return Math.abs(StrictMath.log(one.density() / other.density()))
                + Math.abs(StrictMath.log(one.pressure() / other.pressure()))
                + Vectors.distance(one.velocity(), other.velocity());
    }
}
