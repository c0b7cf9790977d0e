package trumpet.physics.holes;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import trumpet.physics.math.Vectors;
import trumpet.physics.surfaces.Harmonics;
import trumpet.physics.surfaces.SurfaceFrame;
import trumpet.physics.surfaces.SurfacePoint;

/**
 * The angular momentum J = ∮ Kᵢⱼ φⁱ sʲ dA / 8π of a horizon, for its approximate Killing vectors φᵃ = εᵃᵇ ∇ᵦz (Cook and
 * Whiting 2007; Lovelace et al. 2008, appendix A). Unlike rotations of the coordinates, they give the same spin when
 * the hole moves or the gauge distorts it.
 */
final class KillingSpin {
    private static final int HIGHEST_DEGREE = 8;
    /** The harmonics in which z is expanded. The constant one generates no vector, and is left out. */
    private static final int COUNT = (HIGHEST_DEGREE + 1) * (HIGHEST_DEGREE + 1) - 1;

    private final List<SurfacePoint> points;
    /** ∮ σ·σ dA for pairs of harmonics, where σ is the shear of φ. Only the lower triangle is filled. */
    private final double[][] shear = new double[COUNT][COUNT];
    /** ∮ φ·φ dA, likewise. */
    private final double[][] length = new double[COUNT][COUNT];
    /** J for the vector of each harmonic. */
    private final double[] momentum = new double[COUNT];

    private KillingSpin(List<SurfacePoint> points) {
        this.points = points;
        for (int n = 0; n < points.size(); n++) {
            SurfaceFrame frame = points.get(n).frame();
            double area = points.get(n).area();
            double[][] parts = new double[4][COUNT];
            for (int a = 0; a < COUNT; a++) {
                SurfaceFrame.Rotation rotation = frame.rotation(Harmonics.jet(a + 1, n));
                momentum[a] += area * frame.angularMomentum(rotation);
                parts[0][a] = rotation.plus();
                parts[1][a] = rotation.cross();
                parts[2][a] = rotation.first();
                parts[3][a] = rotation.second();
            }
            addProducts(shear, area, parts[0], parts[1]);
            addProducts(length, area, parts[2], parts[3]);
        }
    }

    /** Adds area × (uₐ u_b + vₐ v_b) to the lower triangle. */
    private static void addProducts(double[][] lower, double area, double[] u, double[] v) {
        for (int a = 0; a < COUNT; a++) {
            double[] row = lower[a];
            double ua = area * u[a];
            double va = area * v[a];
            for (int b = 0; b <= a; b++) {
                row[b] += ua * u[b] + va * v[b];
            }
        }
    }

    /**
     * The three vectors φ of least shear play the part of the rotations about three axes, and |J|² is the sum of their
     * J². The direction of J is that of Σ J ∮ z x dA over the three, with x the coordinates.
     *
     * @param arms the coordinates of each point, from the centroid
     */
    static double[] angularMomentum(List<SurfacePoint> points, List<double[]> arms) {
        KillingSpin spin = new KillingSpin(points);
        double squared = 0;
        double[] axis = new double[3];
        for (double[] coefficients : spin.leastSheared()) {
            double[] z = spin.potential(coefficients);
            double scale = spin.kerrNormalisation(z);
            double j = scale * dot(coefficients, spin.momentum, 0);
            squared += j * j;
            for (int n = 0; n < z.length; n++) {
                axis = Vectors.plus(axis, j * scale * z[n] * points.get(n).area(), arms.get(n));
            }
        }
        return Vectors.norm(axis) == 0 ? axis : Vectors.scaled(axis, Math.sqrt(squared) / Vectors.norm(axis));
    }

    /** The three lowest eigenvectors of shear · z = λ length · z, through length = L Lᵀ. */
    private List<double[]> leastSheared() {
        RealMatrix inverse = MatrixUtils.inverse(new CholeskyDecomposition(symmetric(length)).getLT());
        RealMatrix reduced = inverse.transposeMultiply(symmetric(shear)).multiply(inverse);
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(
                symmetric(reduced.getData()), EigenDecompositionSymmetric.DEFAULT_EPSILON, false);
        return IntStream.range(0, 3)
                .mapToObj(n -> inverse.operate(eigen.getEigenvector(n)).toArray())
                .toList();
    }

    private static RealMatrix symmetric(double[][] lower) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(COUNT, COUNT);
        for (int a = 0; a < COUNT; a++) {
            for (int b = 0; b < COUNT; b++) {
                matrix.setEntry(a, b, lower[Math.max(a, b)][Math.min(a, b)]);
            }
        }
        return matrix;
    }

    private double[] potential(double[] coefficients) {
        return IntStream.range(0, points.size())
                .mapToDouble(n -> dot(coefficients, Harmonics.values(n), 1))
                .toArray();
    }

    /**
     * A Killing vector's length is fixed by this factor, which gives z its variance in Kerr, ∮ (z − z̄)² dA = A³ /
     * 48π².
     */
    private double kerrNormalisation(double[] z) {
        double area = 0;
        double sum = 0;
        double squares = 0;
        for (int n = 0; n < z.length; n++) {
            area += points.get(n).area();
            sum += points.get(n).area() * z[n];
            squares += points.get(n).area() * z[n] * z[n];
        }
        return Math.sqrt(area * area * area / (48 * Math.PI * Math.PI * (squares - sum * sum / area)));
    }

    private static double dot(double[] coefficients, double[] values, int from) {
        double sum = 0;
        for (int a = 0; a < COUNT; a++) {
            sum += coefficients[a] * values[from + a];
        }
        return sum;
    }
}
