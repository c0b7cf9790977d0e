package trumpet.kernels;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A matrix M applied along one axis of a grid, with one {@link Combination} for each of its rows i:
 *
 * <pre>
 * out[to + (b × rows + i) × length + k] = Σₙ Mᵢₙ in[from + b × repeatStride + offsetₙ + k]
 * </pre>
 *
 * The index k goes through a run, which holds the axes that vary faster than this one, and b through the axes that vary
 * slower. Threads may share a product, unless they change the weights of its combinations.
 */
public final class Product implements LinearPass {
    private final Combination[] rows;
    private final int length;
    private final int repeats;
    private final int repeatStride;
    private final double[] weights;
    private final @Nullable MatrixLoop setter;
    private final @Nullable MatrixLoop adder;

    /**
     * A {@code hot} product is used often enough to repay compiling a {@link MatrixLoop}. It gets one if all rows of
     * the matrix have the same offsets, and not too many.
     */
    public Product(List<Combination> rows, int length, int repeats, int repeatStride, boolean hot) {
        this.rows = rows.toArray(Combination[]::new);
        this.length = length;
        this.repeats = repeats;
        this.repeatStride = repeatStride;
        weights = rows.size() == 1
                ? rows.get(0).weights()
                : rows.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.weights()))
                        .toArray();
        int[] offsets = rows.get(0).offsets();
        boolean swept = hot
                && offsets.length > 0
                && offsets.length <= MatrixLoop.MOST_TERMS
                && rows.stream().allMatch(row -> Arrays.equals(row.offsets(), offsets));
        List<Integer> relative =
                Arrays.stream(offsets).mapToObj(offset -> offset - offsets[0]).toList();
        setter = swept
                ? MatrixLoop.of(new MatrixLoop.Form(relative, length, rows.size(), repeats, repeatStride, false))
                : null;
        adder = swept
                ? MatrixLoop.of(new MatrixLoop.Form(relative, length, rows.size(), repeats, repeatStride, true))
                : null;
    }

    /** One combination of runs of a fixed length. */
    public Product(Combination row, int length, boolean hot) {
        this(List.of(row), length, 1, 0, hot);
    }

    @Override
    public int outputLength() {
        return rows.length * length * repeats;
    }

    public void set(double[] in, int from, double[] out, int to) {
        apply(in, from, out, to, false);
    }

    @Override
    public void apply(double[] in, int from, double[] out, int to, boolean adding) {
        MatrixLoop sweep = adding ? adder : setter;
        if (sweep != null) {
            sweep.simdApply(weights, in, from + rows[0].offsets()[0], out, to);
            return;
        }
        for (int repeat = 0; repeat < repeats; repeat++) {
            for (int row = 0; row < rows.length; row++) {
                int target = to + (repeat * rows.length + row) * length;
                if (adding) {
                    rows[row].add(in, from + repeat * repeatStride, out, target, length);
                } else {
                    rows[row].set(in, from + repeat * repeatStride, out, target, length);
                }
            }
        }
    }
}
