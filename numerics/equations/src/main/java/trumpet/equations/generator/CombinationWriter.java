package trumpet.equations.generator;

import java.util.Locale;

/**
 * Writes the loops of the kernels' class {@code Combination}, out[to + i] = Σₙ wₙ in[from + atₙ + i]. The sum is
 * unrolled: for each number of terms, one method replaces the output and one adds to it.
 */
final class CombinationWriter {
    static final String NAME = "Combinations";
    private static final int MOST_TERMS = 8;

    private CombinationWriter() {}

    static String source() {
        StringBuilder cases = new StringBuilder();
        StringBuilder methods = new StringBuilder();
        for (int terms = 1; terms <= MOST_TERMS; terms++) {
            for (boolean adding : new boolean[] {false, true}) {
                String name = "simd" + (adding ? "Add" : "Set") + terms;
                cases.append("            case ")
                        .append(adding ? -terms : terms)
                        .append(" -> ")
                        .append(name)
                        .append("(w, at, first, in, from, out, to, length);\n");
                methods.append(method(name, terms, adding));
            }
        }
        return String.format(Locale.ROOT, """
                package trumpet.kernels;

                import jdk.incubator.vector.DoubleVector;
                import jdk.incubator.vector.VectorSpecies;

                /** Generated. */
                final class %s {
                    static final int MOST_TERMS = %d;
                    private static final VectorSpecies<Double> S = Lanes.S;

                    /** A negative number of terms adds to the output instead of replacing it. */
                    static void apply(int terms, double[] w, int[] at, int first,
                            double[] in, int from, double[] out, int to, int length) {
                        switch (terms) {
                %s            default -> throw new IllegalArgumentException();
                        }
                    }
                %s}
                """, NAME, MOST_TERMS, cases, methods);
    }

    private static String method(String name, int terms, boolean adding) {
        StringBuilder setUp = new StringBuilder();
        String sum = adding ? "DoubleVector.fromArray(S, out, start + i)" : "";
        for (int n = 0; n < terms; n++) {
            setUp.append(String.format(
                    Locale.ROOT,
                    "        DoubleVector w%1$d = DoubleVector.fromArray(S, w, (first + %1$d) * Lanes.COUNT);%n"
                            + "        int at%1$d = Lanes.bounded(from + at[first + %1$d]);%n",
                    n));
            String load = "DoubleVector.fromArray(S, in, at" + n + " + i)";
            sum = sum.isEmpty() ? load + ".mul(w" + n + ")" : load + ".fma(w" + n + ", " + sum + ")";
        }
        return String.format(Locale.ROOT, """

                    private static void %s(double[] w, int[] at, int first,
                            double[] in, int from, double[] out, int to, int length) {
                %s        int start = Lanes.bounded(to);
                        int end = Lanes.bounded(length);
                        for (int i = 0; i < end; i += Lanes.COUNT) {
                            %s.intoArray(out, start + i);
                        }
                    }
                """, name, setUp, sum);
    }
}
