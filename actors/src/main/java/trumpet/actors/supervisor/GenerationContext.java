package trumpet.actors.supervisor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import trumpet.actors.Host;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.actors.storage.StoredVariables;
import trumpet.actors.transport.Transport;
import trumpet.proto.Stored;
import trumpet.proto.Wire;

/** A generation together with what serves it: its fence, its writing actors and its watchdog. */
final class GenerationContext {
    /** The number of actors that {@link #end} stops. */
    static final int WRITERS = 2;

    final Fence fence;
    final Generation generation;
    final Watchdog watchdog;

    private final Generation.Writers writers;

    /** Assigns the patches from the newest checkpoint. */
    GenerationContext(
            ActorContext<RunSupervisor.Message> context,
            Host host,
            RunRequest request,
            Fence fence,
            WorkerNodes workers,
            Consumer<String> notices)
            throws IOException {
        this.fence = fence;
        RunPlan plan = host.plan(request);
        CheckpointStore store = new CheckpointStore(request.directory());
        store.removeUnfinished(fence.generation());
        Optional<CheckpointStore.Checkpoint> start = store.newest(notices);
        List<String> variables =
                StoredVariables.namesOf(plan.simulation().problem().model());
        List<Integer> storedRows = start.isEmpty()
                ? List.of()
                : StoredVariables.rowsOf(variables, start.get().manifest());
        Stored.Manifest description = Stored.Manifest.newBuilder()
                .addAllVariables(variables)
                .putAllSettings(host.settings(request))
                .build();
        ActorRef<RunSupervisor.Message> supervisor = context.getSelf();
        long number = fence.generation();
        Consumer<Wire.Failure> failures = failure -> supervisor.tell(new RunSupervisor.Mail(new Transport.Delivery(
                workers.transport().self(),
                Wire.Envelope.newBuilder()
                        .setGeneration(number)
                        .setFailure(failure)
                        .build())));
        Runnable written = () -> supervisor.tell(new RunSupervisor.Saved(number, false));
        CheckpointSupervisor.Listener listener = new CheckpointSupervisor.Listener(
                () -> supervisor.tell(new RunSupervisor.Saved(number, true)), failures);
        writers = new Generation.Writers(
                context.spawnAnonymous(
                        OutputWriter.create(host.output(request), fence, written, failures),
                        DispatcherSelector.blocking()),
                context.spawnAnonymous(
                        CheckpointSupervisor.create(store, fence, plan.checkpointsKept(), description, listener),
                        DispatcherSelector.blocking()));
        generation = new Generation(request, plan, fence, workers, writers, start, storedRows);
        watchdog = new Watchdog(plan.stallTimeout());
    }

    /** Ends the writers. {@code stopped} follows once neither can touch a file any more. */
    void end(ActorContext<RunSupervisor.Message> context, RunSupervisor.Message stopped) {
        context.watchWith(writers.outputWriter(), stopped);
        context.watchWith(writers.checkpoints(), stopped);
        context.stop(writers.checkpoints());
        writers.outputWriter().tell(OutputWriter.LAST);
    }
}
