package trumpet.equations.symbolic;

import java.util.HashMap;
import java.util.Map;

/** Computes the values of expressions without generating a kernel. It is slow, and rounds otherwise than a kernel. */
public final class Evaluation {
    private final Map<Node, Double> known = new HashMap<>();

    /** Each key is an input, with its value. */
    public Evaluation(Map<Expr, Double> inputs) {
        inputs.forEach((input, value) -> known.put(input.node(), value));
    }

    public double of(Expr expression) {
        return expression.factor() * of(expression.node());
    }

    private double of(Node node) {
        Double value = known.get(node);
        if (value == null) {
            double[] operands = node.operands().stream().mapToDouble(this::of).toArray();
            value = switch (node.op()) {
                case ONE -> 1.0;
                case INPUT -> throw new IllegalArgumentException("No value for " + node);
                case SUM -> operands[0] + node.ratio() * operands[1];
                case PRODUCT -> operands[0] * operands[1];
                case RECIPROCAL -> 1 / operands[0];
                case SQRT -> Math.sqrt(operands[0]);
                case ABS -> Math.abs(operands[0]);
                case MAX -> Math.max(operands[0], operands[1]);
            };
            known.put(node, value);
        }
        return value;
    }
}
