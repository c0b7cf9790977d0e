package trumpet.actors;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.actors.storage.Fence;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.scheme.mesh.Mesh;

/** Where a run's results go. One thread at a time uses it, and never a thread that steps. */
public interface RunOutput {
    /**
     * How far a run has come, and who is doing what.
     *
     * @param regridSeconds the part of {@code evolveSeconds} that regrids and waiting for them have taken
     * @param patches in the order of the mesh
     */
    record Progress(
            RunState state,
            int recoveries,
            double evolveSeconds,
            double regridSeconds,
            List<Vitals> nodes,
            Mesh mesh,
            List<PatchState> patches) {}

    /**
     * Where a patch stands.
     *
     * @param node an index into the nodes
     * @param progress the time that it has reached, in coarse steps
     * @param awaited the patches whose boundary data it waits for, by their place in the mesh's order
     * @param troubled the number of its troubled cells
     */
    record PatchState(int node, double progress, List<Integer> awaited, int troubled) {}

    /**
     * The state of one node. The address of a node that runs alone is empty.
     *
     * @param load the cores that it keeps busy
     * @param cpuSeconds the CPU time that it has used since it started
     * @param sentBytes what it has sent other nodes since it started
     */
    record Vitals(
            String address,
            boolean supervisor,
            int threads,
            double load,
            double cpuSeconds,
            long usedHeapBytes,
            long heapBytes,
            long sentBytes) {}

    /**
     * Drops whatever was written beyond the state, so that the series go on without gap or duplicate. It drops nothing
     * once a later generation has claimed the directory.
     */
    void rewind(RunState state, Fence fence) throws IOException;

    void write(Snapshot snapshot) throws IOException;

    /** Makes all that was written survive a crash. */
    void sync() throws IOException;

    /** Tells the user of an event. It never fails. */
    void notice(String text);

    /** Updates what the dashboard shows. It never fails. */
    void report(Progress progress);

    /** A failed run has no closing snapshot, and no progress if it never started. */
    void finish(Outcome outcome, @Nullable Progress progress, @Nullable Snapshot closing) throws IOException;

    void close();
}
