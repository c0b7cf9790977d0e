package trumpet.actors.transport;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.Test;
import trumpet.actors.Outcome;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.codec.WireCodec;
import trumpet.proto.Wire;

class PeerLinkTest {
    @Test
    void aLinkThatThrowsEndsItsNodeWithTheCause() {
        Wire.NodeId peer = Wire.NodeId.newBuilder()
                .setAddress("pekko://trumpet@127.0.0.1:1")
                .setUid(1)
                .build();
        Wire.Packet.Builder packet = Wire.Packet.newBuilder().setFrom(peer).setSequence(1);
        packet.addPiecesBuilder()
                .setData(ByteString.copyFromUtf8("no envelope"))
                .setEndsEnvelope(true);
        CompletableFuture<Transport.Delivery> heard = new CompletableFuture<>();
        ActorSystem<Object> system = ActorSystem.create(
                Behaviors.setup(context -> {
                    Transport transport = new Transport(context, Wire.NodeId.getDefaultInstance(), heard::complete);
                    context.spawnAnonymous(PeerLink.create(transport, peer))
                            .tell(new PeerLink.Incoming(packet.build()));
                    return Behaviors.ignore();
                }),
                PekkoSettings.SYSTEM_NAME,
                PekkoSettings.alone(1));
        try {
            Outcome outcome = WireCodec.decode(heard.join().envelope().getDismissal());
            assertThat(outcome.status()).isEqualTo(Outcome.Status.REMOVED);
            assertThat(outcome.message()).contains("link to 127.0.0.1:1 broke", "InvalidProtocolBufferException");
        } finally {
            system.terminate();
        }
    }
}
