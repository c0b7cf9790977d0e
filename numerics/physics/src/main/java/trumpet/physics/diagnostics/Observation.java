package trumpet.physics.diagnostics;

import java.util.List;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.patch.StepReport;

/**
 * What one patch reports at the end of a coarse step. Parts that the order did not ask for are empty.
 *
 * @param integrals the patch's share of the integrals behind the {@link Norms}
 * @param states the state at probes and cut points
 * @param waves the real and imaginary part of Ψ₄ at points of the extraction spheres
 * @param rough cells that the limiter holds, or whose refinement indicator asks for children
 * @param uneven cells whose indicator forbids coarsening
 */
public record Observation(
        int patch,
        long step,
        StepReport report,
        double[] integrals,
        List<Sample> states,
        List<Sample> waves,
        List<ElementValues> excerpts,
        List<Tile> slice,
        List<Tile> volume,
        List<Cell> rough,
        List<Cell> uneven,
        byte[] digest) {}
