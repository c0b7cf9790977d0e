package trumpet.evolution;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import trumpet.physics.diagnostics.Diagnostic;
import trumpet.physics.diagnostics.DiagnosticResults;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.diagnostics.Probes;
import trumpet.physics.diagnostics.StateHash;
import trumpet.physics.diagnostics.VolumeNorms;
import trumpet.physics.diagnostics.WaveExtraction;
import trumpet.scheme.mesh.Mesh;

/** What is known of the whole domain at the end of a coarse step. */
public record Snapshot(StepOrder order, RunState state, Mesh mesh, DiagnosticResults results) {
    /** Reduces the measurements of the patches, which are given by their ids. */
    public static Snapshot of(
            StepOrder order,
            RunState state,
            Mesh mesh,
            List<Diagnostic<?>> diagnostics,
            Map<Integer, Map<Integer, double[]>> measurements) {
        List<Map<Integer, double[]>> ordered = mesh.patches().stream()
                .map(patch -> requireNonNull(measurements.get(patch.id())))
                .toList();
        return new Snapshot(order, state, mesh, new DiagnosticResults(diagnostics, order.moment(), ordered));
    }

    public Optional<Norms> norms() {
        return results.of(VolumeNorms.class);
    }

    /** The state at each probe, if they were due. */
    public List<double[]> states() {
        return results.of(Probes.class).orElse(List.of());
    }

    /** The modes of Ψ₄ on each sphere, if they were due. */
    public List<Complex[]> modes() {
        return results.of(WaveExtraction.class).orElse(List.of());
    }

    public Optional<String> hash() {
        return results.of(StateHash.class);
    }
}
