package trumpet.actors.supervisor;

import java.util.List;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Horizon;
import trumpet.physics.holes.LocalField;
import trumpet.physics.holes.Track;
import trumpet.physics.initialdata.Puncture;

/** Searches for the apparent horizons at the steps that ask for it, each time from the last ones that it has found. */
final class HorizonSupervisor {
    /** The punctures at the end of a step, and the solution around them. */
    record Tracked(StepOrder order, List<Track> tracks, LocalField field) {}

    private HorizonSupervisor() {}

    static Behavior<Tracked> create(
            List<Puncture> punctures, List<Horizon> last, Consumer<GenerationEvent> generation) {
        return Behaviors.receiveMessage(step -> {
            // The initial data is measured afresh on each mesh that is fitted to it.
            Holes holes = new Holes(step.tracks(), step.order().advances() ? last : List.of());
            if (step.order().has(Task.HORIZONS)) {
                holes = holes.searched(punctures, step.field()::at);
            }
            generation.accept(new GenerationEvent.HolesFound(holes));
            return create(punctures, holes.horizons(), generation);
        });
    }
}
