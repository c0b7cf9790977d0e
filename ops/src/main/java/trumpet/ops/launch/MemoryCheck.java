package trumpet.ops.launch;

import trumpet.evolution.CostEstimate;
import trumpet.evolution.Problem;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.ops.casefile.CaseFile;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;

/** Refuses a mesh that cannot fit in memory, before any of its elements exist. */
public final class MemoryCheck {
    /** What the collector and the output need is left free. */
    private static final double USABLE_SHARE = 0.9;

    private MemoryCheck() {}

    /** The cost of the initial mesh, if it and any mesh of a merger fit into this many machines like this one. */
    public static CostEstimate require(CaseFile caseFile, int machines) {
        Problem problem = caseFile.problem();
        double available = USABLE_SHARE * Runtime.getRuntime().maxMemory() * machines;
        String need = "more memory";
        try {
            MeshPlanner planner = problem.meshPlanner(CostEstimate.mostElements(problem, available));
            CostEstimate estimate = new CostEstimate(problem, new Mesh(problem.domain(), planner.initial()));
            double bytes = problem.refinement().closeDistance() == 0
                    ? estimate.bytes()
                    : new CostEstimate(problem, new Mesh(problem.domain(), planner.afterMerger())).bytes();
            bytes = Math.max(bytes, estimate.bytes());
            if (bytes <= available) {
                return estimate;
            }
            need = Terminal.gigabytes(bytes) + " of memory, which is more";
        } catch (MeshBuilder.TooLargeException e) {
            need += " (" + e.getMessage() + ")";
        }
        throw caseFile.error(
                "mesh.cells",
                "with its refinement, the mesh needs " + need + " than the " + Terminal.gigabytes(available)
                        + " available; use fewer cells, a symmetry or more nodes");
    }
}
