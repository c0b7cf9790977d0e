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

    /** The relative change of each value from the first. */
    static double[] drift(double[] values) {
        return Arrays.stream(values).map(value -> value / values[0] - 1).toArray();
    }

    /** The rows between two times. There are none if the series ends before the second, so no check passes on it. */
    static Table window(Table series, double from, double to) {
        return last(series.column(0)) >= to ? series.between(0, from, to) : new Table(series.names(), new double[0][]);
    }

    /** Linear growth, which is the most that the paper finds in a stable run, gives 2. */
    static Check constraintGrowth(String what, Table constraints) {
        double[] times = constraints.column("time");
        return Check.atMost(
                what,
                3,
                Math.max(
                        growth(times, constraints.column("hamiltonian")),
                        growth(times, constraints.column("momentum"))));
    }

    /**
     * The largest C(t₂)/C(t₁) · min(1, 2t₁/T) over 0 &lt; t₁ &lt; t₂ and t₂ ≥ T/2, for a run that ends at T. Every
     * earlier value is a baseline, so the peak of the initial transient or of a merger cannot hide a later rise.
     */
    private static double growth(double[] times, double[] norms) {
        double middle = last(times) / 2;
        double baseline = Double.POSITIVE_INFINITY;
        double growth = Double.NEGATIVE_INFINITY;
        for (int n = 0; n < times.length; n++) {
            if (times[n] >= middle && baseline != Double.POSITIVE_INFINITY) {
                growth = Math.max(growth, norms[n] / baseline);
            }
            if (times[n] > 0) {
                baseline = Math.min(baseline, norms[n] * Math.max(1, middle / times[n]));
            }
        }
        return growth == Double.NEGATIVE_INFINITY ? Double.NaN : growth;
    }
}
