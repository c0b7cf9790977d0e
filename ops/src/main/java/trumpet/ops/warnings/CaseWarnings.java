package trumpet.ops.warnings;

import java.util.ArrayList;
import java.util.List;
import trumpet.evolution.Problem;
import trumpet.physics.holes.Holes;
import trumpet.physics.initialdata.PunctureData;
import trumpet.scheme.mesh.Mesh;

/** The warnings that follow from a case alone. {@code check} prints them, and a run starts with them. */
public final class CaseWarnings {
    /** The largest relative error of the initial masses that passes in silence. */
    private static final double DATA_TOLERANCE = 1e-4;

    private CaseWarnings() {}

    public static List<Warning> of(Problem problem) {
        return of(problem, problem.initialMesh(), problem.meshAfterMerger());
    }

    /** For a caller that has built the initial mesh and the one after the merger already. */
    public static List<Warning> of(Problem problem, Mesh mesh, Mesh merged) {
        List<Warning> warnings = new ArrayList<>();
        if (problem.data() instanceof PunctureData data && data.error() > DATA_TOLERANCE) {
            warnings.add(Warning.of(
                    "the initial data are inaccurate",
                    "their masses may be off by %.1e of themselves, even on the solver's finest grid; lower the"
                            + " spins or momenta, or bring the punctures closer together",
                    data.error()));
        }
        warnings.addAll(PunctureCells.offSubcells(
                mesh, Holes.initial(problem.data().punctures()).tracks(), 0));
        warnings.addAll(PunctureCells.tooCoarse(problem, mesh));
        warnings.addAll(WaveZone.tooCoarse(problem, merged));
        Discontinuity.withoutLimiter(problem, mesh).ifPresent(warnings::add);
        ExactSolution.mismatch(problem).ifPresent(warnings::add);
        return warnings;
    }
}
