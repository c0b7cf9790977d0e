package trumpet.equations;

import static trumpet.equations.symbolic.Tensor.sum;
import static trumpet.equations.symbolic.Tensor.vector;

import java.util.List;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/** The Einstein constraints, and the algebraic ones that are imposed after each step. */
public final class Constraints {
    /** The smallest value that α and W may take. It keeps 1/W finite at a puncture. */
    public static final double FLOOR = 1e-4;

    private Constraints() {}

    /** H = R − ÃᵢⱼÃⁱʲ + ⅔K² − 16πE, Eq. (25). */
    public static Expr hamiltonian(Geometry g, StressEnergy matter) {
        return g.trace(g.ricci())
                .minus(g.curvatureSquared())
                .plus(g.u.trace().squared().times(2.0 / 3))
                .minus(matter.energy().times(16 * Math.PI));
    }

    /** Mⁱ = γ̃ⁱᵃ (D̃ʲÃₐⱼ − 3Ãʲₐ∂ⱼW/W − ⅔∂ₐK − 8πSₐ), Eq. (26). */
    public static Tensor.Rank1 momentum(Geometry g, StressEnergy matter) {
        State u = g.u;
        Tensor.Rank1 lower = vector(a -> g.trace((j, b) -> g.curvatureDerivative(j, a, b))
                .minus(sum(j -> g.mixedCurvature.at(j, a).times(u.conformalGradient(j)))
                        .over(u.conformalFactor())
                        .times(3))
                .minus(g.d(a).trace().times(2.0 / 3))
                .minus(matter.momentum().at(a).times(8 * Math.PI)));
        return vector(i -> g.raise(lower, i));
    }

    /** Γ̃ⁱ − Γ̂ⁱ: the evolved connection, less that of the metric. */
    public static Expr connection(Geometry g, int i) {
        return g.u.connection(i).minus(g.contracted.at(i));
    }

    /** The state with det γ̃ = 1, with Ã and each Dₖ trace-free, and with α and W above the floor. */
    public static State imposed(State u) {
        Geometry g = new Geometry(u, List.of());
        Expr scale = inverseCubeRoot(Tensor.determinant(u::metric));
        return new State(Variable.ALL.stream()
                .map(variable -> {
                    int[] n = variable.indices();
                    Expr value = u.get(variable.field(), n);
                    return switch (variable.field()) {
                        case LAPSE, CONFORMAL_FACTOR -> value.max(Expr.constant(FLOOR));
                        case METRIC -> value.times(scale);
                        case CURVATURE -> g.traceFree(u::curvature).at(n[0], n[1]);
                        case METRIC_GRADIENT ->
                            g.traceFree((i, j) -> u.metricGradient(n[0], i, j)).at(n[1], n[2]);
                        default -> value;
                    };
                })
                .toList());
    }

    /**
     * x^(−1/3) by Newton's method from 1, which is exact to round-off for |x − 1| < 2%. The Vector API's power function
     * would not give the same bits on every CPU.
     */
    private static Expr inverseCubeRoot(Expr x) {
        Expr root = Expr.ONE;
        for (int n = 0; n < 4; n++) {
            Expr defect = Expr.ONE
                    .minus(x.times(root.squared().times(root)))
                    .times(1.0 / 3)
                    .evaluated();
            root = root.plus(root.times(defect));
        }
        return root;
    }
}
