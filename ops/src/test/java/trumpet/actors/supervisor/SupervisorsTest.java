package trumpet.actors.supervisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.ConfigFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.failure.Supervision;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.actors.storage.PartFile;
import trumpet.equations.Field;
import trumpet.evolution.Placement;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Simulation;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.evolution.amr.Refinement;
import trumpet.evolution.amr.Zone;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Track;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.Method;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshChange;
import trumpet.scheme.mesh.Patch;
import trumpet.scheme.mesh.Region;

/** The protocols of the supervisors, with probes for the other actors. It is in this module to read its cases. */
class SupervisorsTest {
    private static final ActorTestKit KIT =
            ActorTestKit.create(ConfigFactory.parseString("pekko.actor.testkit.typed.single-expect-default = 2m")
                    .withFallback(PekkoSettings.alone(1)));

    /** Ten patches of 16 cells of width 1. */
    private static final String LINE =
            "initial-data.type = gauge-wave, mesh { cells = [160], lower = [0], upper = [160], boundary = periodic }";

    private final TestProbe<GenerationEvent> generation = KIT.createTestProbe();

    @AfterAll
    static void shutDown() {
        KIT.shutdownTestKit();
    }

    private static StepOrder order(long step, Task task, Region.Ball... holeRegions) {
        return new StepOrder(step, 0.1 * (double) (step - 1), 0.1 * (double) step, Set.of(task), List.of(holeRegions));
    }

    private static List<Track> punctureAt(double x) {
        return List.of(new Track(new double[] {x, 0, 0}, new double[3]));
    }

    private ActorRef<RefinementSupervisor.Message> refinement(Problem problem, Refinement refinement) {
        MeshPlanner planner =
                new MeshPlanner(problem.domain(), refinement, List.of(), problem.subcellScheme(), Long.MAX_VALUE);
        StartingPoint start = StartingPoint.of(problem, planner, Optional.empty());
        Placement placement = new Placement(problem, start.mesh(), new int[] {1});
        return KIT.spawn(RefinementSupervisor.create(
                new Simulation(problem), planner, start, placement, generation.ref()::tell));
    }

    private GenerationEvent.RegridDecision decision() {
        return generation.expectMessageClass(GenerationEvent.RegridDecision.class);
    }

    @Test
    void aRegridIsForecastWhenItFallsDueAndDecidedFromTheTracks() {
        Refinement following = new Refinement(List.of(), List.of(new Zone.Following(0.2)), null, 1);
        ActorRef<RefinementSupervisor.Message> supervisor =
                refinement(CaseFile.parse(LINE).problem(), following);
        double[] positions = {40.5, 40.81, 100};
        for (int step = 1; step <= positions.length; step++) {
            supervisor.tell(new RefinementSupervisor.Due(order(step, Task.REGRID)));
            if (step > 1) {
                assertThat(generation
                                .expectMessageClass(GenerationEvent.RegridForecast.class)
                                .patchesAtRisk())
                        .hasSize(1);
            }
            supervisor.tell(
                    new RefinementSupervisor.Tracked(order(step, Task.REGRID), punctureAt(positions[step - 1])));
            GenerationEvent.RegridDecision decision = decision();
            assertThat(WireCodec.decode(decision.message()).addSubcells())
                    .contains(new Cell(0, (int) (positions[step - 1] + 0.2), 0, 0));
            // The first regrid has no forecast, and in the third the puncture jumps.
            assertThat(decision.foreseen()).isEqualTo(step == 2);
        }
    }

    @Test
    void troubledCellsReachTheDashboardAndTheMesh() {
        String troubled = LINE + ", mesh.indicator.troubled = true";
        assertThatThrownBy(() -> CaseFile.parse(troubled)).hasMessageContaining("needs limiter.enabled");
        Problem problem = CaseFile.parse(troubled + ", limiter.enabled = true").problem();
        ActorRef<RefinementSupervisor.Message> supervisor = refinement(problem, problem.refinement());
        TestProbe<GenerationEvent> dashboard = KIT.createTestProbe();
        ActorRef<LimiterSupervisor.Observed> limiter =
                KIT.spawn(LimiterSupervisor.create(supervisor, dashboard.ref()::tell));
        List<Wire.Observation> patches = List.of(
                Wire.Observation.getDefaultInstance(),
                Wire.Observation.newBuilder()
                        .setPatch(1)
                        .setTroubled(MeshCodec.encode(List.of(new Cell(0, 20, 0, 0))))
                        .build());
        supervisor.tell(new RefinementSupervisor.Due(order(2, Task.REGRID)));
        supervisor.tell(new RefinementSupervisor.Tracked(order(2, Task.REGRID), List.of()));
        supervisor.tell(new RefinementSupervisor.Flagged(patches));
        limiter.tell(new LimiterSupervisor.Observed(patches, true));
        dashboard.expectMessage(new GenerationEvent.TroubledCells(Map.of(1, 1)));
        assertThat(decision().mesh().plan().refined().stream().map(Cell::x)).containsExactlyInAnyOrder(19, 20, 21);
    }

    @Test
    void aPunctureIsTrackedFromTheElementsAroundItAloneInWhateverOrderTheyCome() {
        Problem problem = CaseFile.parse(LINE).problem();
        Method method = problem.method();
        TestProbe<RefinementSupervisor.Message> refinement = KIT.createTestProbe();
        ActorRef<PunctureTracker.Message> tracker = KIT.spawn(PunctureTracker.create(
                method,
                new Holes(punctureAt(40.5), List.of()),
                refinement.ref(),
                KIT.spawn(HorizonSupervisor.create(List.of(), List.of(), generation.ref()::tell))));
        double[] state = new double[(problem.degree() + 1) * method.width()];
        Arrays.setAll(state, n -> n % method.width() == Field.SHIFT.row() ? -0.2 : 0);
        List<ElementValues> element = List.of(new ElementValues(new Cell(0, 40, 0, 0), method.width(), state));
        Region.Ball around = new Region.Ball(new double[] {40.5, 0, 0}, 0.1);
        tracker.tell(new PunctureTracker.NearHoles(WireCodec.encode(2, element)));
        tracker.tell(new PunctureTracker.Ordered(order(1, Task.SERIES, around), problem.initialMesh()));
        tracker.tell(new PunctureTracker.Ordered(order(2, Task.REGRID, around), problem.initialMesh()));
        tracker.tell(new PunctureTracker.NearHoles(WireCodec.encode(1, element)));
        // The trapezoidal rule for dx/dt = −β, from rest.
        for (double expected : new double[] {40.51, 40.53}) {
            List<Track> tracks = refinement
                    .expectMessageClass(RefinementSupervisor.Tracked.class)
                    .tracks();
            assertThat(tracks.get(0).position()[0]).isCloseTo(expected, within(1e-12));
            generation.expectMessage(new GenerationEvent.HolesFound(new Holes(tracks, List.of())));
        }
    }

    @Test
    void aCheckpointIsCommittedOnceEveryPartIsThereWithItsRecordsInTheOrderOfTheMesh(@TempDir Path run)
            throws IOException {
        Problem problem = CaseFile.parse(LINE).problem();
        Mesh mesh = problem.initialMesh()
                .changed(new MeshChange(Set.of(new Cell(0, 20, 0, 0)), Set.of(), Set.of(), Set.of()))
                .after();
        CheckpointStore store = new CheckpointStore(run);
        Fence fence = Fence.latest(run).next(Instant.EPOCH);
        ActorRef<CheckpointSupervisor.Message> supervisor = KIT.spawn(CheckpointSupervisor.create(
                store, fence, 1, Stored.Manifest.getDefaultInstance(), generation.ref()::tell));
        supervisor.tell(new CheckpointSupervisor.Begin(RunState.initial(problem), mesh, 0, 0));
        Path checkpoint = store.path(CheckpointStore.name(0, fence.generation()));
        for (int id = 0; id <= 10; id++) {
            assertThat(store.newestComplete()).isEmpty();
            try (PartFile part = new PartFile(checkpoint, id)) {
                Stored.Extent extent = part.append(id, Stored.Elements.getDefaultInstance());
                supervisor.tell(new CheckpointSupervisor.Written(
                        Wire.Part.newBuilder().addExtents(extent).build()));
            }
        }
        generation.expectMessage(GenerationEvent.Saved.CHECKPOINT);
        List<Stored.Extent> extents =
                store.newestComplete().orElseThrow().manifest().getExtentsList();
        assertThat(extents.stream().map(Stored.Extent::getPatch)).isSorted();
        assertThat(extents.stream().map(Stored.Extent::getPart).toList())
                .isEqualTo(mesh.patches().stream().map(Patch::id).toList())
                .doesNotHaveDuplicates();
        assertThat(extents.get(10).getPart()).isNotEqualTo(10);
    }

    @Test
    @ResourceLock(Resources.SYSTEM_ERR)
    void anActorThatThrowsIsReportedLoggedWithItsStackAndStopped() {
        PrintStream standardError = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        TestProbe<Throwable> reports = KIT.createTestProbe();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            for (Error error : List.of(new StackOverflowError("on purpose"), new OutOfMemoryError("explained"))) {
                Behavior<String> failing = Behaviors.receiveMessage(message -> {
                    throw error;
                });
                ActorRef<String> actor = KIT.spawn(Supervision.of(String.class, failing, reports.ref()::tell));
                actor.tell("fail");
                reports.expectMessage(error);
                reports.expectTerminated(actor);
            }
        } finally {
            System.setErr(standardError);
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .contains("ERROR", "StackOverflowError: on purpose", "at trumpet.actors.supervisor.SupervisorsTest")
                .doesNotContain("explained");
    }
}
