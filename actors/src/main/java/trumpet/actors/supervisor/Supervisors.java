package trumpet.actors.supervisor;

import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.ActorContext;

/** The actors that serve one generation. They are children of the run supervisor. */
record Supervisors(
        ActorRef<RefinementSupervisor.Message> refinement,
        ActorRef<LimiterSupervisor.Observed> limiter,
        ActorRef<PunctureTracker.Message> tracker,
        ActorRef<HorizonSupervisor.Tracked> horizons,
        ActorRef<DiagnosticsSupervisor.Complete> diagnostics,
        ActorRef<OutputWriter.Job> outputWriter,
        ActorRef<CheckpointSupervisor.Message> checkpoints) {
    /** The number of them that write files. */
    static final int WRITERS = 2;

    /** Stops all. Each writer is followed by {@code writerStopped} once it can touch no file any more. */
    <T> void stop(ActorContext<T> parent, T writerStopped) {
        parent.watchWith(outputWriter, writerStopped);
        parent.watchWith(checkpoints, writerStopped);
        outputWriter.tell(OutputWriter.LAST);
        for (ActorRef<?> actor : List.of(refinement, limiter, tracker, horizons, diagnostics, checkpoints)) {
            parent.stop(actor);
        }
    }
}
