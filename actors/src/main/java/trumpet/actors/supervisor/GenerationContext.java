package trumpet.actors.supervisor;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import trumpet.actors.Host;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.failure.Failures;
import trumpet.actors.failure.Supervision;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.actors.storage.StoredVariables;
import trumpet.evolution.Placement;
import trumpet.evolution.Problem;
import trumpet.evolution.Simulation;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.physics.holes.Holes;
import trumpet.proto.Stored;
import trumpet.proto.Wire;

/** Starts a generation, and holds it together with what serves it: its fence, its supervisors and its watchdog. */
final class GenerationContext {
    /** Spawns the actors of one generation, whose events and failures go to the run supervisor. */
    private record Spawner(ActorContext<RunSupervisor.Message> context, WorkerNodes workers) {
        Consumer<GenerationEvent> events() {
            ActorRef<RunSupervisor.Message> supervisor = context.getSelf();
            return event -> supervisor.tell(new RunSupervisor.Event(workers.generation(), event));
        }

        /** {@code place} names the actor's job in the message of a failure. */
        <T> ActorRef<T> spawn(Class<T> messages, Behavior<T> behavior, String place, Props dispatcher) {
            Consumer<Throwable> report = thrown -> workers.transport()
                    .send(
                            workers.transport().self(),
                            Wire.Envelope.newBuilder()
                                    .setGeneration(workers.generation())
                                    .setFailure(Failures.of(thrown, place))
                                    .build());
            return context.spawnAnonymous(Supervision.of(messages, behavior, report), dispatcher);
        }

        <T> ActorRef<T> spawn(Class<T> messages, Behavior<T> behavior, String place) {
            return spawn(messages, behavior, place, PekkoSettings.SUPERVISION);
        }
    }

    final Fence fence;
    final Generation generation;
    final Watchdog watchdog;
    final Supervisors supervisors;

    /** Assigns the patches from the newest checkpoint. */
    GenerationContext(
            ActorContext<RunSupervisor.Message> context,
            Host host,
            RunRequest request,
            Fence fence,
            WorkerNodes workers,
            Consumer<String> notices,
            boolean trustsForecasts)
            throws IOException {
        this.fence = fence;
        RunPlan plan = host.plan(request);
        Problem problem = plan.simulation().problem();
        CheckpointStore store = new CheckpointStore(request.directory());
        store.removeUnfinished(fence.generation());
        MeshPlanner planner = problem.meshPlanner(workers.mostElements(problem));
        StartingPoint start = StartingPoint.of(problem, planner, store.newest(notices));
        Placement placement = new Placement(problem, start.mesh(), workers.threads());
        Map<Integer, Integer> owners = placement.owners();
        List<String> variables = StoredVariables.namesOf(problem.model());
        Wire.Assignment.Builder assignment = start.assignment(variables)
                .setRequest(WireCodec.encode(request))
                .addAllNodes(workers.ids())
                .putAllOwners(owners);
        Stored.Manifest description = Stored.Manifest.newBuilder()
                .addAllVariables(variables)
                .putAllSettings(host.settings(request))
                .build();
        Spawner spawner = new Spawner(context, workers);
        supervisors = spawn(
                spawner,
                plan.simulation(),
                start.state().holes(),
                RefinementSupervisor.create(plan.simulation(), planner, start, placement, spawner.events()),
                OutputWriter.create(host.output(request), fence, spawner.events()),
                CheckpointSupervisor.create(store, fence, plan.checkpointsKept(), description, spawner.events()));
        generation = new Generation(plan, fence, workers, supervisors, start, owners, trustsForecasts);
        watchdog = new Watchdog(plan.stallTimeout());
        workers.tellAll(Wire.Envelope.newBuilder().setAssignment(assignment));
    }

    private static Supervisors spawn(
            Spawner spawner,
            Simulation simulation,
            Holes holes,
            Behavior<RefinementSupervisor.Message> refining,
            Behavior<OutputWriter.Job> writing,
            Behavior<CheckpointSupervisor.Message> committing) {
        Consumer<GenerationEvent> events = spawner.events();
        ActorRef<RefinementSupervisor.Message> refinement =
                spawner.spawn(RefinementSupervisor.Message.class, refining, "the planning of the mesh");
        ActorRef<HorizonSupervisor.Tracked> horizons = spawner.spawn(
                HorizonSupervisor.Tracked.class,
                HorizonSupervisor.create(simulation.problem().data().punctures(), holes.horizons(), events),
                "the search for horizons");
        return new Supervisors(
                refinement,
                spawner.spawn(
                        LimiterSupervisor.Observed.class,
                        LimiterSupervisor.create(refinement, events),
                        "the gathering of troubled cells"),
                spawner.spawn(
                        PunctureTracker.Message.class,
                        PunctureTracker.create(simulation.method(), holes, refinement, horizons),
                        "the tracking of punctures"),
                horizons,
                spawner.spawn(
                        DiagnosticsSupervisor.Complete.class,
                        DiagnosticsSupervisor.create(simulation, events),
                        "the diagnostics"),
                spawner.spawn(OutputWriter.Job.class, writing, "the output", DispatcherSelector.blocking()),
                spawner.spawn(
                        CheckpointSupervisor.Message.class, committing, "a checkpoint", DispatcherSelector.blocking()));
    }
}
