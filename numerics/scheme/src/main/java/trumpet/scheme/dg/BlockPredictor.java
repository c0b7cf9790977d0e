package trumpet.scheme.dg;

import trumpet.kernels.Lanes;
import trumpet.kernels.NodalTraces;
import trumpet.scheme.Evaluator;
import trumpet.scheme.Method;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.Workspace;

/**
 * The space-time predictor of ADER-DG, for an element of 4 × 4 × 4 nodes that is held in blocks: it solves ∂ₜq = RHS(q)
 * within the element over one step. It then serves as the {@link Prediction} of that element, until it advances the
 * next one.
 */
public abstract sealed class BlockPredictor implements Prediction permits RungeKuttaPredictor, TwoStepPredictor {
    final Method method;
    final BlockRhs nodes;
    final BlockLayout layout;
    /** The prediction q averaged over the step, from {@link Lanes#PAD} on. The traces are taken from it. */
    final double[] mean;

    private final Workspace workspace;
    private final BlockOperators operators;
    private final double[] sample;
    private final double[] face;
    /** Takes the trace on the opposite face, if only one is wanted. */
    private final double[] unwanted;

    BlockPredictor(Workspace workspace) {
        this.workspace = workspace;
        method = workspace.method();
        nodes = BlockRhs.ofElement(method);
        layout = nodes.layout;
        operators = BlockOperators.of(method, 0);
        mean = new double[Lanes.PAD + layout.length() + Lanes.CACHE_LINE];
        sample = new double[mean.length];
        face = new double[Lanes.PAD + operators.face().length()];
        unwanted = new double[face.length];
    }

    /** The thread's predictor. */
    public static BlockPredictor of(Workspace workspace) {
        return workspace.method().isTwoStep()
                ? workspace.get(TwoStepPredictor.OWN)
                : workspace.get(RungeKuttaPredictor.OWN);
    }

    /** Replaces the element's state with q(Δt). The face terms are added later. */
    public final void advance(Element element, double step) {
        int level = element.cell().level();
        nodes.setLevel(level);
        advance(element, step, workspace.evaluator(level));
        element.dropCopy();
    }

    abstract void advance(Element element, double step, Evaluator evaluator);

    /** Writes the state at the start of a third of the step, from {@link Lanes#PAD} on. */
    abstract void startOfThird(int third, double[] out);

    /** The same for the mean over that third. */
    abstract void meanOverThird(int third, double[] out);

    @Override
    public final void stateAtThird(int third, double[] out, int to) {
        startOfThird(third, sample);
        layout.store(sample, Lanes.PAD, out, to);
    }

    @Override
    public final void traceInBlocks(int number, double[] out, int to) {
        operators.traces(number / 2, mean, Lanes.PAD, only(number, out, to));
    }

    @Override
    public final void tracesInBlocks(int axis, NodalTraces.Faces faces) {
        operators.traces(axis, mean, Lanes.PAD, faces);
    }

    @Override
    public final void shareInBlocks(int number, double[] out, int to) {
        operators.shares(number / 2, mean, Lanes.PAD, only(number, out, to));
    }

    private NodalTraces.Faces only(int number, double[] out, int to) {
        return number % 2 == 0
                ? new NodalTraces.Faces(out, to, unwanted, Lanes.PAD)
                : new NodalTraces.Faces(unwanted, Lanes.PAD, out, to);
    }

    @Override
    public final void traceOverThirdInBlocks(int number, int third, double[] out, int to) {
        meanOverThird(third, sample);
        operators.traces(number / 2, sample, Lanes.PAD, only(number, out, to));
    }

    @Override
    public final void trace(int number, double[] out, int to) {
        traceInBlocks(number, face, Lanes.PAD);
        operators.face().store(face, Lanes.PAD, out, to);
    }

    @Override
    public final void traceOverThird(int number, int third, double[] out, int to) {
        traceOverThirdInBlocks(number, third, face, Lanes.PAD);
        operators.face().store(face, Lanes.PAD, out, to);
    }
}
