package trumpet.actors.transport;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.proto.Wire;

class ReliableStreamTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void envelopesArriveOnceAndInOrderThroughLossDuplicationAndReordering(int seed) {
        Random random = new Random(seed);
        List<Wire.Packet> network = new ArrayList<>();
        ReliableStream[] ends = new ReliableStream[2];
        Arrays.setAll(ends, n -> new ReliableStream(Wire.NodeId.getDefaultInstance(), 1 - n, network::add));
        List<List<ByteString>> sent = List.of(new ArrayList<>(), new ArrayList<>());
        List<List<ByteString>> received = List.of(new ArrayList<>(), new ArrayList<>());
        for (int n = 0; n < 60; n++) {
            byte[] envelope = new byte[random.nextInt(4) == 0 ? random.nextInt(1_500_000) : random.nextInt(3) * 50];
            random.nextBytes(envelope);
            sent.get(n % 2).add(ByteString.copyFrom(envelope));
            ends[n % 2].enqueue(ByteString.copyFrom(envelope));
        }
        ends[0].flush();
        assertThat(network).as("the window").hasSizeBetween(1, 16);
        for (int round = 0; round < 5000; round++) {
            ReliableStream end = ends[random.nextInt(2)];
            end.flush();
            if (network.isEmpty()) {
                end.tick();
                continue;
            }
            int chosen = random.nextInt(network.size());
            Wire.Packet packet = random.nextInt(10) == 0 ? network.get(chosen) : network.remove(chosen);
            assertThat(packet.getSerializedSize()).isLessThan(250_000);
            if (random.nextInt(3) > 0) {
                ends[(int) packet.getToUid()].receive(packet, received.get(1 - (int) packet.getToUid())::add);
            }
        }
        assertThat(received.equals(sent)).isTrue();
        assertThat(network).isEmpty();
    }
}
