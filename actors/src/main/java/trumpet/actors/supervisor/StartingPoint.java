package trumpet.actors.supervisor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.codec.StateCodec;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.StoredVariables;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;

/**
 * Where a generation starts: at the newest checkpoint or, without one, at the initial data.
 *
 * @param manifest empty for the initial data
 */
record StartingPoint(RunState state, Mesh mesh, Optional<String> checkpoint, Stored.Manifest manifest) {
    static StartingPoint of(Problem problem, MeshPlanner planner, Optional<CheckpointStore.Checkpoint> newest) {
        if (newest.isEmpty()) {
            return new StartingPoint(
                    RunState.initial(problem),
                    new Mesh(problem.domain(), planner.initial()),
                    Optional.empty(),
                    Stored.Manifest.getDefaultInstance());
        }
        Stored.Manifest manifest = newest.get().manifest();
        return new StartingPoint(
                StateCodec.decode(manifest.getState()),
                new Mesh(problem.domain(), MeshCodec.decode(manifest.getMesh())),
                Optional.of(newest.get().name()),
                manifest);
    }

    /** All of the nodes' assignment but the request, the nodes and the owners of the patches. */
    Wire.Assignment.Builder assignment(List<String> variables) throws IOException {
        return Wire.Assignment.newBuilder()
                .setMesh(MeshCodec.encode(mesh.plan()))
                .setStep(state.step())
                .setCheckpoint(checkpoint.orElse(""))
                .addAllExtents(manifest.getExtentsList())
                .addAllStoredRows(checkpoint.isEmpty() ? List.of() : StoredVariables.rowsOf(variables, manifest));
    }
}
