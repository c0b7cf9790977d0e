package trumpet.physics;

import trumpet.equations.Gauge;

/**
 * The user's gauge conditions.
 *
 * @param gammaDriver the paper's s; without it the shift stays as it is
 * @param advectShift the paper's b
 * @param damping the largest rate at which auxiliary variables relax to the derivatives of their primaries
 */
public record GaugeSettings(
        Slicing slicing, boolean gammaDriver, boolean advectShift, double eta, double mu, double damping) {
    /** The paper's g(α): 1, or 2/α. */
    public enum Slicing {
        HARMONIC,
        ONE_PLUS_LOG
    }

    /** An explicit step cannot follow a damping rate much above its inverse. */
    private static final double MOST_ETA_PER_STEP = 1.2;

    /** The kernels' parameters, in the order of {@link Gauge#parameters}, for a level of the given size. */
    double[] parameters(double spacing, double typicalStep) {
        boolean harmonic = slicing == Slicing.HARMONIC;
        return new double[] {
            harmonic ? 0 : 2,
            harmonic ? 1 : 0,
            gammaDriver ? 1 : 0,
            advectShift ? 1 : 0,
            Math.min(eta, MOST_ETA_PER_STEP / typicalStep),
            mu,
            Math.min(damping, 1 / spacing)
        };
    }
}
