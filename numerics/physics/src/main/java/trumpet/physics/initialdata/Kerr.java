package trumpet.physics.initialdata;

import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.analysis.differentiation.Gradient;
import trumpet.physics.math.Vectors;

/**
 * A Kerr black hole at the origin, in quasi-isotropic coordinates (Brandt and Seidel 1995). Unlike a spinning
 * Bowen-York puncture, it emits no junk radiation. With the vector a = J/M, the radial direction n, and v = a × x:
 *
 * <pre>
 * R = r + M + (M² − a²)/4r      √Δ = r − (M² − a²)/4r      Σ = R² + (a·n)²      A = (R² + a²)Σ + 2MR |a × n|²
 * γᵢⱼ = Σ δᵢⱼ/r² + (1 + 2MR/Σ) vᵢvⱼ/r⁴
 * Kᵢⱼ = M (ωᵢvⱼ + ωⱼvᵢ) / (r³ Σ √(AΣ))
 * ω = [3R⁴ + 2a²R² − a⁴ − (R² − a²) |a × n|²] n + 2R√Δ (a·n) [a − (a·n) n]
 * </pre>
 *
 * R is the Boyer-Lindquist radius. As for other punctures, the shift starts at zero and the lapse at ψ⁻² = r/√Σ.
 *
 * @param spin the dimensionless vector a/M
 */
public record Kerr(double mass, double[] spin) implements AdmData {
    private static final DataType.Key MASS = new DataType.Key("kerr.mass", "1", "The mass M of the Kerr hole.");
    private static final DataType.Key SPIN = new DataType.Key(
            "kerr.spin",
            "[0, 0, 0]",
            "Its dimensionless spin χ, of length below 1. The horizon starts at the radius ½M√(1 − χ²).");

    static final DataType TYPE = new DataType(
            "kerr",
            DataType.Content.BLACK_HOLES,
            "A Kerr black hole at the origin, in quasi-isotropic coordinates: a puncture without junk radiation.",
            List.of(MASS, SPIN),
            Kerr::read);

    /** In masses. A point that is nearer to the puncture is moved this far from it, so that it gets finite values. */
    private static final double CORE = 1e-8;

    private static Kerr read(DataCase in) {
        if (in.domain().dimensions() < 3 || !in.domain().contains(new double[3])) {
            throw in.needs("a three-dimensional mesh that contains the origin");
        }
        double[] spin = in.get(SPIN).vector(3);
        if (Vectors.norm(spin) >= 1) {
            throw in.get(SPIN).error("its length is " + (float) Vectors.norm(spin) + ", but must be below 1");
        }
        return new Kerr(in.get(MASS).positive(), spin);
    }

    @Override
    public AdmPoint at(double[] position) {
        double[] point = Vectors.norm(position) < CORE * mass ? new double[] {0, 0, CORE * mass} : position;
        double[] a = Vectors.scaled(spin, mass);
        Gradient[] x = AdmPoint.coordinates(point);
        Gradient r = x[0].linearCombination(x, x).sqrt();
        Gradient bigR = r.add(mass).add(r.reciprocal().multiply(bareMass() * bareMass() / 4));
        Gradient sigma = bigR.square().add(r.linearCombination(a, x).divide(r).square());
        Gradient isotropic = sigma.divide(r.square());
        Gradient twisted = bigR.multiply(2 * mass).divide(sigma).add(1).divide(r.pow(4));
        Gradient[] v = new Gradient[3];
        for (int i = 0; i < 3; i++) {
            v[i] = x[(i + 2) % 3].multiply(a[(i + 1) % 3]).subtract(x[(i + 1) % 3].multiply(a[(i + 2) % 3]));
        }
        double[] omega = weightedOmega(point, a, bigR.getValue(), sigma.getValue());
        Gradient[][] metric = new Gradient[3][3];
        double[][] curvature = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                metric[i][j] = twisted.multiply(v[i].multiply(v[j])).add(isotropic.multiply(i == j ? 1 : 0));
                curvature[i][j] = omega[i] * v[j].getValue() + omega[j] * v[i].getValue();
            }
        }
        return AdmPoint.of(isotropic.sqrt().reciprocal(), metric, curvature);
    }

    /** M ω / (r³ Σ √(AΣ)). */
    private double[] weightedOmega(double[] point, double[] a, double bigR, double sigma) {
        double r = Vectors.norm(point);
        double[] n = Vectors.scaled(point, 1 / r);
        double along = Vectors.dot(a, n);
        double a2 = Vectors.dot(a, a);
        double across2 = a2 - along * along;
        double bigR2 = bigR * bigR;
        double bigA = (bigR2 + a2) * sigma + 2 * mass * bigR * across2;
        double radial = 3 * bigR2 * bigR2 + 2 * a2 * bigR2 - a2 * a2 - (bigR2 - a2) * across2;
        double polar = 2 * bigR * (r - bareMass() * bareMass() / (4 * r)) * along;
        return Vectors.scaled(
                Vectors.plus(Vectors.scaled(n, radial), polar, Vectors.plus(a, -along, n)),
                mass / (r * r * r * sigma * Math.sqrt(bigA * sigma)));
    }

    /** m = √(M² − a²), with which ψ → m/2r at the puncture. */
    private double bareMass() {
        return mass * Math.sqrt(1 - Vectors.dot(spin, spin));
    }

    @Override
    public OptionalDouble admMass() {
        return OptionalDouble.of(mass);
    }

    @Override
    public List<Puncture> punctures() {
        return List.of(new Puncture(bareMass(), new double[3], new double[3], Vectors.scaled(spin, mass * mass)));
    }
}
