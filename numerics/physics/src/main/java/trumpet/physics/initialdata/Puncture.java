package trumpet.physics.initialdata;

import trumpet.equations.Field;
import trumpet.physics.math.Vectors;

/** A Bowen-York black hole. The mass is the bare one; the spin is an angular momentum. */
public record Puncture(double mass, double[] position, double[] momentum, double[] spin) {
    /** The limit of S / M² as the bare mass goes to zero, with M the ADM mass (Dain, Lousto and Takahashi 2002). */
    static final double EXTREME_SPIN = 0.928;

    /** Distances are no smaller than this, so that a point on the puncture gets finite values. */
    private static final double CORE = 1e-12;

    public static Puncture atRest(double mass, double... position) {
        return new Puncture(mass, position, new double[3], new double[3]);
    }

    public boolean isAtRest() {
        return Vectors.norm(momentum) == 0 && Vectors.norm(spin) == 0;
    }

    Puncture withMass(double bareMass) {
        return new Puncture(bareMass, position, momentum, spin);
    }

    /**
     * An estimate of the ADM mass of this hole alone. Without momentum, it is exact for no spin and for the highest.
     */
    double roughAdmMass() {
        double spinning = Vectors.norm(spin) / EXTREME_SPIN;
        double moving = Vectors.dot(momentum, momentum) / 4;
        return Math.sqrt(Math.sqrt(mass * mass * mass * mass + spinning * spinning + moving * moving));
    }

    /** The size of the finest structure about the puncture, where ψ ≈ m/2r + M/m. */
    double core() {
        return mass * mass / roughAdmMass();
    }

    /**
     * Adds m/2r to {@code psi[0]}, its gradient to the rest of {@code psi}, and Bowen and York's Âᵢⱼ to {@code
     * curvature}: r²Âᵢⱼ = Jᵢnⱼ + Jⱼnᵢ − (3/2)(δᵢⱼ − nᵢnⱼ) P·n, with J = (3/2)P + 3 S × n / r.
     */
    void addTo(double[] point, double[] psi, double[] curvature) {
        double[] offset = Vectors.plus(point, -1, position);
        double inverse = 1 / Math.max(CORE, Vectors.norm(offset));
        double[] n = Vectors.scaled(offset, inverse);
        double[] current = Vectors.plus(Vectors.scaled(momentum, 1.5), 3 * inverse, Vectors.cross(spin, n));
        double radial = 1.5 * Vectors.dot(momentum, n);
        psi[0] += 0.5 * mass * inverse;
        for (int i = 0; i < 3; i++) {
            psi[1 + i] -= 0.5 * mass * inverse * inverse * n[i];
            for (int j = i; j < 3; j++) {
                double transverse = (i == j ? 1 : 0) - n[i] * n[j];
                curvature[Field.pair(i, j)] +=
                        inverse * inverse * (current[i] * n[j] + current[j] * n[i] - transverse * radial);
            }
        }
    }
}
