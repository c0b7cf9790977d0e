package trumpet.actors.transport;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import trumpet.proto.Wire;

/**
 * One end of a reliable, ordered stream of envelopes over a transport that drops, delays and limits the size of its
 * packets, as Artery does. Envelopes are cut and packed to size; a window of unacknowledged packets holds the sender
 * back.
 */
final class ReliableStream {
    /** Below Artery's limit of 256 KiB with its headers. */
    private static final int PACKET_BYTES = 200_000;

    private static final int PIECE_OVERHEAD = 16;
    private static final int WINDOW = 16;

    private final Wire.NodeId self;
    private final long peerUid;
    private final Consumer<Wire.Packet> transport;
    private final Deque<ByteString> waiting = new ArrayDeque<>();
    private final Deque<Wire.Packet> unacknowledged = new ArrayDeque<>();
    private final Map<Long, Wire.Packet> early = new HashMap<>();
    private final List<ByteString> pieces = new ArrayList<>();
    private long sent;
    private long received;
    private boolean owesAcknowledgement;
    private long oldestAtLastTick;

    ReliableStream(Wire.NodeId self, long peerUid, Consumer<Wire.Packet> transport) {
        this.self = self;
        this.peerUid = peerUid;
        this.transport = transport;
    }

    void enqueue(ByteString envelope) {
        waiting.add(envelope);
    }

    /** Sends what the window allows, and an acknowledgement if no other packet carries it. */
    void flush() {
        while (!waiting.isEmpty() && unacknowledged.size() < WINDOW) {
            Wire.Packet.Builder packet = header().setSequence(++sent);
            for (int room = PACKET_BYTES; room > 0 && !waiting.isEmpty(); ) {
                ByteString envelope = waiting.removeFirst();
                int taken = Math.min(room, envelope.size());
                packet.addPiecesBuilder()
                        .setData(envelope.substring(0, taken))
                        .setEndsEnvelope(taken == envelope.size());
                if (taken < envelope.size()) {
                    waiting.addFirst(envelope.substring(taken));
                }
                room -= taken + PIECE_OVERHEAD;
            }
            unacknowledged.add(packet.build());
            transport.accept(unacknowledged.getLast());
        }
        if (owesAcknowledgement) {
            transport.accept(header().build());
        }
    }

    private Wire.Packet.Builder header() {
        owesAcknowledgement = false;
        return Wire.Packet.newBuilder().setFrom(self).setToUid(peerUid).setAcknowledged(received);
    }

    /** Passes on the envelopes that this packet completes. */
    void receive(Wire.Packet packet, Consumer<ByteString> envelopes) {
        while (!unacknowledged.isEmpty() && unacknowledged.getFirst().getSequence() <= packet.getAcknowledged()) {
            unacknowledged.removeFirst();
        }
        owesAcknowledgement |= packet.getSequence() > 0;
        if (packet.getSequence() > received) {
            early.put(packet.getSequence(), packet);
        }
        while (early.containsKey(received + 1)) {
            for (Wire.Packet.Piece piece :
                    requireNonNull(early.remove(++received)).getPiecesList()) {
                pieces.add(piece.getData());
                if (piece.getEndsEnvelope()) {
                    envelopes.accept(ByteString.copyFrom(pieces));
                    pieces.clear();
                }
            }
        }
    }

    /** Sends the oldest packet again if it has waited since the last tick. The receiver keeps those behind it. */
    void tick() {
        Wire.Packet oldest = unacknowledged.peekFirst();
        if (oldest != null && oldest.getSequence() == oldestAtLastTick) {
            transport.accept(oldest);
        }
        oldestAtLastTick = oldest == null ? 0 : oldest.getSequence();
    }
}
