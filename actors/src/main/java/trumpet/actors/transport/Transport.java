package trumpet.actors.transport;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.UniqueAddress;
import trumpet.actors.Outcome;
import trumpet.actors.codec.WireCodec;
import trumpet.proto.Wire;

/**
 * Takes envelopes to any node, this one included: each arrives once, and those of one sender in order. Threads share
 * it.
 */
public final class Transport {
    /** An envelope on arrival. */
    public record Delivery(Wire.NodeId from, Wire.Envelope envelope) {}

    static final String INBOX = "inbox";

    private static final Props DISPATCHER = DispatcherSelector.fromConfig("trumpet.transport");

    /** Envelopes from this field number on are for the supervisor. */
    private static final int FIRST_FOR_SUPERVISOR = Wire.Envelope.READY_FIELD_NUMBER;

    private final ActorSystem<?> system;
    private final Wire.NodeId self;
    private final Consumer<Delivery> agent;
    /** The links of removed nodes stay here, stopped, so that their late packets go nowhere. */
    private final ConcurrentMap<Wire.NodeId, ActorRef<PeerLink.Message>> links = new ConcurrentHashMap<>();

    private final LongAdder bytesSent = new LongAdder();
    private volatile Consumer<Delivery> supervisor = delivery -> {};

    /** {@code guardian} is the context of the actor system's top actor. */
    public Transport(ActorContext<?> guardian, Wire.NodeId self, Consumer<Delivery> agent) {
        this.system = guardian.getSystem();
        this.self = self;
        this.agent = agent;
        guardian.spawn(
                Behaviors.<Wire.Packet>receiveMessage(packet -> {
                    if (packet.getToUid() == self.getUid()) {
                        link(packet.getFrom()).tell(new PeerLink.Incoming(packet));
                    }
                    return Behaviors.same();
                }),
                INBOX,
                DISPATCHER);
    }

    public static Wire.NodeId idOf(UniqueAddress address) {
        return Wire.NodeId.newBuilder()
                .setAddress(address.address().toString())
                .setUid(address.longUid())
                .build();
    }

    public static String hostAndPort(Wire.NodeId node) {
        return node.getAddress().substring(node.getAddress().indexOf('@') + 1);
    }

    public Wire.NodeId self() {
        return self;
    }

    /** The bytes that have left this node in packets. */
    public long bytesSent() {
        return bytesSent.sum();
    }

    public void registerSupervisor(Consumer<Delivery> receiver) {
        supervisor = receiver;
    }

    public void send(Wire.NodeId to, Wire.Envelope envelope) {
        if (to.equals(self)) {
            deliver(self, envelope);
        } else {
            link(to).tell(new PeerLink.Outgoing(envelope));
        }
    }

    public void forget(Wire.NodeId node) {
        link(node).tell(PeerLink.Control.CLOSE);
    }

    void deliver(Wire.NodeId from, Wire.Envelope envelope) {
        (envelope.getContentCase().getNumber() >= FIRST_FOR_SUPERVISOR ? supervisor : agent)
                .accept(new Delivery(from, envelope));
    }

    /**
     * A link that has failed has lost envelopes. This node then leaves the cluster, and the others roll back without
     * it.
     */
    void linkBroke(Wire.NodeId peer, Throwable thrown) {
        Outcome outcome =
                new Outcome(Outcome.Status.REMOVED, "this node's link to " + hostAndPort(peer) + " broke: " + thrown);
        deliver(
                self,
                Wire.Envelope.newBuilder()
                        .setDismissal(WireCodec.encode(outcome))
                        .build());
    }

    void count(Wire.Packet packet) {
        bytesSent.add(packet.getSerializedSize());
    }

    private ActorRef<PeerLink.Message> link(Wire.NodeId node) {
        return links.computeIfAbsent(
                node,
                peer -> system.systemActorOf(
                        PeerLink.create(this, peer), "link-" + Long.toHexString(peer.getUid()), DISPATCHER));
    }
}
