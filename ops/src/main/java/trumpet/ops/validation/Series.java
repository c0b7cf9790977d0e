package trumpet.ops.validation;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import trumpet.ops.output.Table;

/** Arithmetic on the columns of tables. */
final class Series {
    private Series() {}

    /** The largest magnitude; not a number if there is no value, so that no check passes on nothing. */
    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(Double.NaN);
    }

    static double last(double[] values) {
        return values.length == 0 ? Double.NaN : values[values.length - 1];
    }

    static double[] combined(double[] a, double[] b, DoubleBinaryOperator operation) {
        return IntStream.range(0, a.length)
                .mapToDouble(n -> operation.applyAsDouble(a[n], b[n]))
                .toArray();
    }

    static double[] difference(double[] a, double[] b) {
        return combined(a, b, (x, y) -> x - y);
    }

    /** Each value's departure from the first, as a share of that. */
    static double[] drift(double[] values) {
        return Arrays.stream(values).map(value -> value / values[0] - 1).toArray();
    }

    /** The larger of the two constraints' peaks in the second half of a run over those in the first. */
    static double growth(Table constraints) {
        return Math.max(growth(constraints, "hamiltonian"), growth(constraints, "momentum"));
    }

    private static double growth(Table constraints, String name) {
        double end = last(constraints.column("time"));
        return largest(constraints.between(0, end / 2, end).column(name))
                / largest(constraints.between(0, 0, end / 2).column(name));
    }
}
