package trumpet.scheme.element;

import java.util.Arrays;
import java.util.List;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;

/**
 * The subcells of an fd8 element in blocks, where they stay from step to step: the state, the next state, and the
 * rates of two earlier steps. The {@link Element} is brought up to date at the end of each coarse step.
 */
public final class SubcellGrid {
    static final int STATE = 0;
    static final int NEXT = 1;
    static final int NEAR = 2;
    static final int FAR = 3;

    final BlockLayout layout;
    final double[] memory;
    /** Where each of the four starts in the memory. */
    final int[] buffers = new int[4];

    private final Element element;
    /** The lengths of the steps whose rates are kept, newest first. */
    private double[] pastSteps;

    SubcellGrid(Method method, Element element) {
        this.element = element;
        layout = BlockLayout.of(method, method.shape(Representation.POINTS));
        Arrays.setAll(buffers, n -> Lanes.PAD + n * layout.length());
        memory = new double[Lanes.PAD + buffers.length * layout.length()];
        layout.load(element.state(), 0, layout.shape(), memory, buffers[STATE]);
        pastSteps = AdamsBashforth.steps(element.history());
        for (int n = 0; n < pastSteps.length; n++) {
            layout.load(element.history().get(n).rates(), 0, layout.shape(), memory, buffers[NEAR + n]);
        }
    }

    double[] pastSteps() {
        return pastSteps;
    }

    public BlockView state() {
        return layout.view(memory, buffers[STATE]);
    }

    /** The layers next to a face that its neighbour takes as ghosts. */
    public BlockView layers(int face, int depth) {
        return layout.from(state(), face / 2, face % 2 * (layout.shape().x() - depth));
    }

    /** Makes the next state the present one. The step has left its rates in place of the oldest. */
    public void finishStep(double step) {
        swap(STATE, NEXT);
        swap(NEAR, FAR);
        pastSteps = pastSteps.length == 0 ? new double[] {step} : new double[] {step, pastSteps[0]};
    }

    private void swap(int one, int other) {
        int start = buffers[one];
        buffers[one] = buffers[other];
        buffers[other] = start;
    }

    /** Writes the state point by point. */
    public void storeState(double[] out, int to) {
        layout.store(memory, buffers[STATE], out, to);
    }

    /** Brings the element's state and history up to date. */
    public void store() {
        storeState(element.state(), 0);
        List<Element.Past> history = element.history();
        for (int n = 0; n < pastSteps.length; n++) {
            double[] rates = n < history.size() ? history.remove(n).rates() : new double[element.state().length];
            layout.store(memory, buffers[NEAR + n], rates, 0);
            history.add(n, new Element.Past(rates, pastSteps[n]));
        }
    }
}
