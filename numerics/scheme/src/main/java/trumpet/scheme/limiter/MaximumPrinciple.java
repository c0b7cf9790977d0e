package trumpet.scheme.limiter;

import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.PerThread;

/**
 * The relaxed discrete maximum principle, by which the limiter finds troubled cells. Every subcell mean ū of a
 * candidate must satisfy, for each variable that the system watches,
 *
 * <pre>
 * m − δ ≤ ū ≤ M + δ,   δ = negligible + tolerance × max(|m|, |M|).
 * </pre>
 *
 * The bounds m and M are the least and greatest subcell means at the start of the step, in the element and all that
 * share a vertex with it. They are relaxed, after Dumbser et al. (2014), because a smooth extremum would break them
 * otherwise.
 */
public final class MaximumPrinciple {
    public static final PerThread<MaximumPrinciple> OWN =
            new PerThread<>(workspace -> new MaximumPrinciple(workspace.method(), workspace.scratch()));

    private record Key() {}

    private final Method method;
    private final int[] rows;
    private final TensorMap.Scratch scratch;
    /** From nodes to subcell means, for the watched rows alone. Each point is one vector, with a row in each lane. */
    private final TensorMap projection;

    private final double[] nodes;
    private final double[] means;

    MaximumPrinciple(Method method, TensorMap.Scratch scratch) {
        this.method = method;
        this.scratch = scratch;
        rows = method.system().watchedRows();
        projection = method.operator(
                new Key(),
                TensorMap.class,
                () -> new TensorMap(
                        method.dimensions(),
                        Lanes.COUNT,
                        axis -> Transfer.between(
                                method.basis(Representation.NODES), 0, 1, method.basis(Representation.AVERAGES))));
        nodes = new double[method.shape(Representation.NODES).points() * Lanes.COUNT];
        means = new double[projection.outputLength()];
    }

    /** The length of a range: the least and the greatest value of each variable. */
    public static int length(Method method) {
        return 2 * method.system().watchedRows().length;
    }

    /** Writes the least and the greatest subcell mean of each watched variable. */
    public void measure(Element element, double[] range) {
        double[] state = element.state();
        int width = method.width();
        for (int first = 0; first < rows.length; first += Lanes.COUNT) {
            int count = Math.min(Lanes.COUNT, rows.length - first);
            if (!element.representation().isSubcell()) {
                for (int node = 0; node < nodes.length / Lanes.COUNT; node++) {
                    for (int n = 0; n < count; n++) {
                        nodes[node * Lanes.COUNT + n] = state[node * width + rows[first + n]];
                    }
                }
                projection.set(nodes, 0, means, 0, scratch);
            }
            for (int n = 0; n < count; n++) {
                if (element.representation().isSubcell()) {
                    scan(state, rows[first + n], width, range, 2 * (first + n));
                } else {
                    scan(means, n, Lanes.COUNT, range, 2 * (first + n));
                }
            }
        }
    }

    private static void scan(double[] values, int first, int stride, double[] range, int at) {
        double least = values[first];
        double greatest = least;
        for (int n = first; n < values.length; n += stride) {
            least = values[n] < least ? values[n] : least;
            greatest = values[n] > greatest ? values[n] : greatest;
        }
        range[at] = least;
        range[at + 1] = greatest;
    }

    /** Widens a range so that it holds another. */
    public static void include(double[] range, double[] other, int from) {
        for (int n = 0; n < range.length; n += 2) {
            range[n] = Math.min(range[n], other[from + n]);
            range[n + 1] = Math.max(range[n + 1], other[from + n + 1]);
        }
    }

    /** Whether a range lies within [m − δ, M + δ] for each variable, with m and M the bounds. */
    public boolean isWithin(double[] range, double[] bounds) {
        double tolerance = method.safeguards().limiterTolerance().orElseThrow();
        for (int n = 0; n < range.length; n += 2) {
            double slack =
                    method.system().negligible() + tolerance * Math.max(Math.abs(bounds[n]), Math.abs(bounds[n + 1]));
            if (range[n] < bounds[n] - slack || range[n + 1] > bounds[n + 1] + slack) {
                return false;
            }
        }
        return true;
    }
}
