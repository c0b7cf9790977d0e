package trumpet.equations.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Node;

/**
 * Writes one kernel as Java source: a subclass of {@code Frame}, with vector code and scalar code. C2, the JIT's
 * optimising compiler, keeps vectors in registers only within a method of modest size. So the statements are cut into
 * several methods, which pass values to each other through rows of the frame.
 */
final class KernelWriter {
    private static final int OPERATIONS_PER_METHOD = 120;

    /** Longer sums are split in two, since each multiply-add waits for the one before. */
    private static final int LONGEST_CHAIN = 5;

    private final Kernel kernel;
    private final Schedule schedule;
    private final Map<Node, Integer> rows = new HashMap<>();
    private final Map<Double, Integer> constants = new LinkedHashMap<>();
    private final List<List<String>> methods = new ArrayList<>();
    /**
     * Where each shared value of the {@link Schedule} is computed. It is stored in the frame only if a later method
     * turns out to need it.
     */
    private final Map<Node, Home> homes = new HashMap<>();

    private final Map<Integer, String> loaded = new HashMap<>();
    private int nextRow;
    private int variables;
    private int operations;
    private int flops;

    private record Home(int method, int line, String variable) {}

    KernelWriter(Kernel kernel) {
        this.kernel = kernel;
        schedule = new Schedule(kernel.outputs());
        Kernel.join(kernel.parameters(), kernel.inputs()).forEach(input -> rows.put(input.node(), nextRow++));
        int firstOutput = nextRow;
        nextRow += kernel.outputs().size();
        for (Schedule.Statement statement : schedule.statements()) {
            if (methods.isEmpty() || operations >= OPERATIONS_PER_METHOD) {
                methods.add(new ArrayList<>());
                loaded.clear();
                operations = 0;
            }

            Node node = statement.value().node();
            if (statement.output() < 0) {
                String variable = node.op() == Node.Op.SUM ? sum(statement.value(), true) : operation(node);
                homes.put(node, home(variable));
            } else {
                store(home(sum(statement.value(), false)), firstOutput + statement.output());
            }
        }
    }

    String source() {
        StringBuilder calls = new StringBuilder();
        StringBuilder laneCalls = new StringBuilder();
        StringBuilder bodies = new StringBuilder();
        for (int n = 0; n < methods.size(); n++) {
            String statements = String.join("", methods.get(n));
            calls.append("        simd" + n + "(f);\n");
            laneCalls.append("        lane" + n + "(f, p);\n");
            bodies.append(method("simd" + n + "(double[] f)", statements))
                    .append(method("lane" + n + "(double[] f, int p)", ScalarCode.of(statements)));
        }
        StringBuilder fills = new StringBuilder();
        constants.forEach((value, row) -> fills.append("        fill(")
                .append(row)
                .append(", ")
                .append(value)
                .append(");\n"));
        return String.format(
                Locale.ROOT,
                """
                package trumpet.kernels;

                import jdk.incubator.vector.DoubleVector;
                import jdk.incubator.vector.VectorSpecies;

                /** Generated from the equations. */
                public final class %1$s extends Frame {
                    private static final VectorSpecies<Double> S = Lanes.S;
                    private static final int L = Lanes.COUNT;
                    private static final int P = Lanes.PAD;
                    private static final Calls CALLS = new Calls();

                    public %1$s() {
                        super(CALLS, %2$d, %3$d, %4$d, %5$d, %9$d);
                %6$s    }

                    @Override
                    protected void compute(double[] f) {
                %7$s    }

                    @Override
                    protected void computeLane(double[] f, int p) {
                %10$s    }
                %8$s}
                """,
                kernel.name(),
                kernel.parameters().size(),
                kernel.inputs().size(),
                kernel.outputs().size(),
                nextRow,
                fills,
                calls,
                bodies,
                flops,
                laneCalls);
    }

    private static String method(String signature, String statements) {
        return "\n    private static void " + signature + " {\n" + statements + "    }\n";
    }

    /**
     * Emits Σ wₙ tₙ, and returns its variable. Terms of equal weight are summed first, so that each weight costs one
     * multiplication. See {@link Schedule#terms} for {@code defining}.
     */
    private String sum(Expr value, boolean defining) {
        Map<Double, List<Node>> groups = new TreeMap<>(Comparator.comparing((Double weight) -> Math.abs(weight) == 1)
                .thenComparing(Comparator.<Double>naturalOrder().reversed()));
        schedule.terms(value, defining)
                .forEach((node, weight) ->
                        groups.computeIfAbsent(weight, w -> new ArrayList<>()).add(node));
        List<Node> plain = groups.remove(1.0);
        String total = plain == null ? null : chain(plain);
        for (Map.Entry<Double, List<Node>> group : groups.entrySet()) {
            double weight = group.getKey();
            if (group.getValue().equals(List.of(Expr.ONE.node()))) {
                total = total == null ? constant(weight) : emit(total + ".add(" + constant(weight) + ")");
            } else if (total == null) {
                total = emit(chain(group.getValue()) + ".mul(" + constant(weight) + ")");
            } else if (weight == -1) {
                total = emit(total + ".sub(" + chain(group.getValue()) + ")");
            } else {
                total = emit(chain(group.getValue()) + ".fma(" + constant(weight) + ", " + total + ")");
            }
        }
        return total == null ? constant(0) : total;
    }

    private String chain(List<Node> terms) {
        if (terms.size() > LONGEST_CHAIN) {
            String half = chain(terms.subList(0, terms.size() / 2));
            return emit(half + ".add(" + chain(terms.subList(terms.size() / 2, terms.size())) + ")");
        }
        String total = null;
        for (Node term :
                terms.stream().sorted(Comparator.comparing(this::isFusable)).toList()) {
            if (total == null) {
                total = value(term);
            } else if (isFusable(term)) {
                total = emit(operand(term, 0) + ".fma(" + operand(term, 1) + ", " + total + ")");
            } else {
                total = emit(total + ".add(" + value(term) + ")");
            }
        }
        return requireNonNull(total);
    }

    /** Whether the node is a product that only one sum uses, and so can become part of a multiply-add. */
    private boolean isFusable(Node node) {
        return node.op() == Node.Op.PRODUCT && !schedule.isShared(node);
    }

    private String operand(Node node, int n) {
        return value(node.operands().get(n));
    }

    private String value(Node node) {
        Home home = homes.get(node);
        if (home == null) {
            return operation(node);
        }
        if (home.method() == methods.size() - 1) {
            return home.variable();
        }
        return load(rows.computeIfAbsent(node, n -> {
            store(home, nextRow);
            return nextRow++;
        }));
    }

    private String operation(Node node) {
        return switch (node.op()) {
            case ONE -> constant(1);
            case INPUT -> load(requireNonNull(rows.get(node), () -> kernel.name() + " lacks " + node));
            case SUM -> sum(new Expr(1, node), true);
            case PRODUCT -> emit(operand(node, 0) + ".mul(" + operand(node, 1) + ")");
            case RECIPROCAL -> emit(constant(1) + ".div(" + operand(node, 0) + ")");
            case SQRT -> emit(operand(node, 0) + ".sqrt()");
            case ABS -> emit(operand(node, 0) + ".abs()");
            case MAX -> emit(operand(node, 0) + ".max(" + operand(node, 1) + ")");
        };
    }

    private String constant(double value) {
        return load(constants.computeIfAbsent(value, v -> nextRow++));
    }

    private String load(int row) {
        return loaded.computeIfAbsent(row, r -> emit("DoubleVector.fromArray(S, f, P + " + r + " * L)"));
    }

    private Home home(String variable) {
        return new Home(methods.size() - 1, methods.get(methods.size() - 1).size() - 1, variable);
    }

    /** Stores a value in the frame right after the line that computes it, so that its register is soon free again. */
    private void store(Home home, int row) {
        List<String> lines = methods.get(home.method());
        lines.set(
                home.line(),
                lines.get(home.line()) + "        " + home.variable() + ".intoArray(f, P + " + row + " * L);\n");
    }

    private String emit(String expression) {
        String variable = "v" + variables++;
        methods.get(methods.size() - 1).add("        DoubleVector " + variable + " = " + expression + ";\n");
        operations++;
        flops += expression.contains(".fma(") ? 2 : expression.contains(".fromArray(") ? 0 : 1;
        return variable;
    }
}
