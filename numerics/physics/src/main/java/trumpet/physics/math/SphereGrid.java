package trumpet.physics.math;

import java.util.ArrayList;
import java.util.List;
import trumpet.scheme.basis.Quadrature;

/** Gauss-Legendre points in cos θ by twice as many equally spaced ones in φ. The grid has every mirror symmetry. */
public final class SphereGrid {
    /** One point, with its solid angle and its orthonormal frame. */
    public record Point(
            double cos, double sin, double phi, double weight, double[] radial, double[] polar, double[] azimuthal) {}

    private SphereGrid() {}

    public static List<Point> withRings(int rings) {
        Quadrature rule = Quadrature.gauss(rings);
        List<Point> points = new ArrayList<>();
        for (int ring = 0; ring < rings; ring++) {
            double cos = 2 * rule.points()[ring] - 1;
            double sin = Math.sqrt(1 - cos * cos);
            for (int n = 0; n < 2 * rings; n++) {
                double phi = Math.PI * (n + 0.5) / rings;
                double c = StrictMath.cos(phi);
                double s = StrictMath.sin(phi);
                points.add(new Point(
                        cos,
                        sin,
                        phi,
                        2 * Math.PI * rule.weights()[ring] / rings,
                        new double[] {sin * c, sin * s, cos},
                        new double[] {cos * c, cos * s, -sin},
                        new double[] {-s, c, 0}));
            }
        }
        return List.copyOf(points);
    }
}
