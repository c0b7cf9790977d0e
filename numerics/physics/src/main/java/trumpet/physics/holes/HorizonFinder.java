package trumpet.physics.holes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;
import trumpet.physics.math.Vectors;
import trumpet.physics.surfaces.Harmonics;
import trumpet.physics.surfaces.SurfacePoint;

/**
 * The apparent-horizon finder. It moves a surface r = h(θ, φ) until the expansion Θ of outgoing light rays vanishes, by
 * the fast flow of Gundlach (1998): each harmonic of h changes by −(ρΘ)ₗₘ / (2 + l(l + 1)), with his weight ρ.
 */
public final class HorizonFinder {
    /** The state anywhere near the horizon; null where it is not known. */
    public interface Slice {
        double @Nullable [] at(double[] point);
    }

    private static final int MOST_ITERATIONS = 300;
    /** The flow ends when a move, relative to the radius, is smaller than this. */
    private static final double TOLERANCE = 1e-6;
    /** If damping is what ended the flow, the surface counts as a horizon only if the undamped move is below this. */
    private static final double LARGEST_JUMP = 1e-2;

    private final Slice slice;
    private final double[] origin;
    private final double[] shape;
    private final List<SurfacePoint> points = new ArrayList<>();
    private final List<double[]> positions = new ArrayList<>();
    private double[] lastChange = new double[Harmonics.COUNT];
    private double damping = 1;

    private HorizonFinder(Slice slice, double[] origin, double[] shape) {
        this.slice = slice;
        this.origin = origin;
        this.shape = shape.clone();
    }

    public static Optional<Horizon> fromSphere(Slice slice, int number, double[] origin, double radius) {
        return fromShape(slice, number, origin, Harmonics.sphere(radius));
    }

    /** Empty if the flow leaves the known part of the slice, pinches off, or does not converge. */
    static Optional<Horizon> fromShape(Slice slice, int number, double[] origin, double[] shape) {
        HorizonFinder finder = new HorizonFinder(slice, origin, shape);
        for (int iteration = 0; iteration < MOST_ITERATIONS && finder.sample(); iteration++) {
            double change = finder.flow();
            if (change * finder.damping < TOLERANCE) {
                return change < LARGEST_JUMP ? finder.measure(number) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /**
     * Evaluates the geometry on the surface. False if the surface has pinched off or left the known part of the slice.
     */
    private boolean sample() {
        points.clear();
        positions.clear();
        for (int n = 0; n < Harmonics.GRID.size(); n++) {
            Harmonics.Jet h = Harmonics.jet(shape, n);
            double[] position =
                    Vectors.plus(origin, h.value(), Harmonics.GRID.get(n).radial());
            double[] state = h.value() > 0.05 * shape[0] ? slice.at(position) : null;
            if (state == null) {
                return false;
            }
            points.add(new SurfacePoint(state, Harmonics.GRID.get(n), h));
            positions.add(position);
        }
        return true;
    }

    /** Moves the surface once, and returns the relative size of the undamped move. */
    private double flow() {
        double[] change = new double[shape.length];
        for (int n = 0; n < points.size(); n++) {
            double residual =
                    points.get(n).weightedExpansion() * Harmonics.GRID.get(n).weight();
            double[] harmonics = Harmonics.values(n);
            for (int k = 0; k < change.length; k++) {
                change[k] -= residual * harmonics[k];
            }
        }
        Arrays.setAll(change, k -> change[k] / (2 + Harmonics.degree(k) * (Harmonics.degree(k) + 1)));
        double size = Math.sqrt(dot(change, change)) / shape[0];
        // The state is discontinuous between DG elements, levels and finite volumes, and a surface that lies on such a
        // jump would oscillate across it for ever. So the moves are halved whenever one undoes most of the last.
        if (dot(change, lastChange) < -0.5 * dot(lastChange, lastChange)) {
            damping /= 2;
        } else if (dot(change, lastChange) > 0) {
            damping = Math.min(1, 1.1 * damping);
        }
        lastChange = change;
        Arrays.setAll(shape, k -> shape[k] + damping * Math.min(1, 0.1 / size) * change[k]);
        return size;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }

    private Optional<Horizon> measure(int number) {
        double area = points.stream().mapToDouble(SurfacePoint::area).sum();
        double[] centroid = new double[3];
        for (int n = 0; n < points.size(); n++) {
            centroid = Vectors.plus(centroid, points.get(n).area() / area, positions.get(n));
        }
        double[] radii = {Double.POSITIVE_INFINITY, 0, 0};
        List<double[]> arms = new ArrayList<>();
        for (int n = 0; n < points.size(); n++) {
            double[] arm = Vectors.plus(positions.get(n), -1, centroid);
            radii[0] = Math.min(radii[0], Vectors.norm(arm));
            radii[1] = Math.max(radii[1], Vectors.norm(arm));
            radii[2] += Vectors.norm(arm) * points.get(n).area() / area;
            arms.add(arm);
        }
        try {
            return Optional.of(new Horizon(
                    number, origin, shape, centroid, radii, area, KillingSpin.angularMomentum(points, arms)));
        } catch (MathRuntimeException e) {
            // The surface's metric is not positive, so this is no horizon.
            return Optional.empty();
        }
    }
}
