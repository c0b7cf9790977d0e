package trumpet.actors.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import trumpet.proto.Stored;

/**
 * The right of one generation to write the run directory. Each start, roll-back or change of nodes claims the next
 * number by creating its file, and so tells every earlier supervisor that it is stale.
 */
public final class Fence {
    private static final String HANDED_OVER = ".complete";

    private final Path directory;
    private final long generation;
    private final Stored.GenerationMark mark;

    private Fence(Path directory, long generation, Stored.GenerationMark mark) {
        this.directory = directory;
        this.generation = generation;
        this.mark = mark;
    }

    /** The latest generation; number 0 if there has been none. */
    public static Fence latest(Path runDirectory) throws IOException {
        Path directory = runDirectory.resolve(".generations");
        List<Long> numbers = Disk.names(directory).stream()
                .filter(name -> name.matches("\\d+"))
                .map(Long::valueOf)
                .sorted(Comparator.reverseOrder())
                .toList();
        byte[] content = new byte[0];
        // A supervisor that died between creating its file and filling it left it empty.
        for (int n = 0; n < numbers.size() && content.length == 0; n++) {
            content = Disk.read(directory.resolve(numbers.get(n).toString())).orElse(content);
        }
        return new Fence(directory, numbers.isEmpty() ? 0 : numbers.get(0), Stored.GenerationMark.parseFrom(content));
    }

    /**
     * Claims the next generation. That counts as a recovery if this one belongs to the same launch and did not end on
     * purpose.
     */
    public Fence next(Instant launch) throws IOException {
        boolean recovery = belongsTo(launch) && !Disk.exists(handOverMark());
        Stored.GenerationMark next = Stored.GenerationMark.newBuilder()
                .setLaunch(launch.toEpochMilli())
                .setRecoveries(recoveries() + (recovery ? 1 : 0))
                .build();
        Path file = Disk.directory(directory).resolve(Long.toString(generation + 1));
        Disk.retry(() -> Files.createFile(file));
        Disk.retry(() -> Files.write(file, next.toByteArray()));
        return new Fence(directory, generation + 1, next);
    }

    public long generation() {
        return generation;
    }

    public int recoveries() {
        return mark.getRecoveries();
    }

    public boolean belongsTo(Instant launch) {
        return mark.getLaunch() == launch.toEpochMilli();
    }

    /**
     * Whether no later generation exists. It lists the directory, because NFS would cache that the successor's file was
     * absent.
     */
    public boolean isCurrent() throws IOException {
        List<String> names = Disk.names(directory);
        if (!names.contains(Long.toString(generation))) {
            throw new NoSuchFileException(
                    directory.resolve(Long.toString(generation)).toString());
        }
        return !names.contains(Long.toString(generation + 1));
    }

    /** Call it right before each deletion: the process may have been frozen for any time since it last checked. */
    public void requireCurrent() throws IOException {
        if (!isCurrent()) {
            throw new IOException("a later generation has taken over");
        }
    }

    /** Notes that this generation ends on purpose, with no work lost. */
    public void handOver() throws IOException {
        Disk.retry(() -> Files.write(handOverMark(), new byte[0]));
    }

    /** Whether this or an earlier generation has ended on purpose, and so has written a checkpoint. */
    public boolean hasEverHandedOver() throws IOException {
        return Disk.names(directory).stream().anyMatch(name -> name.endsWith(HANDED_OVER));
    }

    private Path handOverMark() {
        return directory.resolve(generation + HANDED_OVER);
    }
}
