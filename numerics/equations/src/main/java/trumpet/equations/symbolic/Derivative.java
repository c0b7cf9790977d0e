package trumpet.equations.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Differentiates expressions by the chain rule. */
public class Derivative {
    private final Map<Node, Expr> known = new HashMap<>();

    /** Each key is a variable, and its value is that variable's derivative. All other inputs are constant. */
    public Derivative(Map<Expr, Expr> ofVariables) {
        ofVariables.forEach(
                (variable, derivative) -> known.put(variable.node(), derivative.times(1 / variable.factor())));
    }

    public final Expr of(Expr expression) {
        return of(expression.node()).times(expression.factor());
    }

    private Expr of(Node node) {
        Expr derivative = known.get(node);
        if (derivative == null) {
            List<Expr> inner = node.operands().stream().map(this::of).toList();
            derivative = inner.stream().allMatch(Expr::isZero) ? Expr.ZERO : chain(node, inner);
            known.put(node, derivative);
        }
        return derivative;
    }

    /** The derivative of a node, from those of its operands. */
    Expr chain(Node node, List<Expr> inner) {
        Expr self = new Expr(1, node);
        return switch (node.op()) {
            case SUM -> inner.get(0).plus(inner.get(1).times(node.ratio()));
            case PRODUCT ->
                inner.get(0)
                        .times(new Expr(1, node.operands().get(1)))
                        .plus(inner.get(1).times(new Expr(1, node.operands().get(0))));
            case RECIPROCAL -> inner.get(0).times(self.squared()).negated();
            case SQRT -> inner.get(0).over(self).times(0.5);
            default -> throw new IllegalArgumentException("Not differentiable: " + node);
        };
    }
}
