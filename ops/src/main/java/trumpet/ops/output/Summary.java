package trumpet.ops.output;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.ops.warnings.ExactSolution;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.diagnostics.Row;
import trumpet.physics.initialdata.PunctureData;

/** The content of summary.json. */
final class Summary {
    private Summary() {}

    static Row of(Problem problem, Outcome outcome, RunOutput.@Nullable Progress progress, @Nullable Snapshot closing) {
        RunState state = progress == null ? RunState.initial(problem) : progress.state();
        Row summary = new Row().with("status", outcome.status().name().toLowerCase(Locale.ROOT));
        if (!outcome.message().isEmpty()) {
            summary.with("message", outcome.message());
        }
        summary.with("time", state.time())
                .with("element_updates", state.elementUpdates())
                .with("evolve_seconds", progress == null ? 0.0 : progress.evolveSeconds())
                .with("regrid_seconds", progress == null ? 0.0 : progress.regridSeconds())
                .with("recoveries", progress == null ? 0 : progress.recoveries());
        summary.with("recomputed_updates", state.counts().recomputed())
                .with("repairs", state.counts().repairs());
        problem.data().admMass().ifPresent(mass -> summary.with("adm_mass", mass));
        if (problem.data() instanceof PunctureData data) {
            summary.with(
                    "punctures",
                    IntStream.range(0, data.punctures().size())
                            .mapToObj(n -> new Row()
                                    .with("bare_mass", data.punctures().get(n).mass())
                                    .with("adm_mass", data.admMassOf(n))
                                    .with(
                                            "position",
                                            state.holes().tracks().get(n).position())
                                    .with("momentum", data.punctures().get(n).momentum())
                                    .with("spin", data.punctures().get(n).spin())
                                    .build())
                            .toList());
        }
        summary.with(
                "horizons",
                state.holes().horizons().stream()
                        .map(horizon -> new Row()
                                .with("center", horizon.centroid())
                                .with("irreducible_mass", horizon.irreducibleMass())
                                .with("mass", horizon.mass())
                                .with("spin", horizon.spin())
                                .build())
                        .toList());
        if (closing != null) {
            Norms norms = closing.norms().orElseThrow();
            summary.with("state_hash", closing.hash().orElseThrow())
                    .with(
                            "constraints",
                            new Row()
                                    .with("hamiltonian", norms.hamiltonian())
                                    .with("momentum", norms.momentum())
                                    .build());
            if (ExactSolution.holds(problem)) {
                summary.with("errors", norms.errors());
            }
            if (!norms.totals().isEmpty()) {
                summary.with("totals", norms.totals());
            }
            summary.with(
                    "probes",
                    closing.states().stream().map(problem.model()::describe).toList());
        }
        return summary;
    }
}
