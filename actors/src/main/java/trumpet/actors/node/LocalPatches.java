package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.apache.pekko.actor.typed.ActorRef;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.PartFile;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;

/**
 * The patch actors of a node on its newest mesh, and the orders that they have yet to answer. Orders pass straight on,
 * except to patches that are held for a regrid.
 */
final class LocalPatches {
    private final NodeAssignment assignment;
    private final CheckpointStore store;
    private final RegridClock regridClock;
    private final Executor disk;
    private final Map<Integer, ActorRef<PatchActor.Message>> actors = new LinkedHashMap<>();
    private final Deque<StepReplies> openSteps = new ArrayDeque<>();
    private final Set<Integer> held = new HashSet<>();

    /** The orders that the held patches have missed. */
    private final List<PatchActor.Order> withheld = new ArrayList<>();

    /** Whether orders are for a mesh that this node does not know yet, and so for an unknown number of patches. */
    private boolean meshUnknown;

    LocalPatches(NodeAssignment assignment, CheckpointStore store, RegridClock regridClock, Executor disk) {
        this.assignment = assignment;
        this.store = store;
        this.regridClock = regridClock;
        this.disk = disk;
    }

    boolean contains(int patch) {
        return actors.containsKey(patch);
    }

    int heldCount() {
        return held.size();
    }

    /** The patch is held until it is {@link #release}d. */
    void add(int patch, ActorRef<PatchActor.Message> actor) {
        actors.put(patch, actor);
        held.add(patch);
    }

    void tell(int patch, PatchActor.Command command) {
        requireNonNull(actors.get(patch)).tell(command);
    }

    /** The patch still answers the orders that it has been given. */
    void remove(int patch) {
        actors.remove(patch);
        held.remove(patch);
    }

    /** Keeps all further orders from these patches, until the new mesh is known. */
    void hold(Collection<Integer> patches) {
        patches.stream().filter(this::contains).forEach(held::add);
        meshUnknown = true;
    }

    /** The actors are now those of the new mesh. The patches that are rebuilt are held, and all others go on. */
    void meshChanged(Collection<Integer> rebuilt) {
        Set<Integer> unaffected = new HashSet<>(held);
        rebuilt.forEach(unaffected::remove);
        held.addAll(rebuilt);
        unaffected.forEach(this::release);
        if (held.isEmpty()) {
            withheld.clear();
        }
        meshUnknown = false;
        openSteps.forEach(replies -> replies.expectUnlessKnown(actors.size()));
        reportCompleteSteps();
    }

    void release(int patch) {
        withheld.forEach(order -> tell(patch, order));
        held.remove(patch);
        if (held.isEmpty()) {
            withheld.clear();
        }
    }

    void order(StepOrder order) throws IOException {
        PartFile part = order.has(Task.CHECKPOINT) && !actors.isEmpty()
                ? new PartFile(
                        store.path(CheckpointStore.name(order.step(), assignment.generation())), assignment.index())
                : null;
        openSteps.add(new StepReplies(order.step(), part));
        if (!meshUnknown) {
            openSteps.getLast().expectUnlessKnown(actors.size());
        }
        PatchActor.Order message = new PatchActor.Order(order, part);
        if (meshUnknown || !held.isEmpty()) {
            withheld.add(message);
        }
        actors.forEach((patch, actor) -> {
            if (!held.contains(patch)) {
                actor.tell(message);
            }
        });
        reportCompleteSteps();
    }

    void record(PatchManager.Observed observed) {
        openSteps.stream()
                .filter(replies -> replies.step() == observed.step())
                .findFirst()
                .orElseThrow()
                .add(observed);
        reportCompleteSteps();
    }

    private void reportCompleteSteps() {
        while (!openSteps.isEmpty() && openSteps.getFirst().isComplete()) {
            openSteps.removeFirst().report(assignment, regridClock.takeSeconds(), disk);
        }
    }

    void closeFiles() throws IOException {
        for (StepReplies replies : openSteps) {
            replies.closeFile();
        }
    }
}
