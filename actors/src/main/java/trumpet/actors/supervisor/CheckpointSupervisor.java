package trumpet.actors.supervisor;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import trumpet.actors.failure.Failures;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.proto.Stored;
import trumpet.proto.Wire;

/** Commits a checkpoint once the output up to it and every patch's record are on disk. The run steps on meanwhile. */
final class CheckpointSupervisor extends AbstractBehavior<CheckpointSupervisor.Message> {
    sealed interface Message {}

    /** The output is synced. The manifest lacks its extents. */
    record Begin(Stored.Manifest manifest, int patches) implements Message {}

    record Written(Wire.Part part) implements Message {}

    /** Who hears of the results. */
    record Listener(Runnable committed, Consumer<Wire.Failure> failed) {}

    private final CheckpointStore store;
    private final Fence fence;
    private final int kept;
    private final Stored.Manifest description;
    private final Listener listener;
    private final Deque<Begin> begun = new ArrayDeque<>();
    private final Map<Long, List<Stored.Extent>> extents = new HashMap<>();

    /** The description has what all manifests of the generation share. */
    static Behavior<Message> create(
            CheckpointStore store, Fence fence, int kept, Stored.Manifest description, Listener listener) {
        return Behaviors.setup(context -> new CheckpointSupervisor(context, store, fence, kept, description, listener));
    }

    private CheckpointSupervisor(
            ActorContext<Message> context,
            CheckpointStore store,
            Fence fence,
            int kept,
            Stored.Manifest description,
            Listener listener) {
        super(context);
        this.store = store;
        this.fence = fence;
        this.kept = kept;
        this.description = description;
        this.listener = listener;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Begin.class, begin -> {
                    begun.add(begin);
                    return commitComplete();
                })
                .onMessage(Written.class, written -> {
                    extentsOf(written.part().getStep()).addAll(written.part().getExtentsList());
                    return commitComplete();
                })
                .build();
    }

    private List<Stored.Extent> extentsOf(long step) {
        return extents.computeIfAbsent(step, key -> new ArrayList<>());
    }

    private Behavior<Message> commitComplete() {
        try {
            while (!begun.isEmpty() && isComplete(begun.getFirst()) && fence.isCurrent()) {
                commit(begun.removeFirst().manifest());
                listener.committed().run();
            }
        } catch (IOException | RuntimeException | Error e) {
            listener.failed().accept(Failures.of(e, "a checkpoint"));
        }
        return this;
    }

    private boolean isComplete(Begin begin) {
        return extentsOf(begin.manifest().getState().getStep()).size() >= begin.patches();
    }

    private void commit(Stored.Manifest manifest) throws IOException {
        long step = manifest.getState().getStep();
        List<Stored.Extent> written = extentsOf(step);
        extents.remove(step);
        written.sort(Comparator.comparingInt(Stored.Extent::getPatch));
        store.commit(
                CheckpointStore.name(step, fence.generation()),
                manifest.toBuilder()
                        .mergeFrom(description)
                        .addAllExtents(written)
                        .build(),
                kept);
    }
}
