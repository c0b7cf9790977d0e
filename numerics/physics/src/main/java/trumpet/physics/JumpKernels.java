package trumpet.physics;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;

/**
 * The jump kernels of one evaluator, each built when it is first used. They apply the share 2W of Rusanov's viscosity
 * to the spacetime, but no less than a least share and no more than all of it.
 */
final class JumpKernels {
    /** At third order, full viscosity fills in a moving puncture, until the lapse recovers and the horizon is lost. */
    private static final double LEAST_SHARE_BETWEEN_MEANS = 0.25;

    private final IntFunction<Frame> alongAxis;
    private final double[] parameters;
    private final @Nullable Frame[] built = new Frame[6];

    /** The parameters are the model's. */
    JumpKernels(IntFunction<Frame> alongAxis, double[] parameters) {
        this.alongAxis = alongAxis;
        this.parameters = parameters;
    }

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
