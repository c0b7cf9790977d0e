package trumpet.ops.launch;

import java.util.Optional;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.Problem;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.ops.casefile.CaseFile;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;

/** Refuses a mesh that cannot fit in memory, before any of its elements exist. */
public final class MemoryCheck {
    /** The rest of the heap is left to the garbage collector and the output. */
    private static final double USABLE_SHARE = 0.9;

    /**
     * The meshes that were found to fit, with their costs.
     *
     * @param merged the mesh after a merger, for a case that refines more once its holes are close
     */
    public record Meshes(CostEstimate initial, Optional<CostEstimate> merged) {}

    private MemoryCheck() {}

    /** Throws unless the case's meshes fit into this many machines like this one. */
    public static Meshes require(CaseFile caseFile, int machines) {
        Problem problem = caseFile.problem();
        double available = USABLE_SHARE * Runtime.getRuntime().maxMemory() * machines;
        String need = "more memory";
        try {
            MeshPlanner planner = problem.meshPlanner(CostEstimate.mostElements(problem, available));
            CostEstimate initial = new CostEstimate(problem, new Mesh(problem.domain(), planner.initial()));
            Optional<CostEstimate> merged = problem.refinement().closeDistance() == 0
                    ? Optional.empty()
                    : Optional.of(new CostEstimate(problem, new Mesh(problem.domain(), planner.afterMerger())));
            double bytes =
                    Math.max(initial.bytes(), merged.map(CostEstimate::bytes).orElse(0.0));
            if (bytes <= available) {
                return new Meshes(initial, merged);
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
