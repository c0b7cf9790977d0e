package trumpet.ops.bench;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import trumpet.actors.codec.WireCodec;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.Placement;
import trumpet.evolution.Problem;
import trumpet.evolution.SerialPatches;
import trumpet.evolution.Simulation;
import trumpet.evolution.amr.Refinement;
import trumpet.evolution.amr.Regridder;
import trumpet.evolution.amr.Zone;
import trumpet.physics.holes.Track;
import trumpet.physics.math.Vectors;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshChange;
import trumpet.scheme.mesh.MeshUpdate;

/**
 * Times the same regrids on a small and a large mesh: a refined ball with subcells is carried around a circle. It is
 * all that a run does for them but the messages between actors, on one thread.
 */
final class Regridding {
    /** The cells along an edge of the cubes. Their elements have N = 1, so that the larger fits into a gigabyte. */
    private static final int SMALL = 22;

    private static final int LARGE = 46;
    private static final int REGRIDS = 40;

    /**
     * The means over some regrids.
     *
     * @param planSeconds for the forecast, the decision, its message, and the mesh of the supervisor and of a node
     */
    record Cost(long elements, double cells, double patches, double bytes, double planSeconds, double rebuildSeconds) {}

    private Regridding() {}

    static void print(PrintWriter out) {
        out.println("regrid: elements  cells changed  patches rebuilt  bytes sent  ms to plan  ms to rebuild");
        // The compiler needs some hundreds of regrids.
        measure(SMALL, 10 * REGRIDS);
        for (int cells : new int[] {SMALL, LARGE}) {
            if (Math.pow(cells, 3) < (double) CostEstimate.mostElements(problem(cells), Scaling.room())) {
                Cost cost = measure(cells, REGRIDS);
                out.println(String.format(
                        Locale.ROOT,
                        "%16d  %13.0f  %15.0f  %10.0f  %10.1f  %13.1f",
                        cost.elements(),
                        cost.cells(),
                        cost.patches(),
                        cost.bytes(),
                        1e3 * cost.planSeconds(),
                        1e3 * cost.rebuildSeconds()));
            }
        }
    }

    private static Problem problem(int cells) {
        Problem cube = Cube.of(1, cells, Cube.VACUUM).problem();
        Refinement following = new Refinement(
                List.of(new Refinement.Level(new Zone.Following(1.5 / cells), 1)),
                List.of(new Zone.Following(0.7 / cells)),
                null,
                1);
        return new Problem(
                cube.model(),
                cube.data(),
                cube.domain(),
                cube.degree(),
                cube.subcellScheme(),
                cube.safeguards(),
                following,
                cube.timing(),
                cube.output());
    }

    static Cost measure(int cells, int regrids) {
        Simulation simulation = new Simulation(problem(cells));
        Regridder regridder = new Regridder(simulation.problem().meshPlanner(Long.MAX_VALUE));
        Mesh uniform = simulation.problem().initialMesh();
        Mesh mesh = uniform.changed(regridder.next(uniform, tracks(cells, 0), List.of(), true))
                .after();
        Placement placement = new Placement(simulation.problem(), mesh, new int[] {1, 1});
        SerialPatches patches = new SerialPatches(simulation, mesh);
        ManagementFactory.getMemoryMXBean().gc();
        double[] sums = new double[5];
        for (int n = 1; n <= regrids; n++) {
            long start = System.nanoTime();
            regridder.patchesAtRisk(mesh, tracks(cells, n), 0.1 / cells);
            MeshChange change = regridder.next(mesh, tracks(cells, n), List.of(), true);
            MeshUpdate planned = simulation.update(mesh, change, false);
            mesh = planned.after();
            Wire.Regrid message = WireCodec.encode(change)
                    .putAllOwners(placement.follow(planned))
                    .build();
            int bytes = message.toByteArray().length;
            MeshUpdate update = simulation.update(patches.mesh(), WireCodec.decode(message), false);
            long middle = System.nanoTime();
            patches.regrid(update, 0);
            double[] cost = {
                change.size(), update.built().size(), bytes, (middle - start) / 1e9, (System.nanoTime() - middle) / 1e9
            };
            Arrays.setAll(sums, k -> sums[k] + cost[k] / regrids);
        }
        return new Cost(mesh.leaves().count(), sums[0], sums[1], sums[2], sums[3], sums[4]);
    }

    /** The circle has a radius of two coarsest cells. */
    private static List<Track> tracks(int cells, int regrid) {
        double angle = 2 * Math.PI * regrid / REGRIDS;
        double[] direction = {StrictMath.cos(angle), StrictMath.sin(angle), 0};
        return List.of(new Track(Vectors.scaled(direction, 2.0 / cells), new double[3]));
    }
}
