package trumpet.physics.surfaces;

import java.util.Arrays;
import trumpet.equations.Field;
import trumpet.physics.PaperVariables;
import trumpet.physics.math.SphereGrid;
import trumpet.physics.math.Vectors;

/** The geometry, at one point, of the surface F = r − h(θ, φ) = 0 in a slice. */
public final class SurfacePoint {
    private final double[] state;
    private final SphereGrid.Point direction;
    private final Harmonics.Jet h;
    private final double w;
    /** γ̃ⁱʲ. */
    private final double[] inverse = new double[6];
    /** The length of ∂F, and the unit normal, both with respect to γ̃. */
    private final double steepness;

    private final double[] normal;

    public SurfacePoint(double[] state, SphereGrid.Point direction, Harmonics.Jet h) {
        this.state = state;
        this.direction = direction;
        this.h = h;
        w = PaperVariables.conformalFactor(state, 0);
        double[][] metric = new double[3][];
        Arrays.setAll(metric, i -> Vectors.contract(state, Field.METRIC.row(), unit(i)));
        for (int i = 0; i < 3; i++) {
            double[] cofactors = Vectors.cross(metric[(i + 1) % 3], metric[(i + 2) % 3]);
            for (int j = i; j < 3; j++) {
                inverse[Field.pair(i, j)] = cofactors[j] / Vectors.dot(metric[i], cofactors);
            }
        }
        double[] gradient = Vectors.plus(
                Vectors.plus(direction.radial(), -h.polar() / h.value(), direction.polar()),
                -h.azimuthal() / h.value(),
                direction.azimuthal());
        double[] raised = Vectors.contract(inverse, 0, gradient);
        steepness = Math.sqrt(Vectors.dot(gradient, raised));
        normal = Vectors.scaled(raised, 1 / steepness);
    }

    /** A point of the coordinate sphere with this radius. */
    public static SurfacePoint ofSphere(double[] state, SphereGrid.Point direction, double radius) {
        return new SurfacePoint(state, direction, new Harmonics.Jet(radius, 0, 0, 0, 0, 0));
    }

    private static double[] unit(int axis) {
        double[] unit = new double[3];
        unit[axis] = 1;
        return unit;
    }

    /** γ̃ⁱʲ − sⁱsʲ. */
    private double tangential(int i, int j) {
        return inverse[Field.pair(i, j)] - normal[i] * normal[j];
    }

    /** ∂ᵢ∂ⱼF. */
    private double hessian(int i, int j) {
        double r = h.value();
        double[] n = direction.radial();
        double[] t = direction.polar();
        double[] p = direction.azimuthal();
        return ((r - h.polarPolar()) * t[i] * t[j]
                        + (r - h.azimuthalAzimuthal()) * p[i] * p[j]
                        - h.mixed() * (t[i] * p[j] + p[i] * t[j])
                        + h.polar() * (n[i] * t[j] + t[i] * n[j])
                        + h.azimuthal() * (n[i] * p[j] + p[i] * n[j]))
                / (r * r);
    }

    /** The expansion of outgoing light rays, Θ = (γⁱʲ − sⁱsʲ)(∇ᵢsⱼ − Kᵢⱼ) with the unit normal s. */
    public double expansion() {
        double bending = 0;
        double curvature = 2.0 / 3 * state[Field.TRACE.row()];
        double slope = 0;
        for (int i = 0; i < 3; i++) {
            slope += normal[i] * state[Field.CONFORMAL_GRADIENT.row(i)];
            for (int j = 0; j < 3; j++) {
                double connection = 0;
                for (int k = 0; k < 3; k++) {
                    connection += normal[k]
                            * (2 * state[Field.METRIC_GRADIENT.row(i, j, k)]
                                    - state[Field.METRIC_GRADIENT.row(k, i, j)]);
                }
                bending += tangential(i, j) * (hessian(i, j) / steepness - connection);
                curvature += tangential(i, j) * state[Field.CURVATURE.row(i, j)];
            }
        }
        return w * bending - 2 * slope - curvature;
    }

    /** Θ times the weight that makes its principal part −∇²h on the unit sphere (Gundlach 1998). */
    public double weightedExpansion() {
        double flatTrace = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                flatTrace += tangential(i, j)
                        * ((i == j ? 1 : 0) - direction.radial()[i] * direction.radial()[j]);
            }
        }
        return 2 * h.value() * h.value() * steepness / (w * flatTrace) * expansion();
    }

    /** α − βⁱsᵢ: the proper distance by which outgoing light leaves the surface in a unit of coordinate time. */
    public double outgoingSpeed() {
        double[] shift = Arrays.copyOfRange(state, Field.SHIFT.row(), Field.SHIFT.row() + 3);
        return state[Field.LAPSE.row()] - Vectors.dot(shift, Vectors.contract(state, Field.METRIC.row(), normal)) / w;
    }

    /** The proper area that belongs to this point of the grid. */
    public double area() {
        return direction.weight() * h.value() * h.value() * steepness / (w * w);
    }

    public SurfaceFrame frame() {
        return new SurfaceFrame(state, direction, h, normal);
    }
}
