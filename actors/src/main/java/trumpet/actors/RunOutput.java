package trumpet.actors;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import trumpet.physics.run.RunState;
import trumpet.physics.run.Snapshot;

/** Where a run's results go. One thread at a time uses it, and never a thread that steps. */
public interface RunOutput {
    /**
     * How far a run has come, and what it has cost.
     *
     * @param networkBytes what the present nodes have sent each other since they started
     */
    record Progress(
            RunState state, long elements, int nodes, int recoveries, double evolveSeconds, long networkBytes) {}

    /** Drops whatever was written beyond the state, so that the series go on without gap or duplicate. */
    void rewind(RunState state) throws IOException;

    void write(Snapshot snapshot) throws IOException;

    /** Makes all that was written survive a crash. */
    void sync() throws IOException;

    /** Tells the user of an event. It never fails. */
    void notice(String text);

    /** It never fails. */
    void report(Progress progress);

    /** A failed run has no closing snapshot, and no progress if it never started. */
    void finish(Outcome outcome, @Nullable Progress progress, @Nullable Snapshot closing) throws IOException;

    void close();
}
