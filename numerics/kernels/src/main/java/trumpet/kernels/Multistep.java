package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Blocks.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;

/** The update of a three-step method, on {@link Blocks}. */
public final class Multistep {
    private static final int L = Lanes.COUNT;

    private Multistep() {}

    /**
     * next = u + strength × dissipation + w₀ rates + w₁ near + w₂ far, for one group. The rates then replace far.
     *
     * @param buffers where u, next, near and far start in the memory
     * @param at the place of the group in each of them
     */
    public static void simdAdvance(
            double[] weights,
            double[] memory,
            int[] buffers,
            int at,
            Frame rhs,
            double[] dissipation,
            double[] strengths,
            int lane) {
        DoubleVector w0 = DoubleVector.broadcast(S, weights[0]);
        DoubleVector w1 = DoubleVector.broadcast(S, weights[1]);
        DoubleVector w2 = DoubleVector.broadcast(S, weights[2]);
        DoubleVector strength = DoubleVector.fromArray(S, strengths, lane);
        int state = bounded(buffers[0] + at);
        int next = bounded(buffers[1] + at);
        int near = bounded(buffers[2] + at);
        int far = bounded(buffers[3] + at);
        double[] frame = rhs.data();
        int output = bounded(rhs.output(0) + lane);
        for (int row = 0; row < bounded(rhs.outputs()); row++) {
            DoubleVector rate = DoubleVector.fromArray(S, frame, output + row * L);
            DoubleVector change = DoubleVector.fromArray(S, dissipation, bounded(Lanes.PAD + lane) + row * L)
                    .mul(strength);
            change = DoubleVector.fromArray(S, memory, far + row * POINTS).fma(w2, change);
            change = DoubleVector.fromArray(S, memory, near + row * POINTS).fma(w1, change);
            rate.fma(w0, change)
                    .add(DoubleVector.fromArray(S, memory, state + row * POINTS))
                    .intoArray(memory, next + row * POINTS);
            rate.intoArray(memory, far + row * POINTS);
        }
    }
}
