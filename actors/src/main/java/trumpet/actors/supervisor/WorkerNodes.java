package trumpet.actors.supervisor;

import java.util.List;
import trumpet.actors.transport.Transport;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.Problem;
import trumpet.proto.Wire;

/** The nodes of one generation: what they can hold, and the envelopes to them. */
record WorkerNodes(Transport transport, long generation, List<Wire.Hello> nodes) {
    List<Wire.NodeId> ids() {
        return nodes.stream().map(Wire.Hello::getNode).toList();
    }

    /** Empty for a node that runs alone. */
    String description() {
        String supervisor = Transport.hostAndPort(transport.self());
        return supervisor.isEmpty()
                ? ""
                : " on " + nodes.size() + (nodes.size() == 1 ? " node" : " nodes") + ", supervised by " + supervisor;
    }

    long mostElements(Problem problem) {
        return CostEstimate.mostElements(
                problem, nodes.stream().mapToDouble(Wire.Hello::getHeapBytes).sum());
    }

    int[] threads() {
        return nodes.stream().mapToInt(Wire.Hello::getThreads).toArray();
    }

    void tellAll(Wire.Envelope.Builder envelope) {
        Wire.Envelope built = envelope.setGeneration(generation).build();
        nodes.forEach(node -> transport.send(node.getNode(), built));
    }
}
