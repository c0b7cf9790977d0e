package trumpet.scheme.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;

/** The subcells of an fd8 element in blocks: the state, the next state, and the rates of two earlier steps. */
public final class SubcellGrid extends BlockState {
    public static final int STATE = 0;
    public static final int NEXT = 1;
    static final int NEAR = 2;
    public static final int FAR = 3;

    /** Where each of the four starts in the memory. */
    public final int[] buffers = new int[FAR + 1];

    /** The lengths of the steps whose rates are kept, newest first. */
    private double[] pastSteps;

    SubcellGrid(Method method, Element element) {
        super(method, element, FAR + 1);
        Arrays.setAll(buffers, n -> Lanes.PAD + n * layout.length());
        pastSteps = element.pastSteps();
        for (int n = 0; n < pastSteps.length; n++) {
            layout.load(element.history().get(n).rhs(), 0, layout.shape(), memory, buffers[NEAR + n]);
        }
    }

    public double[] pastSteps() {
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

    @Override
    public int start() {
        return buffers[STATE];
    }

    @Override
    List<Element.Past> history(int length) {
        List<Element.Past> history = new ArrayList<>();
        for (int n = 0; n < pastSteps.length; n++) {
            history.add(new Element.Past(new double[length], pastSteps[n]));
            layout.store(memory, buffers[NEAR + n], history.get(n).rhs(), 0);
        }
        return history;
    }
}
