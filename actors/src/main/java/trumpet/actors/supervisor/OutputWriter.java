package trumpet.actors.supervisor;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import trumpet.actors.RunOutput;
import trumpet.actors.failure.Failures;
import trumpet.actors.storage.Fence;
import trumpet.proto.Wire;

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
     * A stale generation writes nothing more. Each job is followed by {@code done} or by a failure. No job is done
     * after a failure, or a checkpoint could be committed over a gap in the series.
     */
    static Behavior<Job> create(RunOutput output, Fence fence, Runnable done, Consumer<Wire.Failure> failures) {
        AtomicBoolean failed = new AtomicBoolean();
        return Behaviors.receive(Job.class)
                .onMessageEquals(LAST, Behaviors::stopped)
                .onAnyMessage(job -> {
                    try {
                        if (!failed.get() && fence.isCurrent()) {
                            job.run(output);
                            done.run();
                        }
                    } catch (IOException | RuntimeException | Error e) {
                        failed.set(true);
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
