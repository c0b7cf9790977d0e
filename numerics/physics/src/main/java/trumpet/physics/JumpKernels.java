package trumpet.physics;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;

/**
 * The Riemann solvers of one evaluator, each built when it is first used. Between finite volumes they reduce Rusanov's
 * viscosity on the spacetime to the share 2W, kept between ¼ and 1. Elsewhere they apply all of it.
 */
final class JumpKernels {
    /**
     * Third-order finite volumes have large jumps at a puncture. With the full viscosity they smear it out as it moves,
     * until the lapse there recovers and the horizon is lost.
     */
    private static final double LEAST_SHARE_BETWEEN_MEANS = 0.25;

    private final IntFunction<Frame> alongAxis;
    private final double[] parameters;
    private final @Nullable Frame[] built = new Frame[6];

    /** {@code alongAxis} makes the kernel for an axis, and {@code parameters} are those of the model's RHS. */
    JumpKernels(IntFunction<Frame> alongAxis, double[] parameters) {
        this.alongAxis = alongAxis;
        this.parameters = parameters;
    }

    /** {@code betweenMeans} is true for faces between finite volumes. */
    Frame get(int axis, boolean betweenMeans) {
        int index = betweenMeans ? 3 + axis : axis;
        Frame jump = built[index];
        if (jump == null) {
            double[] all = Arrays.copyOf(parameters, parameters.length + 1);
            all[parameters.length] = betweenMeans ? LEAST_SHARE_BETWEEN_MEANS : 1;
            jump = alongAxis.apply(axis);
            jump.setParameters(all);
            built[index] = jump;
        }
        return jump;
    }
}
