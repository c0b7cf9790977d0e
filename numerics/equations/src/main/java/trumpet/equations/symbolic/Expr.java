package trumpet.equations.symbolic;

/**
 * A symbolic scalar: a constant factor times a node of the expression graph. The factor is kept apart so that x, −x and
 * 2x share one node, and signs and scalings cost the kernel no operations.
 */
public record Expr(double factor, Node node) {
    public static final Expr ZERO = constant(0);
    public static final Expr ONE = constant(1);

    public static Expr constant(double value) {
        return new Expr(value, Node.ONE);
    }

    public static Expr input(String name) {
        return new Expr(1, Node.input(name));
    }

    public boolean isZero() {
        return factor == 0;
    }

    public boolean isConstant() {
        return node.op() == Node.Op.ONE;
    }

    public Expr plus(Expr other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (node.equals(other.node)) {
            return new Expr(1, node).times(factor + other.factor);
        }
        if (other.node.isOlderThan(node)) {
            return other.plus(this);
        }
        return new Expr(factor, Node.of(Node.Op.SUM, other.factor / factor, node, other.node));
    }

    public Expr plus(double value) {
        return plus(constant(value));
    }

    public Expr minus(Expr other) {
        return plus(other.negated());
    }

    public Expr negated() {
        return times(-1);
    }

    public Expr times(double value) {
        return factor * value == 0 ? ZERO : new Expr(factor * value, node);
    }

    public Expr times(Expr other) {
        if (isConstant()) {
            return other.times(factor);
        }
        if (other.isConstant()) {
            return times(other.factor);
        }
        if (other.node.isOlderThan(node)) {
            return other.times(this);
        }
        return new Expr(factor * other.factor, Node.of(Node.Op.PRODUCT, 0, node, other.node));
    }

    public Expr squared() {
        return times(this);
    }

    public Expr over(Expr other) {
        return times(other.reciprocal());
    }

    public Expr reciprocal() {
        return new Expr(1 / factor, isConstant() ? node : Node.of(Node.Op.RECIPROCAL, 0, node));
    }

    public Expr sqrt() {
        return new Expr(1, Node.of(Node.Op.SQRT, 0, folded()));
    }

    public Expr abs() {
        return new Expr(Math.abs(factor), isConstant() ? node : Node.of(Node.Op.ABS, 0, node));
    }

    public Expr max(Expr other) {
        return new Expr(1, Node.of(Node.Op.MAX, 0, folded(), other.folded()));
    }

    public Expr min(Expr other) {
        return negated().max(other.negated()).negated();
    }

    /** The same value with the factor multiplied in, so that later products need no scaling of their own. */
    public Expr evaluated() {
        return isConstant() ? this : new Expr(1, folded());
    }

    private Node folded() {
        if (factor == 1) {
            return node;
        }
        Node zero = Node.of(Node.Op.SUM, -1, Node.ONE, Node.ONE);
        return Node.of(Node.Op.SUM, factor, zero, node);
    }
}
