package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.equations.Field;
import trumpet.evolution.Problem;
import trumpet.evolution.SerialEvolution;
import trumpet.evolution.Simulation;
import trumpet.evolution.Snapshot;
import trumpet.evolution.amr.Refinement;
import trumpet.evolution.amr.Zone;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Puncture;
import trumpet.scheme.mesh.MeshPlan;

/**
 * A cheap run in which most regrids change the mesh while other patches step on. It is a gauge wave in two dimensions,
 * whose constant shift carries two make-believe punctures along, with a level and subcells around each.
 */
class DriftingZones extends TestHost {
    private record Data(InitialData wave) implements InitialData {
        @Override
        public void evaluate(double[] position, double[] state) {
            wave.evaluate(position, state);
            state[Field.SHIFT.row()] = -0.6;
            state[Field.SHIFT.row() + 1] = -0.4;
        }

        @Override
        public List<Puncture> punctures() {
            return List.of(Puncture.atRest(1, -0.31, -0.2, 0), Puncture.atRest(1, -0.02, -0.13, 0));
        }
    }

    private final RunPlan plan;

    DriftingZones(Path directory, int nodes, double end, int regridEvery) throws IOException {
        super(Cli.TINY, directory, nodes, "mesh.cells=[20,20]", "time.end=" + end, "output.horizons=false");
        Problem wave = caseFile.problem();
        Refinement following = new Refinement(
                List.of(new Refinement.Level(new Zone.Following(0.08), 1)),
                List.of(new Zone.Following(0.04)),
                null,
                regridEvery);
        Problem problem = new Problem(
                wave.model(),
                new Data(wave.data()),
                wave.domain(),
                wave.degree(),
                wave.subcellScheme(),
                wave.safeguards(),
                following,
                wave.timing(),
                wave.output());
        Duration day = Duration.ofDays(1);
        plan = new RunPlan(new Simulation(problem), day, 1, day, Duration.ofMinutes(1));
    }

    @Override
    public RunPlan plan(RunRequest ignored) {
        return plan;
    }

    void assertMatchesSerialRun(int recoveries) {
        SerialEvolution serial = new SerialEvolution(plan.simulation().problem());
        Set<MeshPlan> meshes = new HashSet<>();
        Snapshot closing = serial.run(snapshot -> meshes.add(snapshot.mesh().plan()));
        assertThat(meshes).hasSizeGreaterThan(10);
        assertThat(Cli.hash(request.directory())).isEqualTo(closing.hash().orElseThrow());
        assertThat(Cli.summary(request.directory()).get("recoveries").getAsInt())
                .as(Cli.text(request.directory().resolve("events.log")))
                .isEqualTo(recoveries);
    }
}
