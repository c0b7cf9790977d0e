package trumpet.ops.warnings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import trumpet.evolution.Problem;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Region;

/** Whether the cells between the holes and each extraction sphere resolve the ringdown, the shortest strong wave. */
final class WaveZone {
    private static final int POINTS_PER_WAVELENGTH = 8;

    /** The most that the orbit adds to the remnant's dimensionless spin: that of equal masses from a circular orbit. */
    private static final double MOST_ORBITAL_SPIN = 0.69;

    private WaveZone() {}

    static List<Warning> tooCoarse(Problem problem, Mesh mesh) {
        List<Warning> warnings = new ArrayList<>();
        List<Puncture> punctures = problem.data().punctures();
        for (double radius :
                punctures.isEmpty() ? List.<Double>of() : problem.output().waveRadii()) {
            double wavelength =
                    ringdownWavelength(punctures, problem.data().admMass().orElseThrow());
            Region inside = new Region.Ball(problem.output().waveCenter(), radius);
            double spacing = mesh.leaves()
                    .filter(leaf -> inside.covers(mesh.domain(), leaf))
                    .mapToDouble(leaf -> PunctureCells.spacing(problem, mesh, leaf))
                    .max()
                    .orElse(0);
            if (wavelength < (POINTS_PER_WAVELENGTH - 0.5) * spacing) {
                String r = BigDecimal.valueOf(radius).stripTrailingZeros().toPlainString();
                warnings.add(Warning.of(
                        "the sphere at r = " + r + " is under-resolved",
                        "the cells inside it have down to %.1f points per wavelength of the ringdown, and need %d;"
                                + " give mesh.refine cells no wider than %.1f out to radius %s, or choose smaller"
                                + " output.wave-radii",
                        wavelength / spacing,
                        POINTS_PER_WAVELENGTH,
                        (problem.degree() + 1) * wavelength / POINTS_PER_WAVELENGTH,
                        r));
            }
        }
        return warnings;
    }

    /**
     * 2π/ω of the (2, 2) mode, with Mω = 1.5251 − 1.1568 (1 − χ)^0.1292 (Berti, Cardoso and Will 2006), for a rough
     * guess of the remnant's spin χ.
     */
    private static double ringdownWavelength(List<Puncture> punctures, double mass) {
        double[] orbital = new double[3];
        double[] total = new double[3];
        for (Puncture puncture : punctures) {
            orbital = Vectors.plus(orbital, 1 / (mass * mass), Vectors.cross(puncture.position(), puncture.momentum()));
            total = Vectors.plus(total, 1 / (mass * mass), puncture.spin());
        }
        total = Vectors.plus(total, Math.min(1, MOST_ORBITAL_SPIN / Vectors.norm(orbital)), orbital);
        double spin = Math.min(0.9, Vectors.norm(total));
        return 2 * Math.PI * mass / (1.5251 - 1.1568 * StrictMath.pow(1 - spin, 0.1292));
    }
}
