package trumpet.ops.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.evolution.Problem;
import trumpet.physics.holes.Resolution;
import trumpet.physics.holes.Track;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;

/** Whether the cells at each puncture can evolve it. */
final class PunctureCells {
    private static final double NUDGE = 1e-6;

    /** Up to this momentum over its mass, a hole counts as at rest. */
    private static final double SLOW = 0.1;

    private PunctureCells() {}

    static List<Warning> offSubcells(Mesh mesh, List<Track> tracks, double time) {
        List<Warning> warnings = new ArrayList<>();
        for (int n = 0; n < tracks.size(); n++) {
            List<Cell> cells = touching(mesh, tracks.get(n).position());
            if (cells.isEmpty()) {
                warnings.add(Warning.of(
                        "puncture " + (n + 1) + " has left the domain",
                        "it did so at t = %.1f; move mesh.lower and mesh.upper further out",
                        time));
            } else if (!cells.stream().allMatch(mesh::hasSubcells)) {
                double[] x = Arrays.stream(tracks.get(n).position())
                        .map(coordinate -> Math.abs(coordinate) < NUDGE ? 0 : coordinate)
                        .toArray();
                warnings.add(Warning.of(
                        "puncture " + (n + 1) + " is off the subcells",
                        "at t = %.1f it is at (%.2f, %.2f, %.2f), on DG cells, which cannot hold its mass; give"
                                + " subcells.regions an around-punctures of twice its mass, clear of the boundary",
                        time,
                        x[0],
                        x[1],
                        x[2]));
            }
        }
        return warnings;
    }

    static List<Warning> tooCoarse(Problem problem, Mesh mesh) {
        List<Warning> warnings = new ArrayList<>();
        List<Puncture> punctures = problem.data().punctures();
        for (int n = 0; n < punctures.size(); n++) {
            double bare = punctures.get(n).mass();
            double mass = problem.data() instanceof PunctureData data
                    ? data.admMassOf(n)
                    : punctures.size() == 1 ? problem.data().admMass().orElse(bare) : bare;
            double spin = Vectors.norm(punctures.get(n).spin()) / (mass * mass);
            double perMass = touching(mesh, punctures.get(n).position()).stream()
                    .filter(mesh::hasSubcells)
                    .mapToDouble(cell -> mass / spacing(problem, mesh, cell))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            double speed = Vectors.norm(punctures.get(n).momentum()) / mass;
            double needed = speed > SLOW ? Resolution.neededInMotion(spin) : Resolution.neededPerMass(spin);
            if (perMass < needed - 0.05) {
                warnings.add(Warning.of(
                        "hole " + (n + 1) + " is under-resolved",
                        "it has %.1f subcells per mass, and needs %.0f at a spin of %.2f and P/m = %.2f;"
                                + " make the cells around it finer with mesh.refine or mesh.resolution",
                        perMass,
                        needed,
                        spin,
                        speed));
            }
        }
        return warnings;
    }

    /** The mean distance between a leaf's points, nodes or subcells, along its longest edge. */
    static double spacing(Problem problem, Mesh mesh, Cell leaf) {
        Domain domain = mesh.domain();
        double width = IntStream.range(0, domain.dimensions())
                .mapToDouble(axis -> domain.cellWidth(leaf.level(), axis))
                .max()
                .orElseThrow();
        return width / (mesh.hasSubcells(leaf) ? 2 * problem.degree() + 1 : problem.degree() + 1);
    }

    /** The leaves that hold a point: several if it lies on a face, and none if it is outside the domain. */
    private static List<Cell> touching(Mesh mesh, double[] point) {
        return IntStream.range(0, 8)
                .mapToObj(corner -> Vectors.plus(
                        point, NUDGE, new double[] {(corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, (corner >> 2) - 0.5}))
                .filter(mesh.domain()::contains)
                .map(near -> mesh.locate(near).leaf().cell())
                .toList();
    }
}
