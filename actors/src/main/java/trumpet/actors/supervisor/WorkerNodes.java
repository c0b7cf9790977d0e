package trumpet.actors.supervisor;

import java.util.Arrays;
import java.util.List;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.transport.Transport;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.LoadBalance;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;

/** The nodes of one generation: what they can hold, how patches are shared among them, and the envelopes to them. */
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

    Wire.Distribution distribute(Problem problem, Mesh mesh, RunState state) {
        int[] owners = LoadBalance.of(
                new CostEstimate(problem, mesh),
                nodes.stream().mapToInt(Wire.Hello::getThreads).toArray());
        return Wire.Distribution.newBuilder()
                .setMesh(MeshCodec.encode(mesh.plan()))
                .addAllOwners(Arrays.stream(owners).boxed().toList())
                .setStep(state.step())
                .setFromInitialData(!state.hasStarted())
                .build();
    }

    void tellAll(Wire.Envelope.Builder envelope) {
        Wire.Envelope built = envelope.setGeneration(generation).build();
        nodes.forEach(node -> transport.send(node.getNode(), built));
    }
}
