package trumpet.scheme.dg;

import trumpet.kernels.Lanes;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Workspace;

/** The {@link TwoStepMethod} as the predictor of an agglomerate. Its arrays are used from {@link Lanes#PAD} on. */
public final class AgglomeratePredictor {
    public static final PerThread<AgglomeratePredictor> OWN = new PerThread<>(AgglomeratePredictor::new);

    private final Workspace workspace;
    private final BlockRhs nodes;
    private final TwoStepMethod twoStep;
    private final double[] mean;

    private AgglomeratePredictor(Workspace workspace) {
        this.workspace = workspace;
        nodes = BlockRhs.ofAgglomerate(workspace.method());
        twoStep = new TwoStepMethod(nodes);
        mean = new double[Lanes.PAD + nodes.layout.length() + Lanes.CACHE_LINE];
    }

    /** Replaces the state with q(Δt), and returns the mean of q over the step. The level is that of the elements. */
    public double[] advance(double[] state, boolean hasPast, int level, double step) {
        nodes.setLevel(level);
        twoStep.advance(state, hasPast, step, workspace.evaluator(level).rhs(), mean);
        return mean;
    }

    /** The mean over a third of the last step. It overwrites the mean that was returned before. */
    public double[] meanOverThird(int third) {
        twoStep.meanOverThird(third, mean);
        return mean;
    }
}
