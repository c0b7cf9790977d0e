package trumpet.actors.node;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.pekko.actor.typed.ActorRef;
import trumpet.actors.codec.WireCodec;
import trumpet.evolution.PatchWorker;
import trumpet.proto.Wire;
import trumpet.scheme.exchange.BoundaryData;

/** The way to each patch of a mesh, complete before any patch has work; and where this node's patches stand. */
final class Routes {
    private final NodeAssignment share;
    private final List<Integer> owners;
    private final Map<Integer, ActorRef<PatchActor.Message>> local = new TreeMap<>();

    private final Map<Integer, PatchWorker.PatchProgress> progressByPatch = new ConcurrentHashMap<>();

    Routes(NodeAssignment share, List<Integer> owners) {
        this.share = share;
        this.owners = owners;
    }

    void add(int patch, ActorRef<PatchActor.Message> actor) {
        local.put(patch, actor);
    }

    Collection<ActorRef<PatchActor.Message>> localActors() {
        return local.values();
    }

    /** Patches post their standing here, so that an inquiry never waits in their mailboxes. */
    void publish(int patch, PatchWorker.PatchProgress patchProgress) {
        progressByPatch.put(patch, patchProgress);
    }

    Wire.Waits waits() {
        Wire.Waits.Builder waits = Wire.Waits.newBuilder();
        progressByPatch.forEach((patch, patchProgress) -> waits.addPatchesBuilder()
                .setPatch(patch)
                .setProgress(patchProgress.progress())
                .addAllAwaited(patchProgress.awaited())
                .setLimited(patchProgress.limited()));
        return waits.build();
    }

    /** A message for another node is copied here, so that the sender's buffer is free when it should be. */
    void send(BoundaryData boundaryData) {
        ActorRef<PatchActor.Message> actor = local.get(boundaryData.to());
        if (actor != null) {
            share.host().carry(boundaryData, () -> actor.tell(new PatchActor.Arrival(boundaryData)));
        } else {
            share.tellNode(
                    owners.get(boundaryData.to()),
                    Wire.Envelope.newBuilder().setBoundaryData(WireCodec.encode(boundaryData)));
        }
    }
}
