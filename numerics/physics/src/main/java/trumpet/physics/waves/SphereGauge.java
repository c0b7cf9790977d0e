package trumpet.physics.waves;

import java.util.List;
import trumpet.physics.surfaces.SurfacePoint;

/**
 * How an extraction sphere lies in the spacetime at one time. The evolved coordinates drift away from the isotropic
 * ones that {@link Sphere} assumes, which changes both the size of Ψ₄ and the pace of the waves.
 *
 * @param arealRadius R
 * @param slope S = RΘ/2, the derivative of R along the outgoing null vector u + s.
 *     A static observer has √(1 − 2M/R).
 * @param clockRate (α − βⁱsᵢ)/S, the retarded time that passes in a unit of coordinate time
 */
public record SphereGauge(double arealRadius, double slope, double clockRate) {
    /** The area, the expansion Θ and α − βⁱsᵢ that {@link #of} takes from each point. */
    public static double[] sample(SurfacePoint point) {
        return new double[] {point.area(), point.expansion(), point.outgoingSpeed()};
    }

    /** From means over the sphere's area. */
    public static SphereGauge of(List<double[]> samples) {
        double area = 0;
        double expansion = 0;
        double speed = 0;
        for (double[] sample : samples) {
            area += sample[0];
            expansion += sample[0] * sample[1];
            speed += sample[0] * sample[2];
        }
        double radius = Math.sqrt(area / (4 * Math.PI));
        double slope = radius * expansion / area / 2;
        return new SphereGauge(radius, slope, speed / area / slope);
    }

    /**
     * What turns Ψ₄ here into that of a static observer on the assumed sphere. R S² Ψ₄ is the same for every observer,
     * and in the far zone also on every sphere.
     */
    public double factorTo(Sphere assumed) {
        return arealRadius * slope * slope / (assumed.arealRadius() - 2 * assumed.mass());
    }
}
