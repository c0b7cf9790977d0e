package trumpet.scheme.subcell;

import trumpet.kernels.Frame;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Representation;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/**
 * Third-order Adams-Bashforth with variable steps, the time integrator of the finite differences: uⁿ⁺¹ = uⁿ + w₀ RHSⁿ +
 * w₁ RHSⁿ⁻¹ + w₂ RHSⁿ⁻². A step needs one evaluation of the RHS and one exchange of ghosts.
 */
final class AdamsBashforth {
    private AdamsBashforth() {}

    /**
     * The weights w₀, w₁ and w₂, which integrate over the step the parabola through the three RHS. If the earlier two
     * lie the times a and b back,
     *
     * <pre>
     * w₁ = −Δt² (Δt/3 + b/2) / (a (b − a)),   w₂ = Δt² (Δt/3 + a/2) / (b (b − a)),   w₀ = Δt − w₁ − w₂.
     * </pre>
     *
     * For equal steps that is Δt (23, −16, 5)/12. With one earlier step, w₁ = −Δt²/2a and w₂ = 0. With none, the step
     * is Euler's.
     *
     * @param pastSteps the lengths of the earlier steps, newest first
     */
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
     * Turns an element's first step from Euler's into Heun's, so that the method stays of third order overall. It adds
     * ½Δt [L(u + Δt RHS) − L(u)], where L is the RHS with derivatives taken within the element, which needs no second
     * exchange of ghosts.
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
