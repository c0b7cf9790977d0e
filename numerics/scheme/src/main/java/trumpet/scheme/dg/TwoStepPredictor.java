package trumpet.scheme.dg;

import trumpet.scheme.Evaluator;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.TwoStepState;
import trumpet.scheme.element.Workspace;

/** The {@link TwoStepMethod} as the predictor of an element. */
final class TwoStepPredictor extends BlockPredictor {
    static final PerThread<TwoStepPredictor> OWN = new PerThread<>(TwoStepPredictor::new);

    private final TwoStepMethod twoStep;

    private TwoStepPredictor(Workspace workspace) {
        super(workspace);
        twoStep = new TwoStepMethod(nodes);
    }

    @Override
    void advance(Element element, double step, Evaluator evaluator) {
        TwoStepState state = (TwoStepState) element.blocks(method);
        twoStep.advance(state.memory, state.hasPast(), step, evaluator.rhs(), mean);
        state.finishStep(step);
    }

    @Override
    void startOfThird(int third, double[] out) {
        twoStep.startOfThird(third, out);
    }

    @Override
    void meanOverThird(int third, double[] out) {
        twoStep.meanOverThird(third, out);
    }
}
