package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trumpet.actors.Outcome;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.transport.Post;
import trumpet.proto.Wire;

/** Sends every node home. The supervisor's own goes last, because it carries the letters to the others. */
final class Farewell {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Post post;
    private final Outcome outcome;
    private final Set<Wire.NodeId> awaited = new HashSet<>();
    private final long startNanos = System.nanoTime();

    Farewell(Post post, Outcome outcome, List<Wire.Hello> nodes) {
        this.post = post;
        this.outcome = outcome;
        nodes.stream()
                .map(Wire.Hello::getNode)
                .filter(node -> !node.equals(post.self()))
                .forEach(awaited::add);
        awaited.forEach(node -> dismiss(post, node, outcome));
    }

    static void dismiss(Post post, Wire.NodeId node, Outcome outcome) {
        post.send(
                node,
                Wire.Letter.newBuilder().setDismissal(WireCodec.encode(outcome)).build());
    }

    void answered(Wire.NodeId node) {
        awaited.remove(node);
    }

    /** Says whether the farewell is over. */
    boolean finishIfDone() {
        boolean done = awaited.isEmpty() || System.nanoTime() - startNanos > PATIENCE.toNanos();
        if (done) {
            dismiss(post, post.self(), outcome);
        }
        return done;
    }
}
