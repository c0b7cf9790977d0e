package trumpet.scheme.dg;

import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.TimeUpdates;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Evaluator;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.TwoStepState;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;

/**
 * A second-order predictor with one evaluation a step. It is the midpoint rule, but reaches the midpoint with the
 * right-hand side k₋ of the last step:
 *
 * <pre>k = RHS(u + ½Δt k₋),  u(θΔt) = u + θΔt k.</pre>
 *
 * An element's first step takes RHS(u) for k₋. The error in time is 2.5 times that of the midpoint rule, and the stable
 * step is the same while a damping rate η has ηΔt below 1. That needs the straight line in θ: with a parabola through
 * k₋, damping and the viscosity of the jumps together are unstable.
 */
final class TwoStepPredictor extends BlockPredictor {
    static final PerThread<TwoStepPredictor> OWN = new PerThread<>(TwoStepPredictor::new);

    /** u + ½Δt k₋. */
    private final double[] midpoint;

    /** The element's memory, which has u(Δt) and k once the step is taken. */
    private double[] memory = {};

    private double step;

    private TwoStepPredictor(Workspace workspace) {
        super(workspace);
        midpoint = new double[mean.length];
    }

    @Override
    void advance(Element element, double timeStep, Evaluator evaluator) {
        TwoStepState state = (TwoStepState) element.blocks(method);
        Frame rhs = evaluator.rhs();
        memory = state.memory;
        step = timeStep;
        for (int group = 0; !state.hasPast() && group < layout.groups(); group++) {
            evaluate(memory, state.start(), group, rhs);
            layout.fromLanes(rhs.data(), rhs.output(0), rhs.outputs(), memory, state.past(), group);
        }
        VectorOps.simdSum(step / 2, memory, state.past(), state.start(), midpoint, Lanes.PAD, layout.length());
        for (int group = 0; group < layout.groups(); group++) {
            evaluate(midpoint, Lanes.PAD, group, rhs);
            int at = Lanes.PAD + layout.placeOfGroup(group);
            TimeUpdates.simdTwoStep(step, memory, at, layout.length(), rhs, mean, at);
        }
        state.finishStep(step);
    }

    @Override
    void startOfThird(int third, double[] out) {
        sample((double) third / Cell.REFINEMENT, out);
    }

    @Override
    void meanOverThird(int third, double[] out) {
        sample((third + 0.5) / Cell.REFINEMENT, out);
    }

    /** The step has overwritten u, so u(θΔt) is taken as u(Δt) − (1 − θ) Δt k. */
    private void sample(double fraction, double[] out) {
        int length = layout.length();
        VectorOps.simdSum((fraction - 1) * step, memory, Lanes.PAD + length, Lanes.PAD, out, Lanes.PAD, length);
    }
}
