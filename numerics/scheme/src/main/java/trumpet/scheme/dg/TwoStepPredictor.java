package trumpet.scheme.dg;

import trumpet.kernels.Blocks;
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
 * <pre>k = RHS(u + ½Δt k₋),  u(θΔt) = u + ½Δt [(θ + θ²) k + (θ − θ²) k₋].</pre>
 *
 * An element's first step takes RHS(u) for k₋. By a von Neumann analysis it is stable at the same step as the midpoint
 * rule. Its error in time is 2.5 times as large.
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
        for (int first = 0; !state.hasPast() && first < layout.groups(); first += Blocks.GROUPS_PER_VECTOR) {
            evaluate(memory, state.start(), first, rhs);
            layout.fromLanes(rhs.data(), rhs.output(0), rhs.outputs(), memory, state.past(), first);
        }
        VectorOps.simdSum(step / 2, memory, state.past(), state.start(), midpoint, Lanes.PAD, layout.length());
        for (int first = 0; first < layout.groups(); first += Blocks.GROUPS_PER_VECTOR) {
            evaluate(midpoint, Lanes.PAD, first, rhs);
            for (int n = 0; n < Blocks.GROUPS_PER_VECTOR; n++) {
                int at = Lanes.PAD + layout.placeOfGroup(first + n);
                TimeUpdates.simdTwoStep(step, memory, at, layout.length(), rhs, n * Blocks.GROUP, mean, at);
            }
        }
        state.finishStep(step);
    }

    @Override
    void startOfThird(int third, double[] out) {
        double fraction = (double) third / Cell.REFINEMENT;
        sample(fraction, fraction * fraction, out);
    }

    @Override
    void meanOverThird(int third, double[] out) {
        sample(
                (third + 0.5) / Cell.REFINEMENT,
                (third * (third + 1) + 1.0 / 3) / (Cell.REFINEMENT * Cell.REFINEMENT),
                out);
    }

    /**
     * Writes u(θΔt), with {@code linear} for θ and {@code square} for θ². Their means over an interval give the mean of
     * u. The step has overwritten u and k₋, so with g = θ − θ² the formula becomes (1 − g) u(Δt) + g (u + ½Δt k₋) + Δt
     * [½(θ + θ²) − 1 + g] k.
     */
    private void sample(double linear, double square, double[] out) {
        double g = linear - square;
        int length = layout.length();
        VectorOps.simdScale(step * ((linear + square) / 2 - 1 + g), memory, Lanes.PAD + length, out, Lanes.PAD, length);
        VectorOps.simdAdd(g, midpoint, Lanes.PAD, out, Lanes.PAD, length);
        VectorOps.simdAdd(1 - g, memory, Lanes.PAD, out, Lanes.PAD, length);
    }
}
