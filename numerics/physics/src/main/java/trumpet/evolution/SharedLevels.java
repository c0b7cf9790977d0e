package trumpet.evolution;

import trumpet.evolution.amr.Refinement;
import trumpet.physics.initialdata.InitialData;
import trumpet.scheme.mesh.Domain;

/**
 * Chooses how many of the outer levels take the same time step. Waves, tracks and regrids come once in a step of the
 * coarsest level, which a far boundary would make too long. Shorter steps cost little there, since the cells are few.
 */
public final class SharedLevels {
    /** In ADM masses. It gives 30 samples in a period of the ringdown, and 15 for its (4, 4) mode. */
    private static final double LONGEST_STEP = 0.35;

    private SharedLevels() {}

    /** The coarsest level whose steps are short enough. Data without a mass sets no such scale. */
    public static int choose(Domain domain, int degree, InitialData data, Refinement refinement) {
        double longest = LONGEST_STEP * data.admMass().orElse(Double.POSITIVE_INFINITY);
        int level = 0;
        while (level < refinement.finestLevel() && CostEstimate.flatStep(domain, degree, level) > longest) {
            level++;
        }
        return level;
    }
}
