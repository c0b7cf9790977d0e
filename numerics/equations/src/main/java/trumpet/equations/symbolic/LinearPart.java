package trumpet.equations.symbolic;

import java.util.List;
import java.util.Map;

/**
 * Extracts the part of an expression that is proportional to some of its inputs, such as the principal part of an RHS.
 * That is its derivative with respect to them, so the expression must be affine in them.
 */
public final class LinearPart extends Derivative {
    /** Each key is an input; its value takes the input's place in the result. */
    public LinearPart(Map<Expr, Expr> replacements) {
        super(replacements);
    }

    @Override
    Expr chain(Node node, List<Expr> inner) {
        if (node.op() == Node.Op.SUM
                || (node.op() == Node.Op.PRODUCT && inner.stream().anyMatch(Expr::isZero))) {
            return super.chain(node, inner);
        }
        throw new IllegalArgumentException("Not affine in the chosen inputs: " + node);
    }
}
