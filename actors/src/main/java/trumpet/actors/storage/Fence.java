package trumpet.actors.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.stream.Stream;
import trumpet.proto.Stored;

/**
 * The right of one generation to write the run directory. Each start, roll-back or change of nodes claims the next
 * number by creating its file, and so tells every earlier supervisor that it is stale.
 */
public final class Fence {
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
        Path directory = Files.createDirectories(runDirectory.resolve(".generations"));
        long generation;
        try (Stream<Path> files = Files.list(directory)) {
            generation = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\d+"))
                    .mapToLong(Long::parseLong)
                    .max()
                    .orElse(0);
        }
        byte[] content =
                generation == 0 ? new byte[0] : Files.readAllBytes(directory.resolve(Long.toString(generation)));
        return new Fence(directory, generation, Stored.GenerationMark.parseFrom(content));
    }

    /** Claims the next generation. It is a recovery if this one belongs to the same launch and broke off. */
    public Fence next(Instant launch) throws IOException {
        boolean recovery = belongsTo(launch) && !Files.exists(handOverMark());
        Stored.GenerationMark next = Stored.GenerationMark.newBuilder()
                .setLaunch(launch.toEpochMilli())
                .setRecoveries(recoveries() + (recovery ? 1 : 0))
                .build();
        Files.write(
                directory.resolve(Long.toString(generation + 1)), next.toByteArray(), StandardOpenOption.CREATE_NEW);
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

    public boolean isCurrent() {
        return !Files.exists(directory.resolve(Long.toString(generation + 1)));
    }

    /** Notes that this generation ends on purpose, with no work lost. */
    public void handOver() throws IOException {
        Files.write(handOverMark(), new byte[0]);
    }

    private Path handOverMark() {
        return directory.resolve(generation + ".complete");
    }
}
