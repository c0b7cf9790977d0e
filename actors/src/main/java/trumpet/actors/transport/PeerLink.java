package trumpet.actors.transport;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.typesafe.config.Config;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.SplittableRandom;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import trumpet.actors.failure.Supervision;
import trumpet.proto.Wire;

/** The actor at one end of the {@link ReliableStream} to another node. */
final class PeerLink extends AbstractBehavior<PeerLink.Message> {
    sealed interface Message {}

    record Outgoing(Wire.Envelope envelope) implements Message {}

    record Incoming(Wire.Packet packet) implements Message {}

    enum Control implements Message {
        FLUSH,
        TICK,
        CLOSE
    }

    private static final Duration TICK = Duration.ofMillis(100);

    private final Transport transport;
    private final Wire.NodeId peer;
    private final ReliableStream stream;
    private boolean flushPending;

    static Behavior<Message> create(Transport transport, Wire.NodeId peer) {
        Behavior<Message> link = Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(Control.TICK, TICK);
            return new PeerLink(context, transport, peer);
        }));
        return Supervision.of(Message.class, link, thrown -> transport.linkBroke(peer, thrown));
    }

    private PeerLink(ActorContext<Message> context, Transport transport, Wire.NodeId peer) {
        super(context);
        this.transport = transport;
        this.peer = peer;
        Config faults = context.getSystem().settings().config().getConfig("trumpet.faults");
        double drop = faults.getDouble("drop");
        long delay = faults.getDuration("delay").toNanos();
        SplittableRandom random = new SplittableRandom(faults.getLong("seed"));
        ActorRef<Wire.Packet> remote = ActorRefResolver.get(context.getSystem())
                .resolveActorRef(peer.getAddress() + "/user/" + Transport.INBOX);
        stream = new ReliableStream(transport.self(), peer.getUid(), packet -> {
            transport.count(packet);
            if (random.nextDouble() < drop) {
                return;
            }
            if (delay > 0) {
                context.scheduleOnce(Duration.ofNanos(random.nextLong(delay)), remote, packet);
            } else {
                remote.tell(packet);
            }
        });
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessageEquals(Control.CLOSE, Behaviors::stopped)
                .onAnyMessage(this::handle)
                .build();
    }

    private Behavior<Message> handle(Message message) {
        if (message instanceof Outgoing outgoing) {
            stream.enqueue(outgoing.envelope().toByteString());
            flushSoon();
        } else if (message instanceof Incoming incoming) {
            stream.receive(incoming.packet(), this::deliver);
            flushSoon();
        } else if (message.equals(Control.FLUSH)) {
            flushPending = false;
            stream.flush();
        } else {
            stream.tick();
        }
        return this;
    }

    /** The flush goes to the end of the mailbox, so that the envelopes before it are packed together. */
    private void flushSoon() {
        if (!flushPending && stream.isDue()) {
            flushPending = true;
            getContext().getSelf().tell(Control.FLUSH);
        }
    }

    private void deliver(ByteString bytes) {
        CodedInputStream input = bytes.newCodedInput();
        input.enableAliasing(true);
        try {
            transport.deliver(peer, Wire.Envelope.parseFrom(input));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
