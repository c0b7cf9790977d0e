package trumpet.ops.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Host;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.Fence;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.ops.casefile.CaseFile;

/** Hosts the nodes of a timed run. It writes nothing, and notes when each step is complete. */
final class StepClock implements Host, RunOutput {
    private final CaseFile cube;
    private final BlockingQueue<Long> completions = new LinkedBlockingQueue<>();
    private volatile String failure = "";

    StepClock(CaseFile cube) {
        this.cube = cube;
    }

    /** The mean seconds of the steps that fit into the duration, once the first few have filled the pipeline. */
    double secondsPerStep(Duration duration) throws IOException, InterruptedException {
        next();
        next();
        long start = next();
        int steps = 0;
        long elapsed;
        do {
            elapsed = next() - start;
            steps++;
        } while (steps < 4 || elapsed < duration.toNanos());
        return (double) elapsed / 1e9 / steps;
    }

    private long next() throws IOException, InterruptedException {
        Long nanos = completions.poll(5, TimeUnit.MINUTES);
        if (nanos == null || !failure.isEmpty()) {
            throw new IOException("a timed run made no progress: " + failure);
        }
        return nanos;
    }

    @Override
    public String version() {
        return "bench";
    }

    @Override
    public RunPlan plan(RunRequest request) {
        return cube.plan();
    }

    @Override
    public RunOutput output(RunRequest request) {
        return this;
    }

    @Override
    public void write(Snapshot snapshot) {
        completions.add(System.nanoTime());
    }

    @Override
    public void finish(Outcome outcome, @Nullable Progress progress, @Nullable Snapshot closing) {
        failure = outcome.status() + " " + outcome.message();
        completions.add(System.nanoTime());
    }

    @Override
    public void rewind(RunState state, Fence fence) {}

    @Override
    public void sync() {}

    @Override
    public void notice(String text) {}

    @Override
    public void report(Progress progress) {}

    @Override
    public void close() {}
}
