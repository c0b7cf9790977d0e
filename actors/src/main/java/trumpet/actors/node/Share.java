package trumpet.actors.node;

import java.util.concurrent.atomic.LongAdder;
import trumpet.actors.Host;
import trumpet.actors.RunRequest;
import trumpet.actors.codec.Failures;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.transport.Post;
import trumpet.proto.Wire;

/**
 * One node's part in one generation of a run.
 *
 * @param activity counts the work of the node's patches, for the watchdog
 */
record Share(
        Host host, Post post, Wire.NodeId supervisor, long generation, Wire.Assignment assignment, LongAdder activity) {
    /** This node's index among those of the generation. */
    int index() {
        return assignment.getNodesList().indexOf(post.self());
    }

    RunRequest request() {
        return WireCodec.decode(assignment.getRequest());
    }

    void tellSupervisor(Wire.Letter.Builder letter) {
        post.send(supervisor, letter.setGeneration(generation).build());
    }

    void tellNode(int node, Wire.Letter.Builder letter) {
        post.send(assignment.getNodes(node), letter.setGeneration(generation).build());
    }

    void reportFailure(Throwable thrown, String place) {
        tellSupervisor(Wire.Letter.newBuilder().setFailure(Failures.of(thrown, place)));
    }
}
