package trumpet.actors.node;

import java.util.concurrent.atomic.LongAdder;
import trumpet.actors.Host;
import trumpet.actors.RunRequest;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.failure.Failures;
import trumpet.actors.transport.Transport;
import trumpet.proto.Wire;

/**
 * One node's part in one generation of a run.
 *
 * @param start the mesh and the checkpoint with which the generation starts
 * @param activity counts the work of the node's patches, for the watchdog
 */
record NodeAssignment(
        Host host,
        Transport transport,
        Wire.NodeId supervisor,
        long generation,
        Wire.Assignment start,
        int threads,
        LongAdder activity) {
    /** This node's index among those of the generation. */
    int index() {
        return start.getNodesList().indexOf(transport.self());
    }

    RunRequest request() {
        return WireCodec.decode(start.getRequest());
    }

    void tellSupervisor(Wire.Envelope.Builder envelope) {
        transport.send(supervisor, envelope.setGeneration(generation).build());
    }

    void tellNode(int node, Wire.Envelope.Builder envelope) {
        transport.send(start.getNodes(node), envelope.setGeneration(generation).build());
    }

    void reportFailure(Throwable thrown, String place) {
        tellSupervisor(Wire.Envelope.newBuilder().setFailure(Failures.of(thrown, place)));
    }
}
