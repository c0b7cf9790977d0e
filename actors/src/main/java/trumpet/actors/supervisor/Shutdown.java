package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trumpet.actors.Outcome;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.transport.Transport;
import trumpet.proto.Wire;

/**
 * Tells every node that the run has ended. The supervisor's own node is told last, since it must first deliver that to
 * the others.
 */
final class Shutdown {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Transport transport;
    private final Outcome outcome;
    private final Set<Wire.NodeId> awaited = new HashSet<>();
    private final long startNanos = System.nanoTime();

    Shutdown(Transport transport, Outcome outcome, List<Wire.Hello> nodes) {
        this.transport = transport;
        this.outcome = outcome;
        nodes.stream()
                .map(Wire.Hello::getNode)
                .filter(node -> !node.equals(transport.self()))
                .forEach(awaited::add);
        awaited.forEach(node -> dismiss(transport, node, outcome));
    }

    static void dismiss(Transport transport, Wire.NodeId node, Outcome outcome) {
        transport.send(
                node,
                Wire.Envelope.newBuilder()
                        .setDismissal(WireCodec.encode(outcome))
                        .build());
    }

    void answered(Wire.NodeId node) {
        awaited.remove(node);
    }

    /** Dismisses this node once all others have answered or the time is up, and says whether it has. */
    boolean finishIfDone() {
        boolean done = awaited.isEmpty() || System.nanoTime() - startNanos > PATIENCE.toNanos();
        if (done) {
            dismiss(transport, transport.self(), outcome);
        }
        return done;
    }
}
