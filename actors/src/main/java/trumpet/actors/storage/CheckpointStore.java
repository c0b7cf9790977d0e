package trumpet.actors.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import trumpet.proto.Stored;

/** The checkpoints of a run. Each is a directory named by its step and by the generation that wrote it. */
public final class CheckpointStore {
    /** A checkpoint whose manifest is sound. Its parts are checked as patches read them. */
    public record Checkpoint(String name, Stored.Manifest manifest) {}

    private static final Pattern NAME = Pattern.compile("step-\\d+-g(\\d+)");
    private static final String DAMAGED = ".damaged";

    private final Path root;

    /**
     * A file that exists once the run has had a checkpoint. It lies outside their directory, so that it remains if that
     * is deleted.
     */
    private final Path marker;

    public CheckpointStore(Path runDirectory) {
        root = runDirectory.resolve("checkpoints");
        marker = runDirectory.resolve(".checkpointed");
    }

    public static String name(long step, long generation) {
        return String.format(Locale.ROOT, "step-%010d-g%04d", step, generation);
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    /**
     * Sets aside, with a warning, every newer checkpoint whose manifest is damaged. Empty if the run has never had a
     * checkpoint; a run that has lost them all is not silently begun again.
     */
    public Optional<Checkpoint> newest(Consumer<String> warnings) throws IOException {
        for (String name : committed()) {
            try {
                return Optional.of(new Checkpoint(name, ManifestFile.read(path(name))));
            } catch (DamagedCheckpointException e) {
                setAside(name, String.valueOf(e.getMessage()), warnings);
            }
        }
        if (hasHadAny()) {
            throw new IOException("every checkpoint in " + root + " is damaged or gone");
        }
        return Optional.empty();
    }

    public boolean hasHadAny() throws IOException {
        return Disk.exists(marker)
                || !committed().isEmpty()
                || Disk.names(root).stream().anyMatch(name -> name.endsWith(DAMAGED));
    }

    /** The newest checkpoint with a sound manifest and all its parts at full length. It changes nothing. */
    public Optional<Checkpoint> newestComplete() throws IOException {
        for (String name : committed()) {
            Optional<Stored.Manifest> manifest = soundManifest(name);
            if (manifest.isPresent()
                    && PartFile.firstIncomplete(path(name), manifest.get().getExtentsList())
                            .isEmpty()) {
                return Optional.of(new Checkpoint(name, manifest.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<Stored.Manifest> soundManifest(String name) throws IOException {
        try {
            return Optional.of(ManifestFile.read(path(name)));
        } catch (DamagedCheckpointException e) {
            return Optional.empty();
        }
    }

    /** Whether this node, too, finds a record damaged. The one that reported it may only have lost its mount. */
    public boolean confirmsDamage(String name, Stored.Extent extent) throws IOException {
        try {
            PartFile.read(path(name), extent);
            return false;
        } catch (DamagedCheckpointException e) {
            return true;
        }
    }

    /** Fails unless this process could write a part. */
    public void probe() throws IOException {
        Path file = DurableFiles.draftOf(Disk.directory(root).resolve("probe"));
        Disk.retry(() -> Files.createFile(file));
        Disk.delete(file);
    }

    /** When each checkpoint was committed, newest first. It changes nothing, so anyone may ask. */
    public Map<String, Instant> list() throws IOException {
        Map<String, Instant> times = new LinkedHashMap<>();
        for (String name : committed()) {
            times.put(
                    name,
                    Instant.ofEpochMilli(
                            path(name).resolve(ManifestFile.NAME).toFile().lastModified()));
        }
        return times;
    }

    public void setAside(String name, String fault, Consumer<String> warnings) throws IOException {
        Disk.retry(() -> Files.move(path(name), path(name + DAMAGED)));
        warnings.accept("warning: a checkpoint is damaged (" + fault + "); falling back on the one before it");
    }

    /** Makes a checkpoint exist, whose parts are synced. Only then are the oldest ones removed. */
    public void commit(String name, Stored.Manifest manifest, int kept) throws IOException {
        Optional<Path> incomplete = PartFile.firstIncomplete(path(name), manifest.getExtentsList());
        if (incomplete.isPresent()) {
            throw new IOException(incomplete.get() + " has not reached the shared file system");
        }
        ManifestFile.write(path(name), manifest);
        DurableFiles.sync(root);
        DurableFiles.replace(marker, new byte[0]);
        for (String old : committed().stream().skip(kept).toList()) {
            // Without its manifest, what remains is no checkpoint even if the removal is interrupted.
            Disk.delete(path(old).resolve(ManifestFile.NAME));
        }
        removeUnfinished(other -> other.compareTo(name) < 0);
    }

    /** Frees the space of checkpoints that this or an earlier generation began and never committed. */
    public void removeUnfinished(long generation) {
        removeUnfinished(name -> Long.parseLong(NAME.matcher(name).replaceFirst("$1")) <= generation);
    }

    private void removeUnfinished(Predicate<String> chosen) {
        try {
            for (String name : Disk.names(root)) {
                if (NAME.matcher(name).matches() && chosen.test(name)) {
                    // One listing both shows that there is no manifest and names what to delete, so a manifest that is
                    // committed meanwhile is never among it.
                    List<String> files = Disk.names(path(name));
                    if (!files.contains(ManifestFile.NAME)) {
                        for (String file : files) {
                            Files.deleteIfExists(path(name).resolve(file));
                        }
                        Files.deleteIfExists(path(name));
                    }
                }
            }
        } catch (IOException e) {
            // A node of an earlier generation is still writing there. The next commit tries again.
            return;
        }
    }

    /** Newest first. */
    private List<String> committed() throws IOException {
        List<String> committed = new ArrayList<>();
        for (String name : Disk.names(root)) {
            if (NAME.matcher(name).matches() && Disk.exists(path(name).resolve(ManifestFile.NAME))) {
                committed.add(0, name);
            }
        }
        return committed;
    }
}
