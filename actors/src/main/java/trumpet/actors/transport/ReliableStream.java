package trumpet.actors.transport;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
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

    /** Acknowledgements mostly ride on packets that go the other way. This many are worth a packet of their own. */
    private static final int MOST_OWED = WINDOW / 4;

    private final Wire.NodeId self;
    private final long peerUid;
    private final Consumer<Wire.Packet> transport;
    private final Deque<ByteString> waiting = new ArrayDeque<>();
    private final Deque<Wire.Packet> unacknowledged = new ArrayDeque<>();
    private final Map<Long, Wire.Packet> early = new HashMap<>();
    private final List<ByteString> pieces = new ArrayList<>();
    private long sent;
    private long received;
    private int owed;
    private long oldestAtLastTick;

    ReliableStream(Wire.NodeId self, long peerUid, Consumer<Wire.Packet> transport) {
        this.self = self;
        this.peerUid = peerUid;
        this.transport = transport;
    }

    void enqueue(ByteString envelope) {
        waiting.add(envelope);
    }

    /** Whether a {@link #flush} would send anything. */
    boolean isDue() {
        return hasRoomForWaiting() || owed >= MOST_OWED;
    }

    private boolean hasRoomForWaiting() {
        return !waiting.isEmpty() && unacknowledged.size() < WINDOW;
    }

    /** Sends what the window allows, and an acknowledgement if one is due and no other packet carries it. */
    void flush() {
        while (hasRoomForWaiting()) {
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
        if (owed >= MOST_OWED) {
            transport.accept(header().build());
        }
    }

    private Wire.Packet.Builder header() {
        owed = 0;
        return Wire.Packet.newBuilder().setFrom(self).setToUid(peerUid).setAcknowledged(received);
    }

    /** Passes on the envelopes that this packet completes. */
    void receive(Wire.Packet packet, Consumer<ByteString> envelopes) {
        while (!unacknowledged.isEmpty() && unacknowledged.getFirst().getSequence() <= packet.getAcknowledged()) {
            unacknowledged.removeFirst();
        }
        if (packet.getSequence() > 0) {
            // A packet out of turn means a loss, which the sender should hear of at once.
            owed += packet.getSequence() == received + 1 && early.isEmpty() ? 1 : MOST_OWED;
        }
        if (packet.getSequence() > received) {
            early.put(packet.getSequence(), packet);
        }
        while (early.containsKey(received + 1)) {
            for (Wire.Packet.Piece piece :
                    requireNonNull(early.remove(++received)).getPiecesList()) {
                pieces.add(piece.getData());
                if (piece.getEndsEnvelope()) {
                    envelopes.accept(joined(pieces));
                    pieces.clear();
                }
            }
        }
    }

    /** In one array, which a parser can refer to without copying. */
    private static ByteString joined(List<ByteString> pieces) {
        ByteString all = ByteString.copyFrom(pieces);
        return pieces.size() == 1 ? all : UnsafeByteOperations.unsafeWrap(all.toByteArray());
    }

    /**
     * Sends any acknowledgement that is owed, and the oldest packet again if it has waited since the last tick. The
     * receiver keeps those behind it.
     */
    void tick() {
        if (owed > 0) {
            transport.accept(header().build());
        }
        Wire.Packet oldest = unacknowledged.peekFirst();
        if (oldest != null && oldest.getSequence() == oldestAtLastTick) {
            transport.accept(oldest);
        }
        oldestAtLastTick = oldest == null ? 0 : oldest.getSequence();
    }
}
