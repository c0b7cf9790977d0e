package trumpet.kernels;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;

/**
 * The update of each time integrator, for one group of points in {@link Blocks}. The group's right-hand side (RHS) is
 * read from the outputs of a frame.
 */
public final class TimeUpdates {
    private static final int L = Lanes.COUNT;

    private TimeUpdates() {}

    /**
     * An Adams-Bashforth step: next = u + w₀ RHS + w₁ near + w₂ far + strength × dissipation. Here near is the RHS of
     * the last step and far that of the step before, which the new RHS then replaces. The weights and strengths include
     * Δt.
     *
     * @param buffers where u, next, near and far start in the memory
     * @param at the offset of the group in each of them
     */
    public static void simdAdamsBashforth(
            double[] weights,
            double[] memory,
            int[] buffers,
            int at,
            Frame rhs,
            double[] dissipation,
            double[] strengths) {
        DoubleVector w0 = DoubleVector.broadcast(S, weights[0]);
        DoubleVector w1 = DoubleVector.broadcast(S, weights[1]);
        DoubleVector w2 = DoubleVector.broadcast(S, weights[2]);
        DoubleVector strength = DoubleVector.fromArray(S, strengths, 0);
        int state = bounded(buffers[0] + at);
        int next = bounded(buffers[1] + at);
        int near = bounded(buffers[2] + at);
        int far = bounded(buffers[3] + at);
        double[] frame = rhs.data();
        int output = bounded(rhs.output(0));
        for (int row = 0; row < bounded(rhs.outputs()); row++) {
            DoubleVector slope = DoubleVector.fromArray(S, frame, output + row * L);
            DoubleVector change =
                    DoubleVector.fromArray(S, dissipation, Lanes.PAD + row * L).mul(strength);
            change = DoubleVector.fromArray(S, memory, far + row * POINTS).fma(w2, change);
            change = DoubleVector.fromArray(S, memory, near + row * POINTS).fma(w1, change);
            slope.fma(w0, change)
                    .add(DoubleVector.fromArray(S, memory, state + row * POINTS))
                    .intoArray(memory, next + row * POINTS);
            slope.intoArray(memory, far + row * POINTS);
        }
    }

    /**
     * A step of the two-step DG predictor, with k the new RHS and k₋ that of the last step. It writes the mean over the
     * step, u + ½Δt k. Then u becomes u + Δt k, and k replaces k₋.
     *
     * @param past the distance from u to k₋ in the memory
     */
    public static void simdTwoStep(double step, double[] memory, int at, int past, Frame rhs, double[] mean, int to) {
        DoubleVector whole = DoubleVector.broadcast(S, step);
        DoubleVector half = DoubleVector.broadcast(S, step / 2);
        double[] frame = rhs.data();
        int output = bounded(rhs.output(0));
        for (int row = 0; row < bounded(rhs.outputs()); row++) {
            DoubleVector slope = DoubleVector.fromArray(S, frame, output + row * L);
            DoubleVector state = DoubleVector.fromArray(S, memory, bounded(at) + row * POINTS);
            slope.fma(half, state).intoArray(mean, bounded(to) + row * POINTS);
            slope.fma(whole, state).intoArray(memory, bounded(at) + row * POINTS);
            slope.intoArray(memory, bounded(at + past) + row * POINTS);
        }
    }

    /** Keeps the RHS of a Runge-Kutta stage at {@code slot}, and writes the next stage's state, u + time × RHS. */
    public static void simdRungeKutta(double time, double[] memory, int state, int slot, int next, Frame rhs) {
        DoubleVector weight = DoubleVector.broadcast(S, time);
        double[] frame = rhs.data();
        int output = bounded(rhs.output(0));
        for (int row = 0; row < bounded(rhs.outputs()); row++) {
            DoubleVector slope = DoubleVector.fromArray(S, frame, output + row * L);
            slope.intoArray(memory, bounded(slot) + row * POINTS);
            slope.fma(weight, DoubleVector.fromArray(S, memory, bounded(state) + row * POINTS))
                    .intoArray(memory, bounded(next) + row * POINTS);
        }
    }
}
