package trumpet.ops.warnings;

import java.util.ArrayList;
import java.util.List;
import trumpet.physics.holes.Holes;
import trumpet.physics.run.MeshPlanner;
import trumpet.physics.run.Problem;
import trumpet.scheme.mesh.Mesh;

/** The warnings that follow from a case alone. {@code check} prints them, and a run starts with them. */
public final class Forecast {
    private Forecast() {}

    public static List<Warning> of(Problem problem) {
        MeshPlanner planner = new MeshPlanner(problem, Long.MAX_VALUE);
        Mesh mesh = new Mesh(problem.domain(), planner.initial());
        List<Warning> warnings = new ArrayList<>();
        warnings.addAll(PunctureCells.offSubcells(
                mesh, Holes.initial(problem.data().punctures()).tracks(), 0));
        warnings.addAll(PunctureCells.tooCoarse(problem, mesh));
        warnings.addAll(WaveZone.tooCoarse(problem, new Mesh(problem.domain(), planner.afterMerger())));
        Discontinuity.withoutLimiter(problem, mesh).ifPresent(warnings::add);
        ExactSolution.mismatch(problem).ifPresent(warnings::add);
        return warnings;
    }
}
