package trumpet.scheme.subcell;

import trumpet.kernels.Frame;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Representation;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/** The third-order multistep method of the finite differences. It needs one evaluation and one exchange a step. */
final class AdamsBashforth {
    private AdamsBashforth() {}

    /** The weights of the present and two earlier rates: the integrals over the step of the polynomial through them. */
    static double[] weights(double[] pastSteps, double step) {
        double[] weights = new double[3];
        if (pastSteps.length == 1) {
            weights[1] = -step * step / (2 * pastSteps[0]);
        } else if (pastSteps.length == 2) {
            double near = pastSteps[0];
            double far = near + pastSteps[1];
            weights[1] = -step * step * (step / 3 + far / 2) / (near * (far - near));
            weights[2] = step * step * (step / 3 + near / 2) / (far * (far - near));
        }
        weights[0] = step - weights[1] - weights[2];
        return weights;
    }

    /**
     * Without a history the step was Euler's. Heun's correction, from differences within the element, keeps the order.
     */
    static void addSecondOrderTerm(
            Workspace workspace, Element element, double[] startRhs, double step, double[] next) {
        int width = workspace.method().width();
        double[] ahead = element.state().clone();
        VectorOps.simdAdd(step, startRhs, 0, ahead, 0, ahead.length);
        Frame frame = workspace.evaluator(element.cell().level()).rhs();
        double[] local = new double[next.length];
        workspace.derivatives().apply(new Element(element.cell(), Representation.POINTS, ahead), frame, local, width);
        VectorOps.simdAdd(step / 2, local, 0, next, 0, next.length);
        workspace.derivatives().apply(element, frame, local, width);
        VectorOps.simdAdd(-step / 2, local, 0, next, 0, next.length);
    }
}
