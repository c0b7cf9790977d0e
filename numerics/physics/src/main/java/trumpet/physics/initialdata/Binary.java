package trumpet.physics.initialdata;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Symmetry;

/**
 * Two black holes whose ADM masses add up to 1, with their centre of mass at the origin. Hole 0, the heavier, starts
 * on +x, and the orbit turns about +z. Spins are dimensionless.
 */
public record Binary(double massRatio, double[] spin1, double[] spin2, double separation) {
    /** How far a quasi-circular orbit's momenta may be off, as shares of the tangential one: e is then about 0.01. */
    private static final double TANGENTIAL_TOLERANCE = 0.005;

    private static final double RADIAL_TOLERANCE = 0.01;

    /** Two punctures in this frame and these units, if their momenta are nearly those of {@link #momenta}. */
    public static Optional<Binary> ifQuasiCircular(PunctureData data) {
        int heavier = data.admMassOf(0) >= data.admMassOf(1) ? 0 : 1;
        Puncture first = data.punctures().get(heavier);
        Puncture second = data.punctures().get(1 - heavier);
        double[] masses = {data.admMassOf(heavier), data.admMassOf(1 - heavier)};
        double total = masses[0] + masses[1];
        RelativeMotion motion = RelativeMotion.of(first, second);
        double tangential = motion.tangentialMomentum() / total;
        if (tangential == 0) {
            return Optional.empty();
        }
        double[] x = Vectors.scaled(motion.arm(), 1 / motion.separation());
        double[] z = Vectors.scaled(motion.angularMomentum(), 1 / Vectors.norm(motion.angularMomentum()));
        double[][] axes = {x, Vectors.cross(z, x), z};
        Binary binary = new Binary(
                masses[0] / masses[1],
                dimensionless(first.spin(), masses[0], axes),
                dimensionless(second.spin(), masses[1], axes),
                motion.separation() / total);
        QuasiCircular circular = binary.momenta();
        return Math.abs(tangential - circular.tangential()) < TANGENTIAL_TOLERANCE * tangential
                        && Math.abs(motion.radialMomentum() / total - circular.radial()) < RADIAL_TOLERANCE * tangential
                ? Optional.of(binary)
                : Optional.empty();
    }

    private static double[] dimensionless(double[] spin, double mass, double[][] axes) {
        return Arrays.stream(axes)
                .mapToDouble(axis -> Vectors.dot(axis, spin) / (mass * mass))
                .toArray();
    }

    public double mass(int hole) {
        return (hole == 0 ? massRatio : 1) / (1 + massRatio);
    }

    public double[] spin(int hole) {
        return hole == 0 ? spin1 : spin2;
    }

    public Binary at(double otherSeparation) {
        return new Binary(massRatio, spin1, spin2, otherSeparation);
    }

    public QuasiCircular momenta() {
        return QuasiCircular.of(massRatio, spin1, spin2, separation);
    }

    public Inspiral inspiral() {
        return Inspiral.of(massRatio, spin1, spin2, separation);
    }

    /** What is left of the inspiral at an orbital frequency. */
    public Inspiral inspiralFrom(double frequency) {
        return Inspiral.from(new PostNewtonian(massRatio, spin1, spin2), StrictMath.pow(frequency, 2.0 / 3));
    }

    /** The punctures, with their ADM masses in place of bare ones. */
    public List<Puncture> punctures(QuasiCircular momenta) {
        return List.of(puncture(0, momenta), puncture(1, momenta));
    }

    private Puncture puncture(int hole, QuasiCircular momenta) {
        double side = hole == 0 ? 1 : -1;
        return new Puncture(
                mass(hole),
                new double[] {side * separation * mass(1 - hole), 0, 0},
                new double[] {-side * momenta.radial(), side * momenta.tangential(), 0},
                Vectors.scaled(spin(hole), mass(hole) * mass(hole)));
    }

    /** The largest symmetry that the mesh can use. */
    public Symmetry symmetry() {
        if (Arrays.stream(new double[] {spin1[0], spin1[1], spin2[0], spin2[1]}).anyMatch(part -> part != 0)) {
            return Symmetry.NONE;
        }
        return massRatio == 1 && spin1[2] == spin2[2] ? Symmetry.BITANT_ROTATING : Symmetry.BITANT;
    }
}
