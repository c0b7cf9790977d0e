package trumpet.actors.supervisor;

import java.util.Map;
import java.util.Set;
import trumpet.evolution.Snapshot;
import trumpet.physics.holes.Holes;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;

/** What the supervisors of a {@link Generation} tell it. */
sealed interface GenerationEvent {
    /** The punctures and horizons at the end of the next step that lacks them. */
    record HolesFound(Holes holes) implements GenerationEvent {}

    /** The regrid after a step is expected to leave all patches alone but these. */
    record RegridForecast(long step, Set<Integer> patchesAtRisk) implements GenerationEvent {}

    /**
     * The mesh after a step.
     *
     * @param owners the node of each of its patches, by id
     * @param message what takes the nodes from the old mesh to it
     * @param foreseen whether there was a forecast, and that named every patch that is rebuilt
     * @param seconds the processor time that the forecast and the decision took
     */
    record RegridDecision(
            Mesh mesh,
            Map<Integer, Integer> owners,
            Wire.Regrid message,
            boolean changesMesh,
            boolean foreseen,
            boolean mayChangeAgain,
            double seconds)
            implements GenerationEvent {
        boolean changesNothing() {
            return !changesMesh && message.getOwnersCount() == 0;
        }
    }

    /** The number of troubled cells in each patch that has any, by its id. */
    record TroubledCells(Map<Integer, Integer> byPatch) implements GenerationEvent {}

    record Reduced(Snapshot snapshot) implements GenerationEvent {}

    /** A job of the output writer, or a checkpoint, is on disk. */
    enum Saved implements GenerationEvent {
        OUTPUT,
        CHECKPOINT
    }
}
