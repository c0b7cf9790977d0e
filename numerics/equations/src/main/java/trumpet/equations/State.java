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

    Expr get(Field field, int... indices) {
        return rows.get(field.row(indices));
    }

    Expr lapse() {
        return get(Field.LAPSE);
    }

    Expr conformalFactor() {
        return get(Field.CONFORMAL_FACTOR);
    }

    Expr shift(int i) {
        return get(Field.SHIFT, i);
    }

    Expr metric(int i, int j) {
        return get(Field.METRIC, i, j);
    }

    Expr curvature(int i, int j) {
        return get(Field.CURVATURE, i, j);
    }

    Expr metricGradient(int k, int i, int j) {
        return get(Field.METRIC_GRADIENT, k, i, j);
    }

    Expr trace() {
        return get(Field.TRACE);
    }

    Expr connection(int i) {
        return get(Field.CONNECTION, i);
    }

    Expr driver(int i) {
        return get(Field.DRIVER, i);
    }

    Expr lapseGradient(int k) {
        return get(Field.LAPSE_GRADIENT, k);
    }

    Expr conformalGradient(int k) {
        return get(Field.CONFORMAL_GRADIENT, k);
    }

    Expr shiftGradient(int k, int i) {
        return get(Field.SHIFT_GRADIENT, k, i);
    }

    /** K − K₀, which drives the lapse. */
    Expr traceExcess() {
        return trace().minus(get(Field.INITIAL_TRACE));
    }
}
