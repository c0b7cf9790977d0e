package trumpet.actors.supervisor;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import trumpet.actors.RunOutput;
import trumpet.actors.protocol.Failures;
import trumpet.actors.storage.Fence;
import trumpet.proto.Wire;

/** The actor that does a generation's writing, in order, off the threads that step and supervise. */
final class Scribe {
    /** One piece of writing. */
    interface Job {
        void run(RunOutput output) throws IOException;
    }

    /** The scribe stops at this job, having done those before it. */
    static final Job LAST = output -> {};

    private Scribe() {}

    /** A stale generation writes nothing more. Each job is followed by {@code done} or by a failure. */
    static Behavior<Job> create(RunOutput output, Fence fence, Runnable done, Consumer<Wire.Failure> failures) {
        return Behaviors.receive(Job.class)
                .onMessageEquals(LAST, Behaviors::stopped)
                .onAnyMessage(job -> {
                    try {
                        if (fence.isCurrent()) {
                            job.run(output);
                            done.run();
                        }
                    } catch (IOException | RuntimeException e) {
                        failures.accept(Failures.of(e, "the output"));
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
