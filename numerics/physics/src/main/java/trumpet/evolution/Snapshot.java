package trumpet.evolution;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.diagnostics.Tile;
import trumpet.scheme.mesh.Mesh;

/**
 * What is known of the whole domain at the end of a coarse step. Parts that the order did not ask for are empty.
 *
 * @param states at the probes, and then at the points of the cuts
 * @param modes of Ψ₄, by sphere
 */
public record Snapshot(
        StepOrder order,
        RunState state,
        Mesh mesh,
        Optional<Norms> norms,
        List<double[]> states,
        List<Complex[]> modes,
        List<Tile> slice,
        List<Tile> volume,
        Optional<String> hash) {}
