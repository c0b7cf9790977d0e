package trumpet.physics;

import java.util.Arrays;
import java.util.List;
import trumpet.kernels.Frame;

/** How much of Rusanov's viscosity the spacetime has at a face: the share 2W, but at most all of it. */
enum Viscosity {
    FULL(1),
    /** At third order, all of it fills in a moving puncture, until the lapse recovers and the horizon is lost. */
    EASED(0.25);

    private final double leastShare;

    Viscosity(double leastShare) {
        this.leastShare = leastShare;
    }

    /** Gives jump kernels the model's parameters and this viscosity. */
    List<Frame> prepared(List<Frame> jumps, double[] parameters) {
        double[] all = Arrays.copyOf(parameters, parameters.length + 1);
        all[parameters.length] = leastShare;
        jumps.forEach(jump -> jump.setParameters(all));
        return jumps;
    }
}
