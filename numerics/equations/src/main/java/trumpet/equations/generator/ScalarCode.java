package trumpet.equations.generator;

/**
 * Turns the vector statements of a {@link KernelWriter} into scalar ones with the same operations, and so the same
 * bits. They compute one lane of the frame {@code f}, whose first row is at the index {@code p}.
 */
final class ScalarCode {
    /** Patterns and their replacements. Each statement has one operation, whose operands are variables. */
    private static final String[][] RULES = {
        {"DoubleVector\\.fromArray\\(S, f, P (.*)\\)", "f[p $1]"},
        {"(v\\d+)\\.intoArray\\(f, P (.*)\\)", "f[p $2] = $1"},
        {"(v\\d+)\\.add\\((v\\d+)\\)", "$1 + $2"},
        {"(v\\d+)\\.sub\\((v\\d+)\\)", "$1 - $2"},
        {"(v\\d+)\\.mul\\((v\\d+)\\)", "$1 * $2"},
        {"(v\\d+)\\.div\\((v\\d+)\\)", "$1 / $2"},
        {"(v\\d+)\\.(sqrt|abs)\\(\\)", "Math.$2($1)"},
        {"(v\\d+)\\.(fma|max)\\(", "Math.$2($1, "},
        {"DoubleVector", "double"}
    };

    private ScalarCode() {}

    static String of(String vectorStatements) {
        String code = vectorStatements;
        for (String[] rule : RULES) {
            code = code.replaceAll(rule[0], rule[1]);
        }
        return code;
    }
}
