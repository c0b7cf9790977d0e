package trumpet.actors.supervisor;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import trumpet.actors.codec.WireCodec;
import trumpet.evolution.RunState;
import trumpet.evolution.Simulation;
import trumpet.evolution.Snapshot;
import trumpet.evolution.StepOrder;
import trumpet.physics.diagnostics.Diagnostic;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;

/** Reduces the measurements of each complete step to a {@link Snapshot}. No step waits for it. */
final class DiagnosticsSupervisor {
    record Complete(StepOrder order, RunState state, Mesh mesh, List<Wire.Observation> patches) {}

    private DiagnosticsSupervisor() {}

    static Behavior<Complete> create(Simulation simulation, Consumer<GenerationEvent> generation) {
        return Behaviors.setup(context -> {
            List<Diagnostic<?>> diagnostics = simulation.newDiagnostics();
            return Behaviors.receiveMessage(step -> {
                Map<Integer, Map<Integer, double[]>> measurements = step.patches().stream()
                        .collect(Collectors.toMap(Wire.Observation::getPatch, WireCodec::measurements));
                generation.accept(new GenerationEvent.Reduced(
                        Snapshot.of(step.order(), step.state(), step.mesh(), diagnostics, measurements)));
                return Behaviors.same();
            });
        });
    }
}
