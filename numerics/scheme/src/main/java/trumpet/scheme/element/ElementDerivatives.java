package trumpet.scheme.element;

import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;

/**
 * Evaluates a kernel of u and ∂ᵢu, such as the RHS or the constraints, at every point of an element. The derivatives
 * use that element's points alone.
 */
public final class ElementDerivatives {
    private final Method method;
    private final TensorMap.Scratch scratch;
    private final double[][] gradient;

    ElementDerivatives(Method method, TensorMap.Scratch scratch) {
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
        int points = method.shape(element.representation()).points();
        int width = method.width();
        for (int first = 0; first < points; first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, points - first);
            frame.loadWithDerivatives(element.state(), first * width, gradient, first * width, width, lanes);
            frame.run();
            frame.storePoints(0, frame.outputs(), out, first * stride, stride, lanes);
        }
    }
}
