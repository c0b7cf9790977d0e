package trumpet.scheme.element;

import java.util.List;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;

/** An element's state in {@link trumpet.kernels.Blocks}, where it stays from step to step. */
public sealed class BlockState permits SubcellGrid, TwoStepState {
    public final BlockLayout layout;
    public final double[] memory;

    /** The memory has room for this many states. */
    BlockState(Method method, Element element, int states) {
        layout = BlockLayout.of(method, method.shape(element.representation()));
        memory = new double[Lanes.PAD + states * layout.length()];
        layout.load(element.state(), 0, layout.shape(), memory, Lanes.PAD);
    }

    /** Where the present state starts in the memory. */
    public int start() {
        return Lanes.PAD;
    }

    /** Copies the present state, still in blocks. */
    public void copyTo(double[] out, int to) {
        System.arraycopy(memory, start(), out, to, layout.length());
    }

    /** Takes a state that is given point by point. */
    public void load(double[] points) {
        layout.load(points, 0, layout.shape(), memory, start());
    }

    /** As {@link Element#history}, in new arrays of the given length. */
    List<Element.Past> history(int length) {
        return List.of();
    }
}
