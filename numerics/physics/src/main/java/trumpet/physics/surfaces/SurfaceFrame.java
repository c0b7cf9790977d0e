package trumpet.physics.surfaces;

import trumpet.equations.Field;
import trumpet.physics.PaperVariables;
import trumpet.physics.math.SphereGrid;
import trumpet.physics.math.Vectors;

/** An orthonormal frame u₁, u₂ at one point of the surface X = h(θ, φ) n, with the connection of its own metric. */
public final class SurfaceFrame {
    /**
     * The divergence-free vector φᵃ = εᵃᵇ ∇ᵦz, in this frame.
     *
     * @param plus with {@code cross}, the trace-free part of ∇ₐ∇ᵦz, which is the shear of φ turned by 45°
     */
    public record Rotation(double first, double second, double plus, double cross) {}

    private final double[] state;
    private final SphereGrid.Point direction;
    private final Harmonics.Jet h;
    private final double w;
    /** u₁ and u₂, each as components along e_θ and e_φ of the unit sphere. */
    private final double[][] legs;
    /** For the pairs 11, 12 and 22 of legs: the surface's connection less the unit sphere's, along each leg. */
    private final double[][] connection = new double[3][2];
    /** Kᵢⱼ uⁱ sʲ / 8π for each leg. */
    private final double[] density = new double[2];

    /** {@code normal} has unit length with respect to γ̃. */
    SurfaceFrame(double[] state, SphereGrid.Point direction, Harmonics.Jet h, double[] normal) {
        this.state = state;
        this.direction = direction;
        this.h = h;
        w = PaperVariables.conformalFactor(state, 0);
        double[] polar = tangent(new double[] {1, 0});
        double[] azimuthal = tangent(new double[] {0, 1});
        double skew = metric(polar, azimuthal) / metric(polar, polar);
        double height = Math.sqrt(metric(azimuthal, azimuthal) - skew * metric(polar, azimuthal));
        legs = new double[][] {{1 / Math.sqrt(metric(polar, polar)), 0}, {-skew / height, 1 / height}};
        double[] traction = Vectors.contract(state, Field.CURVATURE.row(), normal);
        for (int c = 0; c < 2; c++) {
            double[] along = tangent(legs[c]);
            density[c] = Vectors.dot(along, traction) / (8 * Math.PI * w);
            for (int pair = 0; pair < 3; pair++) {
                double[] a = legs[pair / 2];
                double[] b = legs[(pair + 1) / 2];
                connection[pair][c] = metric(along, bend(a, b)) + christoffel(along, tangent(a), tangent(b));
            }
        }
    }

    public Rotation rotation(Harmonics.Jet z) {
        double[] slopes = {z.slope(legs[0]), z.slope(legs[1])};
        double[] hessian = new double[3];
        for (int pair = 0; pair < 3; pair++) {
            hessian[pair] = z.hessian(legs[pair / 2], legs[(pair + 1) / 2])
                    - connection[pair][0] * slopes[0]
                    - connection[pair][1] * slopes[1];
        }
        return new Rotation(slopes[1], -slopes[0], 0.5 * (hessian[0] - hessian[2]), hessian[1]);
    }

    /** The density Kᵢⱼ φⁱ sʲ / 8π. */
    public double angularMomentum(Rotation rotation) {
        return density[0] * rotation.first() + density[1] * rotation.second();
    }

    /** ∂ₐX = ∂ₐh n + h eₐ. */
    private double[] tangent(double[] a) {
        return Vectors.plus(Vectors.scaled(direction.radial(), h.slope(a)), h.value(), onSphere(a));
    }

    /** ∇ₐ∇ᵦX on the unit sphere: (∇ₐ∇ᵦh − h δₐᵦ) n + ∂ₐh eᵦ + ∂ᵦh eₐ. */
    private double[] bend(double[] a, double[] b) {
        double[] radial = Vectors.scaled(direction.radial(), h.hessian(a, b) - h.value() * (a[0] * b[0] + a[1] * b[1]));
        return Vectors.plus(Vectors.plus(radial, h.slope(a), onSphere(b)), h.slope(b), onSphere(a));
    }

    private double[] onSphere(double[] a) {
        return Vectors.plus(Vectors.scaled(direction.polar(), a[0]), a[1], direction.azimuthal());
    }

    /** γᵢⱼ aⁱ bʲ, with γ = γ̃ / W². */
    private double metric(double[] a, double[] b) {
        return Vectors.dot(a, Vectors.contract(state, Field.METRIC.row(), b)) / (w * w);
    }

    /** Γᵢⱼₖ cⁱ aʲ bᵏ. */
    private double christoffel(double[] c, double[] a, double[] b) {
        return halfSlope(a, b, c) + halfSlope(b, a, c) - halfSlope(c, a, b);
    }

    /** ½ vᵏ ∂ₖγᵢⱼ aⁱ bʲ, with ½ ∂ₖγᵢⱼ = Dₖᵢⱼ / W² − γᵢⱼ ∂ₖW / W. */
    private double halfSlope(double[] v, double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            double d = Vectors.dot(a, Vectors.contract(state, Field.METRIC_GRADIENT.row(k, 0, 0), b));
            sum += v[k] * (d / (w * w) - metric(a, b) * state[Field.CONFORMAL_GRADIENT.row(k)] / w);
        }
        return sum;
    }
}
