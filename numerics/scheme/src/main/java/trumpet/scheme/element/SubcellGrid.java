package trumpet.scheme.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;

/**
 * The memory of a finite-difference element, as four arrays of blocks: the present state, the next state, the RHS of
 * the last step (near), and that of the step before (far).
 */
public final class SubcellGrid extends BlockState {
    public static final int STATE = 0;
    public static final int NEXT = 1;
    static final int NEAR = 2;
    public static final int FAR = 3;

    /** Where each of the four starts in the memory. */
    public final int[] buffers = new int[FAR + 1];

    /** The lengths of the steps whose RHS is kept, newest first. */
    private double[] pastSteps;
    /**
     * Whether it has taken a step that others in its patch still have to take. They need its old state as ghosts, and
     * find that in the buffer {@link #NEXT}.
     */
    private boolean ahead;

    SubcellGrid(Method method, Element element) {
        super(method, element, FAR + 1);
        Arrays.setAll(buffers, n -> Lanes.PAD + n * layout.length());
        pastSteps = element.history().stream().mapToDouble(Element.Past::step).toArray();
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

    /** The layers next to a face at the start of the patch's step, which the neighbour there takes as ghosts. */
    public BlockView layers(int face, int depth) {
        BlockView whole = layout.view(memory, buffers[ahead ? NEXT : STATE]);
        return layout.from(whole, face / 2, face % 2 * (layout.shape().x() - depth));
    }

    /** Makes the next state the present one. The last state stays readable until the next step. */
    public void finishStep(double step) {
        ahead = true;
        swap(STATE, NEXT);
        swap(NEAR, FAR);
        pastSteps = pastSteps.length == 0 ? new double[] {step} : new double[] {step, pastSteps[0]};
    }

    /** Call this when the whole patch has taken the step: from then on, {@link #layers} reads the new state. */
    public void catchUp() {
        ahead = false;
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
