package trumpet.scheme.dg;

import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.TimeUpdates;
import trumpet.kernels.VectorOps;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.mesh.Cell;

/**
 * A second-order method with one evaluation a step. It is the midpoint rule, but reaches the midpoint with the
 * right-hand side k₋ of the last step:
 *
 * <pre>k = RHS(u + ½Δt k₋),  u(θΔt) = u + θΔt k.</pre>
 *
 * A first step takes RHS(u) for k₋. The error in time is 2.5 times that of the midpoint rule, and the stable step is
 * the same while a damping rate η has ηΔt below 1. That needs the straight line in θ: with a parabola through k₋,
 * damping and the viscosity of the jumps together are unstable.
 */
final class TwoStepMethod {
    private final BlockRhs nodes;
    private final BlockLayout layout;

    /** u + ½Δt k₋. */
    private final double[] midpoint;

    /** The memory of the last step, which now has u(Δt) and k. */
    private double[] memory = {};

    private double step;

    TwoStepMethod(BlockRhs nodes) {
        this.nodes = nodes;
        layout = nodes.layout;
        midpoint = new double[Lanes.PAD + layout.length() + Lanes.CACHE_LINE];
    }

    /**
     * Takes a step, and writes the mean over it. All arrays are used from {@link Lanes#PAD} on.
     *
     * @param state u, followed by k₋ if it {@code hasPast}
     */
    void advance(double[] state, boolean hasPast, double timeStep, Frame rhs, double[] mean) {
        memory = state;
        step = timeStep;
        int past = Lanes.PAD + layout.length();
        for (int group = 0; !hasPast && group < layout.groups(); group++) {
            nodes.evaluate(memory, Lanes.PAD, group, rhs);
            layout.fromLanes(rhs.data(), rhs.output(0), rhs.outputs(), memory, past, group);
        }
        VectorOps.simdSum(step / 2, memory, past, Lanes.PAD, midpoint, Lanes.PAD, layout.length());
        for (int group = 0; group < layout.groups(); group++) {
            nodes.evaluate(midpoint, Lanes.PAD, group, rhs);
            int at = Lanes.PAD + layout.placeOfGroup(group);
            TimeUpdates.simdTwoStep(step, memory, at, layout.length(), rhs, mean, at);
        }
    }

    void startOfThird(int third, double[] out) {
        sample((double) third / Cell.REFINEMENT, out);
    }

    void meanOverThird(int third, double[] out) {
        sample((third + 0.5) / Cell.REFINEMENT, out);
    }

    /** The step has overwritten u, so u(θΔt) is taken as u(Δt) − (1 − θ) Δt k. */
    private void sample(double fraction, double[] out) {
        int length = layout.length();
        VectorOps.simdSum((fraction - 1) * step, memory, Lanes.PAD + length, Lanes.PAD, out, Lanes.PAD, length);
    }
}
