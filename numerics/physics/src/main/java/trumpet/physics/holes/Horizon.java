package trumpet.physics.holes;

import trumpet.physics.Vectors;

/**
 * An apparent horizon.
 *
 * @param number 1 for the first puncture's and so on; the common horizon follows those of all punctures
 * @param shape the coordinate distance from {@code origin}, as coefficients of {@link Harmonics}
 * @param radii the least, greatest and mean coordinate distance from the centroid
 * @param angularMomentum of the rotations of the coordinates about the centroid
 */
public record Horizon(
        int number,
        double[] origin,
        double[] shape,
        double[] centroid,
        double[] radii,
        double area,
        double[] angularMomentum) {
    public double irreducibleMass() {
        return Math.sqrt(area / (16 * Math.PI));
    }

    /** Christodoulou's formula. */
    public double mass() {
        return StrictMath.hypot(irreducibleMass(), Vectors.norm(angularMomentum) / (2 * irreducibleMass()));
    }

    /** The dimensionless spin vector. */
    public double[] spin() {
        return Vectors.scaled(angularMomentum, 1 / (mass() * mass()));
    }
}
