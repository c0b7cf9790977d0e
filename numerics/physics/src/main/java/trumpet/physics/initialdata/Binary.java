package trumpet.physics.initialdata;

import java.util.Arrays;
import java.util.List;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Symmetry;

/**
 * Two black holes whose ADM masses add up to 1, with their centre of mass at the origin. Hole 0, the heavier, starts
 * on +x, and the orbit turns about +z. Spins are dimensionless.
 */
public record Binary(double massRatio, double[] spin1, double[] spin2, double separation) {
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
