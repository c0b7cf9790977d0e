package trumpet.ops.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import trumpet.actors.RunPlan;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Disk;
import trumpet.actors.storage.Fence;
import trumpet.ops.BadInputException;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.casefile.CaseSettings;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Status;
import trumpet.proto.Stored;

/** Decides whether a run can be resumed with the given settings, before anything in its directory is changed. */
public final class Resumption {
    private Resumption() {}

    /** Throws if the run cannot be resumed. Otherwise returns the settings that change, as lines for events.log. */
    public static List<String> check(RunDirectory directory, CaseFile caseFile) throws IOException {
        CheckpointStore store = new CheckpointStore(directory.root());
        Optional<Stored.Manifest> newest = store.newestComplete().map(CheckpointStore.Checkpoint::manifest);
        if (newest.isEmpty() && (store.hasHadAny() || mustHaveHadCheckpoint(directory))) {
            throw new BadInputException(directory.root() + " has had checkpoints, but all are damaged or gone."
                    + " Restore one, or start again elsewhere: trumpet run " + directory.caseFile() + " --out NEW");
        }
        double reached = newest.map(manifest -> manifest.getState().getTime()).orElse(0.0);
        if (caseFile.problem().timing().end() < reached * (1 - 1e-12)) {
            throw caseFile.error("time.end", "the run has already reached t = " + reached);
        }
        // A checkpoint of format 1 records no settings. Only --set is then seen as a change, and no edit of case.conf.
        Map<String, String> earlier = CaseSettings.ofStoredCase(directory.caseFile());
        newest.ifPresent(manifest -> earlier.putAll(manifest.getSettingsMap()));
        return CaseSettings.changes(earlier, caseFile).stream()
                .map(change -> String.format(Locale.ROOT, "changed at t = %.3f: %s", reached, change))
                .toList();
    }

    /**
     * Whether the summary, the status or a hand-over between nodes shows that there was a checkpoint. The checkpoint
     * store's own mark may have been purged too, and the first release wrote none.
     */
    private static boolean mustHaveHadCheckpoint(RunDirectory directory) throws IOException {
        boolean ended = Disk.read(directory.summary())
                .filter(summary -> new String(summary, StandardCharsets.UTF_8).contains("\"state_hash\""))
                .isPresent();
        if (ended || Fence.latest(directory.root()).hasEverHandedOver()) {
            return true;
        }
        Optional<Status> last = directory.hasLaunchMark() ? Optional.empty() : Status.read(directory);
        if (last.isEmpty()) {
            return false;
        }
        RunPlan plan = CaseFile.stored(directory.caseFile()).plan();
        return last.get().time() > plan.simulation().problem().timing().checkpointEvery()
                || last.get().evolveSeconds() > plan.checkpointInterval().toSeconds();
    }
}
