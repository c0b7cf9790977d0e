package trumpet.actors.supervisor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.codec.StateCodec;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.evolution.RunState;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/** Commits a checkpoint once the output up to it and every patch's record are on disk. The run steps on meanwhile. */
final class CheckpointSupervisor extends AbstractBehavior<CheckpointSupervisor.Message> {
    sealed interface Message {}

    /** The output is on disk up to this state. */
    record Begin(RunState state, Mesh mesh, double evolveSeconds, double regridSeconds) implements Message {}

    /** A node's part is on disk. */
    record Written(Wire.Part part) implements Message {}

    private final CheckpointStore store;
    private final Fence fence;
    private final int kept;
    private final Stored.Manifest description;
    private final Consumer<GenerationEvent> generation;
    private final Deque<Begin> begun = new ArrayDeque<>();
    private final Map<Long, List<Stored.Extent>> extents = new HashMap<>();

    /** The description has the fields that are the same in all manifests of the generation. */
    static Behavior<Message> create(
            CheckpointStore store,
            Fence fence,
            int kept,
            Stored.Manifest description,
            Consumer<GenerationEvent> generation) {
        return Behaviors.setup(
                context -> new CheckpointSupervisor(context, store, fence, kept, description, generation));
    }

    private CheckpointSupervisor(
            ActorContext<Message> context,
            CheckpointStore store,
            Fence fence,
            int kept,
            Stored.Manifest description,
            Consumer<GenerationEvent> generation) {
        super(context);
        this.store = store;
        this.fence = fence;
        this.kept = kept;
        this.description = description;
        this.generation = generation;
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

    private Behavior<Message> commitComplete() throws IOException {
        while (!begun.isEmpty() && isComplete(begun.getFirst()) && fence.isCurrent()) {
            commit(begun.removeFirst());
            generation.accept(GenerationEvent.Saved.CHECKPOINT);
        }
        return this;
    }

    private boolean isComplete(Begin begin) {
        return extentsOf(begin.state().step()).size() >= begin.mesh().patches().size();
    }

    /** Patch ids last only for a generation, so the manifest numbers the records in the mesh's order. */
    private void commit(Begin begin) throws IOException {
        long step = begin.state().step();
        Map<Integer, Stored.Extent> byId =
                extentsOf(step).stream().collect(Collectors.toMap(Stored.Extent::getPatch, extent -> extent));
        extents.remove(step);
        Stored.Manifest.Builder manifest = description.toBuilder()
                .setState(StateCodec.encode(begin.state()))
                .setMesh(MeshCodec.encode(begin.mesh().plan()))
                .setEvolveSeconds(begin.evolveSeconds())
                .setRegridSeconds(begin.regridSeconds());
        for (Patch patch : begin.mesh().patches()) {
            manifest.addExtents(requireNonNull(byId.get(patch.id())).toBuilder().setPatch(manifest.getExtentsCount()));
        }
        store.commit(CheckpointStore.name(step, fence.generation()), manifest.build(), kept);
    }
}
