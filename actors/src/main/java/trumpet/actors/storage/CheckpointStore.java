package trumpet.actors.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trumpet.proto.Stored;

/** The checkpoints of a run. Each is a directory named by its step and by the generation that wrote it. */
public final class CheckpointStore {
    /** A checkpoint whose manifest is sound. Its parts are checked as patches read them. */
    public record Checkpoint(String name, Stored.Manifest manifest) {}

    private static final Pattern NAME = Pattern.compile("step-\\d+-g(\\d+)");
    private static final String DAMAGED = ".damaged";

    private final Path root;

    public CheckpointStore(Path runDirectory) {
        root = runDirectory.resolve("checkpoints");
    }

    public static String name(long step, long generation) {
        return String.format(Locale.ROOT, "step-%010d-g%04d", step, generation);
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    /**
     * Sets aside, with a warning, every newer checkpoint whose manifest is damaged. Empty if the run has never had a
     * checkpoint; a run that has only damaged ones is not silently begun again.
     */
    public Optional<Checkpoint> newest(Consumer<String> warnings) throws IOException {
        for (String name : committed()) {
            try {
                return Optional.of(new Checkpoint(name, ManifestFile.read(path(name))));
            } catch (DamagedCheckpointException e) {
                setAside(name, String.valueOf(e.getMessage()), warnings);
            }
        }
        if (names().stream().anyMatch(name -> name.endsWith(DAMAGED))) {
            throw new IOException(
                    "every checkpoint in " + root + " is damaged (remove them to start again from t = 0)");
        }
        return Optional.empty();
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
        Files.move(path(name), path(name + DAMAGED));
        warnings.accept("warning: a checkpoint is damaged (" + fault + "); falling back on the one before it");
    }

    /** Makes a checkpoint exist, whose parts are synced. Only then are the oldest ones removed. */
    public void commit(String name, Stored.Manifest manifest, int kept) throws IOException {
        ManifestFile.write(path(name), manifest);
        DurableFiles.sync(root);
        for (String old : committed().stream().skip(kept).toList()) {
            // Without its manifest, what remains is no checkpoint even if the removal is interrupted.
            Files.delete(path(old).resolve(ManifestFile.NAME));
        }
        removeUnfinished(other -> other.compareTo(name) < 0);
    }

    /** Frees the space of checkpoints that this or an earlier generation began in vain. */
    public void removeUnfinished(long generation) {
        removeUnfinished(name -> Long.parseLong(NAME.matcher(name).replaceFirst("$1")) <= generation);
    }

    private void removeUnfinished(Predicate<String> chosen) {
        try {
            for (String name : names()) {
                if (NAME.matcher(name).matches() && !isCommitted(name) && chosen.test(name)) {
                    try (Stream<Path> files = Files.list(path(name))) {
                        for (Path file : files.toList()) {
                            Files.deleteIfExists(file);
                        }
                    }
                    Files.deleteIfExists(path(name));
                }
            }
        } catch (IOException e) {
            // A straggler is still writing there. The next commit tries again.
            return;
        }
    }

    private boolean isCommitted(String name) {
        return Files.exists(path(name).resolve(ManifestFile.NAME));
    }

    /** Newest first. */
    private List<String> committed() throws IOException {
        return names().stream()
                .filter(name -> NAME.matcher(name).matches() && isCommitted(name))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private List<String> names() throws IOException {
        try (Stream<Path> entries = Files.isDirectory(root) ? Files.list(root) : Stream.empty()) {
            return entries.map(entry -> entry.getFileName().toString()).toList();
        }
    }
}
