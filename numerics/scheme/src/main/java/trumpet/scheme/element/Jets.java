package trumpet.scheme.element;

import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;

/** Feeds the state and its derivatives, taken within one element, to a pointwise function. */
public final class Jets {
    private final Method method;
    private final TensorMap.Scratch scratch;
    private final double[][] gradient;

    Jets(Method method, TensorMap.Scratch scratch) {
        this.method = method;
        this.scratch = scratch;
        gradient = new double[method.dimensions()][method.length(method.shape(Representation.POINTS))];
    }

    /** Writes the function's outputs for each point of the element, {@code stride} apart. */
    public void apply(Element element, Frame frame, double[] out, int stride) {
        Operators operators =
                Operators.of(method, element.representation(), element.cell().level());
        for (int axis = 0; axis < gradient.length; axis++) {
            operators.derivative(axis).set(element.state(), 0, gradient[axis], 0, scratch);
        }
        int rows = frame.inputs() / 4;
        int points = method.shape(element.representation()).points();
        for (int first = 0; first < points; first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, points - first);
            for (int lane = 0; lane < lanes; lane++) {
                int at = (first + lane) * method.width();
                frame.load(lane, 0, rows, element.state(), at);
                for (int axis = 0; axis < gradient.length; axis++) {
                    frame.load(lane, (axis + 1) * rows, rows, gradient[axis], at);
                }
            }
            frame.run();
            for (int lane = 0; lane < lanes; lane++) {
                frame.store(lane, 0, frame.outputs(), out, (first + lane) * stride);
            }
        }
    }
}
