package trumpet.evolution;

import java.util.List;
import java.util.Map;
import trumpet.evolution.amr.CellFlags;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.scheme.mesh.Cell;

/**
 * What one patch reports at the end of a coarse step.
 *
 * @param stableStep the longest coarse step that would have been stable throughout
 * @param troubled the cells that the limiter evolves on subcells
 * @param flags those of the refinement indicator, if a regrid follows
 * @param nearHoles the elements in the order's {@link StepOrder#holeRegions}
 * @param measurements by the index of their diagnostic
 */
public record Observation(
        int patch,
        double stableStep,
        Counts counts,
        List<Cell> troubled,
        CellFlags flags,
        List<ElementValues> nearHoles,
        Map<Integer, double[]> measurements) {}
