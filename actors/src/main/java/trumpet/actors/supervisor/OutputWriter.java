package trumpet.actors.supervisor;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import trumpet.actors.RunOutput;
import trumpet.actors.storage.Fence;

/** The actor that does a generation's writing, in order, off the threads that step and supervise. */
final class OutputWriter {
    /** One piece of writing. */
    interface Job {
        void run(RunOutput output) throws IOException;
    }

    /** The output writer stops at this job, having done those before it. */
    static final Job LAST = output -> {};

    private OutputWriter() {}

    /**
     * A stale generation writes nothing more. A job that throws stops the actor, which matters: if later jobs were
     * done, a checkpoint could be committed over a gap in the series.
     */
    static Behavior<Job> create(RunOutput output, Fence fence, Consumer<GenerationEvent> generation) {
        return Behaviors.receive(Job.class)
                .onMessageEquals(LAST, Behaviors::stopped)
                .onAnyMessage(job -> {
                    if (fence.isCurrent()) {
                        job.run(output);
                        generation.accept(GenerationEvent.Saved.OUTPUT);
                    }
                    return Behaviors.same();
                })
                .onSignal(PostStop.class, stop -> {
                    output.close();
                    return Behaviors.same();
                })
                .build();
    }
}
