package trumpet.actors.supervisor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import trumpet.actors.codec.MeshCodec;
import trumpet.evolution.Problem;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Cell;

/**
 * Gathers the troubled cells of each coarse step, for the dashboard and for the next regrid. It is not on the path of a
 * step: patches exchange the flags that the limiter itself needs with their neighbours.
 */
final class LimiterSupervisor {
    /** The observations of all patches at the end of a step. */
    record Observed(List<Wire.Observation> patches, boolean forRegrid) {}

    private LimiterSupervisor() {}

    static boolean isNeeded(Problem problem) {
        return problem.safeguards().limiterTolerance().isPresent();
    }

    static Behavior<Observed> create(
            ActorRef<RefinementSupervisor.Message> refinement, Consumer<GenerationEvent> generation) {
        return Behaviors.receiveMessage(observed -> {
            List<Cell> troubled = new ArrayList<>();
            Map<Integer, Integer> byPatch = new HashMap<>();
            for (Wire.Observation patch : observed.patches()) {
                List<Cell> cells = MeshCodec.decode(patch.getTroubled());
                if (troubled.addAll(cells)) {
                    byPatch.put(patch.getPatch(), cells.size());
                }
            }
            if (observed.forRegrid()) {
                refinement.tell(new RefinementSupervisor.Troubled(troubled));
            }
            generation.accept(new GenerationEvent.TroubledCells(byPatch));
            return Behaviors.same();
        });
    }
}
