package trumpet.scheme.dg;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import trumpet.kernels.Combination;
import trumpet.kernels.Lanes;
import trumpet.kernels.Product;

/**
 * The sum u + Δt Σₛ wₛ kₛ over the slots s of a predictor, with kₛ the RHS in a slot, for one block at a time.
 * Depending on the weights, that is a stage's state, the prediction at some time, or its mean over an interval. The
 * derived rows of a slot hold the stage's fluxes Fₛ, and are summed as Σₛ w′ₛ Fₛ with weights of their own.
 */
final class StageSum {
    /**
     * Where a predictor keeps its blocks.
     *
     * @param start where the old state u begins in the data
     * @param slots where each slot begins
     * @param variables the doubles that a block's variables take
     * @param derived the doubles that its derived rows take
     * @param hot whether the sum is worth a loop of its own; see {@link Product}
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

    /** Sets Δt. */
    StageSum over(double step) {
        for (int n = 0; n < weights.length; n++) {
            variables.weigh(n, step * weights[n]);
        }
        return this;
    }

    /**
     * Sums the block at {@code offset} within u and each slot. It writes whole vectors, and so may overwrite up to one
     * vector after the block.
     */
    void apply(int offset, double[] out, int to) {
        sum.set(memory.data(), offset, out, to);
        if (derivedLength > 0) {
            derived.set(memory.data(), offset + memory.variables(), out, to + memory.variables(), derivedLength);
        }
    }
}
