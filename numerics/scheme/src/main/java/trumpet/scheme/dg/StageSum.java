package trumpet.scheme.dg;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import trumpet.kernels.Combination;
import trumpet.kernels.Lanes;
import trumpet.kernels.Product;

/**
 * u + Δt Σₛ wₛ RHSₛ over the stages s of a predictor, for one block of rows at a time. In the rows after the variables,
 * the stages hold fluxes in place of right-hand sides, and those have weights of their own.
 */
final class StageSum {
    /**
     * Where a predictor keeps its blocks.
     *
     * @param start where the old state begins in the memory
     * @param slots where each stage's right-hand side begins
     * @param variables the length of a block's variables
     * @param derived the length of its fluxes
     */
    record Memory(double[] data, int start, IntUnaryOperator slots, int variables, int derived, boolean hot) {}

    private final Memory memory;
    private final double[] weights;
    private final Combination variables;
    private final Product sum;
    private final Combination derived;
    private final int derivedLength;

    /** Without {@code fluxWeights}, the fluxes are left out. */
    StageSum(Memory memory, double[] slotWeights, double... fluxWeights) {
        this.memory = memory;
        int[] used = IntStream.range(0, slotWeights.length)
                .filter(slot -> slotWeights[slot] != 0)
                .toArray();
        weights = Arrays.stream(used).mapToDouble(slot -> slotWeights[slot]).toArray();
        // The old state comes last, so that small changes are summed before they are rounded to its precision.
        variables = Combination.variable(
                IntStream.concat(Arrays.stream(used).map(memory.slots()), IntStream.of(memory.start()))
                        .toArray());
        sum = new Product(variables, Lanes.roundedUp(memory.variables()), memory.hot());
        derived = new Combination(
                fluxWeights,
                IntStream.range(0, fluxWeights.length).map(memory.slots()).toArray());
        derivedLength = fluxWeights.length == 0 ? 0 : Lanes.roundedUp(memory.derived());
    }

    StageSum over(double step) {
        for (int n = 0; n < weights.length; n++) {
            variables.weigh(n, step * weights[n]);
        }
        return this;
    }

    /** Sums the block that lies {@code offset} after the start of each stage. It may write up to a vector too much. */
    void apply(int offset, double[] out, int to) {
        sum.set(memory.data(), offset, out, to);
        if (derivedLength > 0) {
            derived.set(memory.data(), offset + memory.variables(), out, to + memory.variables(), derivedLength);
        }
    }
}
