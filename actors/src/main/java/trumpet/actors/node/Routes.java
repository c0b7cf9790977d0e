package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.pekko.actor.typed.ActorRef;
import trumpet.actors.codec.WireCodec;
import trumpet.evolution.PatchWorker;
import trumpet.proto.Wire;
import trumpet.scheme.exchange.BoundaryData;

/** Where each patch is, by its id, and where this node's patches stand. The patch manager and the patches share it. */
final class Routes {
    private final NodeAssignment assignment;
    private final Map<Integer, Integer> owners = new ConcurrentHashMap<>();
    private final Map<Integer, ActorRef<PatchActor.Message>> local = new ConcurrentHashMap<>();
    private final Map<Integer, PatchWorker.PatchProgress> progressByPatch = new ConcurrentHashMap<>();

    Routes(NodeAssignment assignment) {
        this.assignment = assignment;
    }

    void setOwners(Map<Integer, Integer> nodeByPatch) {
        owners.putAll(nodeByPatch);
    }

    void forgetOwner(int patch) {
        owners.remove(patch);
    }

    int ownerOf(int patch) {
        return requireNonNull(owners.get(patch));
    }

    void addLocal(int patch, ActorRef<PatchActor.Message> actor) {
        local.put(patch, actor);
    }

    ActorRef<PatchActor.Message> removeLocal(int patch) {
        progressByPatch.remove(patch);
        return requireNonNull(local.remove(patch));
    }

    boolean isLocal(int patch) {
        return local.containsKey(patch);
    }

    /** Patches post their progress here, so that an inquiry never waits in their mailboxes. */
    void publish(int patch, PatchWorker.PatchProgress patchProgress) {
        progressByPatch.put(patch, patchProgress);
    }

    Wire.Waits waits() {
        Wire.Waits.Builder waits = Wire.Waits.newBuilder();
        progressByPatch.forEach((patch, patchProgress) -> waits.addPatchesBuilder()
                .setPatch(patch)
                .setProgress(patchProgress.progress())
                .addAllAwaited(patchProgress.awaited()));
        return waits.build();
    }

    /**
     * The data for each other node goes in one envelope, since every envelope wakes several threads on its way. It is
     * copied before this returns, since the sender will write its buffers again.
     */
    void send(long coarseStep, List<BoundaryData> messages) {
        Map<Integer, Wire.Envelope.Builder> byNode = new HashMap<>();
        for (BoundaryData boundaryData : messages) {
            ActorRef<PatchActor.Message> actor = local.get(boundaryData.to());
            if (actor != null) {
                assignment
                        .host()
                        .carry(boundaryData, () -> actor.tell(new PatchActor.Arrival(coarseStep, boundaryData)));
            } else {
                byNode.computeIfAbsent(ownerOf(boundaryData.to()), node -> Wire.Envelope.newBuilder())
                        .getBoundariesBuilder()
                        .addData(WireCodec.encode(coarseStep, boundaryData));
            }
        }
        byNode.forEach(assignment::tellNode);
    }
}
