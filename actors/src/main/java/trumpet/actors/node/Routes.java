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
import trumpet.scheme.exchange.Parcel;

/** The way to each patch of a mesh, complete before any patch has work; and where this node's patches stand. */
final class Routes {
    private final Share share;
    private final List<Integer> owners;
    private final Map<Integer, ActorRef<PatchActor.Message>> local = new TreeMap<>();

    private final Map<Integer, PatchWorker.Standing> standings = new ConcurrentHashMap<>();

    Routes(Share share, List<Integer> owners) {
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
    void publish(int patch, PatchWorker.Standing standing) {
        standings.put(patch, standing);
    }

    Wire.Waits waits() {
        Wire.Waits.Builder waits = Wire.Waits.newBuilder();
        standings.forEach((patch, standing) -> waits.addPatchesBuilder()
                .setPatch(patch)
                .setProgress(standing.progress())
                .addAllAwaited(standing.awaited())
                .setLimited(standing.limited()));
        return waits.build();
    }

    /** A parcel for another node is copied here, so that the sender's buffer is free when it should be. */
    void send(Parcel parcel) {
        ActorRef<PatchActor.Message> actor = local.get(parcel.to());
        if (actor != null) {
            share.host().carry(parcel, () -> actor.tell(new PatchActor.Arrival(parcel)));
        } else {
            share.tellNode(owners.get(parcel.to()), Wire.Letter.newBuilder().setParcel(WireCodec.encode(parcel)));
        }
    }
}
