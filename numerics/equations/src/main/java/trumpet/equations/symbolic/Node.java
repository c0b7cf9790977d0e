package trumpet.equations.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One operation of an expression graph. Equal operations on equal operands are the same object. */
public final class Node {
    /** The operations. All round alike on every CPU and in every JIT tier. */
    public enum Op {
        ONE,
        INPUT,
        /** The first operand plus {@code ratio} times the second. */
        SUM,
        PRODUCT,
        RECIPROCAL,
        SQRT,
        ABS,
        MAX
    }

    private record Key(Op op, List<Node> operands, double ratio, String name) {}

    private static final Map<Key, Node> KNOWN = new HashMap<>();

    static final Node ONE = intern(new Key(Op.ONE, List.of(), 0, ""));

    private final Key key;
    private final int age;

    private Node(Key key, int age) {
        this.key = key;
        this.age = age;
    }

    private static synchronized Node intern(Key key) {
        int age = KNOWN.size();
        return KNOWN.computeIfAbsent(key, k -> new Node(k, age));
    }

    static Node input(String name) {
        return intern(new Key(Op.INPUT, List.of(), 0, name));
    }

    static Node of(Op op, double ratio, Node... operands) {
        return intern(new Key(op, List.of(operands), ratio, ""));
    }

    public Op op() {
        return key.op();
    }

    public List<Node> operands() {
        return key.operands();
    }

    public double ratio() {
        return key.ratio();
    }

    /** Whether it is built from inputs by sums and products alone. */
    public boolean isPolynomial() {
        return operands().isEmpty()
                || ((op() == Op.SUM || op() == Op.PRODUCT)
                        && operands().stream().allMatch(Node::isPolynomial));
    }

    /** Whether it was built first. Operands are sorted by this, so that a + b and b + a are one node. */
    boolean isOlderThan(Node other) {
        return age < other.age;
    }

    @Override
    public String toString() {
        return key.op() + " " + key.name();
    }
}
