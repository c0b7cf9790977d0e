package trumpet.scheme.element;

import java.util.List;
import trumpet.scheme.Method;

/** The nodes of a DG element in blocks, followed by the right-hand side of its last step. */
public final class TwoStepState extends BlockState {
    /** The length of the last step, or zero before the first. */
    private double pastStep;

    TwoStepState(Method method, Element element) {
        super(method, element, 2);
        for (Element.Past past : element.history()) {
            layout.load(past.rhs(), 0, layout.shape(), memory, past());
            pastStep = past.step();
        }
    }

    public boolean hasPast() {
        return pastStep > 0;
    }

    /** Where the last step's right-hand side starts in the memory. */
    public int past() {
        return start() + layout.length();
    }

    public void finishStep(double step) {
        pastStep = step;
    }

    /** Makes the next step a first one. */
    public void forgetPast() {
        pastStep = 0;
    }

    @Override
    List<Element.Past> history(int length) {
        if (!hasPast()) {
            return List.of();
        }
        Element.Past past = new Element.Past(new double[length], pastStep);
        layout.store(memory, past(), past.rhs(), 0);
        return List.of(past);
    }
}
