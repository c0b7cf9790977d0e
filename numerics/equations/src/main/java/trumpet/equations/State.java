package trumpet.equations;

import java.util.List;
import trumpet.equations.symbolic.Expr;

/** The spacetime variables at a point, or their derivatives in one direction, read as tensors. */
public record State(List<Expr> rows) {
    /** Fresh inputs, one for each variable. */
    public static State named(String prefix) {
        return new State(Variable.ALL.stream()
                .map(variable -> Expr.input(prefix + variable.name()))
                .toList());
    }

    /** Minkowski space, as constants. */
    public static State flat() {
        return new State(Variable.ALL.stream()
                .map(variable -> switch (variable.field()) {
                    case LAPSE, CONFORMAL_FACTOR -> Expr.ONE;
                    case METRIC -> variable.indices()[0] == variable.indices()[1] ? Expr.ONE : Expr.ZERO;
                    default -> Expr.ZERO;
                })
                .toList());
    }

    public Expr get(Field field, int... indices) {
        return rows.get(field.row(indices));
    }

    /** α. */
    public Expr lapse() {
        return get(Field.LAPSE);
    }

    /** W. */
    public Expr conformalFactor() {
        return get(Field.CONFORMAL_FACTOR);
    }

    /** βⁱ. */
    public Expr shift(int i) {
        return get(Field.SHIFT, i);
    }

    /** γ̃ᵢⱼ. */
    public Expr metric(int i, int j) {
        return get(Field.METRIC, i, j);
    }

    /** Ãᵢⱼ. */
    public Expr curvature(int i, int j) {
        return get(Field.CURVATURE, i, j);
    }

    /** Dₖᵢⱼ = ½∂ₖγ̃ᵢⱼ. */
    public Expr metricGradient(int k, int i, int j) {
        return get(Field.METRIC_GRADIENT, k, i, j);
    }

    /** K. */
    public Expr trace() {
        return get(Field.TRACE);
    }

    /** The evolved Γ̃ⁱ. */
    public Expr connection(int i) {
        return get(Field.CONNECTION, i);
    }

    /** bⁱ. */
    public Expr driver(int i) {
        return get(Field.DRIVER, i);
    }

    /** aₖ = ∂ₖα. */
    public Expr lapseGradient(int k) {
        return get(Field.LAPSE_GRADIENT, k);
    }

    /** wₖ = ∂ₖW. */
    public Expr conformalGradient(int k) {
        return get(Field.CONFORMAL_GRADIENT, k);
    }

    /** Bₖⁱ = ∂ₖβⁱ. */
    public Expr shiftGradient(int k, int i) {
        return get(Field.SHIFT_GRADIENT, k, i);
    }

    /** K − K₀, which drives the lapse. */
    public Expr traceExcess() {
        return trace().minus(get(Field.INITIAL_TRACE));
    }
}
