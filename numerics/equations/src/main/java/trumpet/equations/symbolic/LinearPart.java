package trumpet.equations.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Extracts the part of an expression that is proportional to some of its inputs, in which it must be affine. */
public final class LinearPart {
    private final Map<Node, Expr> parts = new HashMap<>();

    /** Each key is an input; its value takes the input's place in the result. */
    public LinearPart(Map<Expr, Expr> replacements) {
        replacements.forEach((input, replacement) -> parts.put(input.node(), replacement));
    }

    public Expr of(Expr expression) {
        return of(expression.node()).times(expression.factor());
    }

    private Expr of(Node node) {
        Expr part = parts.get(node);
        if (part == null) {
            part = extract(node);
            parts.put(node, part);
        }
        return part;
    }

    private Expr extract(Node node) {
        List<Expr> inner = node.operands().stream().map(this::of).toList();
        if (inner.stream().allMatch(Expr::isZero)) {
            return Expr.ZERO;
        }
        if (node.op() == Node.Op.SUM) {
            return inner.get(0).plus(inner.get(1).times(node.ratio()));
        }
        if (node.op() == Node.Op.PRODUCT && inner.stream().anyMatch(Expr::isZero)) {
            int varying = inner.get(0).isZero() ? 1 : 0;
            return inner.get(varying).times(new Expr(1, node.operands().get(1 - varying)));
        }
        throw new IllegalArgumentException("Not affine in the chosen inputs: " + node);
    }
}
