package trumpet.ops.launch;

import trumpet.ops.casefile.CaseFile;
import trumpet.physics.run.Estimate;
import trumpet.physics.run.MeshPlanner;
import trumpet.physics.run.Problem;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;

/** Refuses a mesh that cannot fit in memory, before any of its elements exist. */
public final class Capacity {
    /** What the collector and the output need is left free. */
    private static final double USABLE_SHARE = 0.9;

    private Capacity() {}

    /** The cost of the initial mesh, if it fits into this many machines like this one. */
    public static Estimate require(CaseFile caseFile, int machines) {
        Problem problem = caseFile.problem();
        double available = USABLE_SHARE * Runtime.getRuntime().maxMemory() * machines;
        String need = "more memory";
        try {
            Estimate estimate = new Estimate(
                    problem,
                    new Mesh(
                            problem.domain(),
                            new MeshPlanner(problem, Estimate.mostElements(problem, available)).initial()));
            if (estimate.bytes() <= available) {
                return estimate;
            }
            need = Terminal.gigabytes(estimate.bytes()) + " of memory, which is more";
        } catch (MeshBuilder.TooLargeException e) {
            need += " (" + e.getMessage() + ")";
        }
        throw caseFile.error(
                "mesh.cells",
                "with its refinement, the mesh needs " + need + " than the " + Terminal.gigabytes(available)
                        + " available; use fewer cells, a symmetry or more nodes");
    }
}
