package trumpet.equations.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Node;

/**
 * Cuts a kernel's expression graph into statements, and orders them. A node that is used several times is "shared", and
 * gets a statement of its own. One that is used once is folded into its user, which turns nested sums of products into
 * chains of fused multiply-adds. Statements are sorted by their depth in the graph, so that the CPU can overlap
 * neighbouring ones.
 */
final class Schedule {
    /** Computes the kernel's output number {@code output} or, if that is negative, a shared node. */
    record Statement(Expr value, int output) {}

    /** In nodes. A generated method can end only between statements, and must stay small for the JIT. */
    private static final int LARGEST_STATEMENT = 48;

    private final Map<Node, Integer> uses = new HashMap<>();
    private final Set<Node> sized = new HashSet<>();
    private final Map<Node, Integer> depths = new HashMap<>();
    private final Set<Node> placed = new HashSet<>();
    private final List<Statement> statements = new ArrayList<>();

    Schedule(List<Expr> outputs) {
        outputs.forEach(output -> count(output.node()));
        outputs.forEach(output -> limitSize(output.node()));
        for (int n = 0; n < outputs.size(); n++) {
            place(outputs.get(n).node());
            statements.add(new Statement(outputs.get(n), n));
        }
        statements.sort(Comparator.comparingInt(statement -> statement.output() >= 0
                ? Integer.MAX_VALUE
                : depth(statement.value().node())));
    }

    List<Statement> statements() {
        return statements;
    }

    /** Whether the node has a statement of its own. */
    boolean isShared(Node node) {
        return !isFree(node) && uses.getOrDefault(node, 0) > 1;
    }

    /** Whether the node is an input or a constant. */
    private static boolean isFree(Node node) {
        return node.op() == Node.Op.SUM ? isConstant(node) : node.operands().isEmpty();
    }

    private static boolean isConstant(Node node) {
        return node.op() == Node.Op.ONE
                || (node.op() == Node.Op.SUM && node.operands().stream().allMatch(Schedule::isConstant));
    }

    /**
     * Flattens nested sums into their terms and weights. A shared sum stays one term, unless it is the value itself and
     * {@code defining} says that this is the statement that computes it.
     */
    Map<Node, Double> terms(Expr value, boolean defining) {
        Map<Node, Double> terms = new LinkedHashMap<>();
        collect(value.node(), value.factor(), defining, terms);
        terms.values().removeIf(weight -> weight == 0);
        return terms;
    }

    private void collect(Node node, double weight, boolean open, Map<Node, Double> terms) {
        if (node.op() == Node.Op.SUM && (open || !isShared(node))) {
            collect(node.operands().get(0), weight, false, terms);
            collect(node.operands().get(1), weight * node.ratio(), false, terms);
        } else {
            // A weight is a product of ratios, and carries their round-off. Snapping it to a multiple of 1/36 lets the
            // writer recognise equal weights.
            double simple = Math.rint(weight * 36) / 36;
            terms.merge(node, Math.abs(simple - weight) < 1e-14 * Math.abs(weight) ? simple : weight, Double::sum);
        }
    }

    /** The longest chain of statements that leads to the node. */
    private int depth(Node node) {
        Integer depth = depths.get(node);
        if (depth == null) {
            depth = node.operands().stream().mapToInt(this::depth).max().orElse(0) + (isShared(node) ? 1 : 0);
            depths.put(node, depth);
        }
        return depth;
    }

    /**
     * Marks the nodes with too large an expression as shared, which splits their statements. Returns how many nodes
     * this one adds to the statement of its user.
     */
    private int limitSize(Node node) {
        if (isFree(node) || !sized.add(node)) {
            return 0;
        }
        int size = 1 + node.operands().stream().mapToInt(this::limitSize).sum();
        if (size > LARGEST_STATEMENT) {
            uses.merge(node, 1, Integer::sum);
        }
        return isShared(node) ? 0 : size;
    }

    private void count(Node node) {
        if (uses.merge(node, 1, Integer::sum) == 1) {
            node.operands().forEach(this::count);
        }
    }

    private void place(Node node) {
        if (placed.add(node)) {
            node.operands().forEach(this::place);
            if (isShared(node)) {
                statements.add(new Statement(new Expr(1, node), -1));
            }
        }
    }
}
