package trumpet.physics.holes;

import java.util.Comparator;
import java.util.stream.IntStream;
import trumpet.physics.math.Vectors;
import trumpet.physics.surfaces.Harmonics;

/**
 * An apparent horizon.
 *
 * @param number 1 for the first puncture's and so on; the common horizon follows those of all punctures
 * @param shape the coordinate distance from {@code origin}, as coefficients of {@link Harmonics}
 * @param radii the least, greatest and mean coordinate distance from the centroid
 * @param angularMomentum J, as {@link KillingSpin} measures it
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

    /** Christodoulou's mass, M² = M_irr² + J²/4M_irr². */
    public double mass() {
        return StrictMath.hypot(irreducibleMass(), Vectors.norm(angularMomentum) / (2 * irreducibleMass()));
    }

    /** Whether a point lies inside, judged by the nearest direction of the grid. */
    boolean encloses(double[] point) {
        double[] arm = Vectors.plus(point, -1, origin);
        int nearest = IntStream.range(0, Harmonics.GRID.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        n -> Vectors.dot(arm, Harmonics.GRID.get(n).radial())))
                .orElseThrow();
        return Vectors.norm(arm) < Harmonics.jet(shape, nearest).value();
    }

    /** The dimensionless spin vector. */
    public double[] spin() {
        return Vectors.scaled(angularMomentum, 1 / (mass() * mass()));
    }
}
