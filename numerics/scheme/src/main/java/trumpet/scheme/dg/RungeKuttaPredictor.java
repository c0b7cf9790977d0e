package trumpet.scheme.dg;

import trumpet.kernels.Blocks;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.TimeUpdates;
import trumpet.scheme.Evaluator;
import trumpet.scheme.element.BlockState;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Workspace;

/**
 * The Runge-Kutta predictor of order 2 to 4 for elements in blocks. Its stages are k₀ = RHS(u) and kₛ = RHS(u + cₛ Δt
 * kₛ₋₁), with the times cₛ and the dense output of a {@link ButcherTableau}.
 */
final class RungeKuttaPredictor extends BlockPredictor {
    static final PerThread<RungeKuttaPredictor> OWN = new PerThread<>(RungeKuttaPredictor::new);

    /** The old state, two arrays that take the stages' states in turn, and then the slots. */
    private final double[] memory;

    private final ButcherTableau tableau;
    private final int variableLength;
    private final int fluxLength;
    private final double[] lanes;
    private final DenseOutput output;
    private double step;

    private RungeKuttaPredictor(Workspace workspace) {
        super(workspace);
        tableau = ButcherTableau.of(method.timeOrder(), false);
        memory = new double[slot(tableau.slots()) + Lanes.CACHE_LINE];
        variableLength = method.system().variables() * Blocks.POINTS;
        fluxLength = method.system().rows() * Blocks.POINTS - variableLength;
        lanes = new double[Lanes.PAD + method.system().rows() * Lanes.COUNT];
        StageSum.Memory places = new StageSum.Memory(memory, Lanes.PAD, this::slot, variableLength, fluxLength, true);
        output = DenseOutput.of(tableau, places);
    }

    private int slot(int stage) {
        return Lanes.PAD + (3 + stage) * layout.length();
    }

    @Override
    void advance(Element element, double timeStep, Evaluator evaluator) {
        BlockState state = element.blocks(method);
        Frame rhs = evaluator.rhs();
        step = timeStep;
        state.copyTo(memory, Lanes.PAD);
        int present = Lanes.PAD;
        for (int stage = 0; stage < tableau.slots(); stage++) {
            int next = Lanes.PAD + (1 + stage % 2) * layout.length();
            double time = stage + 1 < tableau.slots()
                    ? step * tableau.stages().get(stage + 1).weights()[stage]
                    : 0;
            if (fluxLength > 0) {
                deriveFluxes(present, slot(stage), evaluator);
            }
            for (int group = 0; group < layout.groups(); group++) {
                nodes.evaluate(memory, present, group, rhs);
                int at = layout.placeOfGroup(group);
                TimeUpdates.simdRungeKutta(time, memory, Lanes.PAD + at, slot(stage) + at, next + at, rhs);
            }
            present = next;
        }
        sum(output.end(), state.memory);
        sum(output.mean(), mean);
    }

    /** Fills the fluxes of a stage's state, and keeps them beside its right-hand side for the traces. */
    private void deriveFluxes(int state, int slot, Evaluator evaluator) {
        int rows = method.system().rows();
        for (int group = 0; group < layout.groups(); group++) {
            if (Lanes.COUNT == Blocks.POINTS) {
                evaluator.derive(memory, state + layout.placeOfGroup(group));
            } else {
                layout.toLanes(memory, state, group, lanes, Lanes.PAD, rows);
                evaluator.derive(lanes, Lanes.PAD);
                layout.fromLanes(lanes, Lanes.PAD, rows, memory, state, group);
            }
        }
        for (int at = variableLength; at < layout.length(); at += layout.blockLength()) {
            System.arraycopy(memory, state + at, memory, slot + at, fluxLength);
        }
    }

    private void sum(StageSum stages, double[] out) {
        stages.over(step);
        for (int at = 0; at < layout.length(); at += layout.blockLength()) {
            stages.apply(at, out, Lanes.PAD + at);
        }
    }

    @Override
    void startOfThird(int third, double[] out) {
        sum(output.thirdStarts().get(third), out);
    }

    @Override
    void meanOverThird(int third, double[] out) {
        sum(output.thirdMeans().get(third), out);
    }
}
