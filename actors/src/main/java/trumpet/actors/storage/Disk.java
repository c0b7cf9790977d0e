package trumpet.actors.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * File operations for a shared file system, which has passing errors and stale caches. {@link Files#exists} and its kin
 * answer "no" on any error; here only "no such file" means absent.
 */
public final class Disk {
    /** An operation that can safely be done twice. */
    public interface Operation<T> {
        T run() throws IOException;
    }

    private static final Duration PATIENCE = Duration.ofMillis(Long.getLong("trumpet.io-patience-ms", 10_000));
    private static final long FIRST_PAUSE_NANOS = 10_000_000;

    /**
     * Java tells these errors apart only by their messages. If those are not in English, the operation is retried in
     * vain before it fails.
     */
    private static final Pattern FULL = Pattern.compile("No space left|quota exceeded");

    private static final Pattern LASTING = Pattern.compile("(Not|Is) a directory|Read-only|not permitted|too long");

    private Disk() {}

    /** Repeats the operation, with growing pauses, while its error may pass. */
    public static <T> T retry(Operation<T> operation) throws IOException {
        long left = PATIENCE.toNanos();
        for (long pause = FIRST_PAUSE_NANOS; ; pause *= 2) {
            try {
                return operation.run();
            } catch (IOException e) {
                if (left <= 0 || !mayPass(e)) {
                    throw e;
                }
            }
            LockSupport.parkNanos(Math.min(pause, left));
            left -= pause;
        }
    }

    private static boolean mayPass(IOException e) {
        return !(e instanceof NoSuchFileException
                || e instanceof FileAlreadyExistsException
                || e instanceof AccessDeniedException
                || e instanceof NotDirectoryException
                || isFull(e)
                || LASTING.matcher(String.valueOf(e.getMessage())).find());
    }

    public static boolean isFull(IOException e) {
        return FULL.matcher(String.valueOf(e.getMessage())).find();
    }

    /**
     * NFS caches for a minute that a file was absent. Listing its directory clears that, so an absence is confirmed by
     * a listing.
     */
    public static boolean exists(Path file) throws IOException {
        try {
            retry(() -> Files.readAttributes(file, BasicFileAttributes.class));
            return true;
        } catch (NoSuchFileException e) {
            return isListed(file);
        }
    }

    private static boolean isListed(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        return parent != null && names(parent).contains(file.getFileName().toString());
    }

    /** The names in a directory, in order. One that does not exist has none. */
    public static List<String> names(Path directory) throws IOException {
        return ifPresent(directory, () -> {
                    try (Stream<Path> entries = Files.list(directory)) {
                        return entries.map(entry -> entry.getFileName().toString())
                                .sorted()
                                .toList();
                    } catch (UncheckedIOException e) {
                        throw requireNonNull(e.getCause());
                    }
                })
                .orElse(List.of());
    }

    /** Empty if the file does not exist. */
    public static Optional<byte[]> read(Path file) throws IOException {
        return ifPresent(file, () -> Files.readAllBytes(file));
    }

    /** The result of an operation on a file, or nothing if its directory confirms that there is no such file. */
    public static <T> Optional<T> ifPresent(Path file, Operation<T> operation) throws IOException {
        try {
            return Optional.of(retry(operation));
        } catch (NoSuchFileException e) {
            return isListed(file) ? Optional.of(retry(operation)) : Optional.empty();
        }
    }

    /** Fewer bytes than asked for if the file ends early. */
    public static byte[] readAt(FileChannel file, long offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            if (file.read(rest, offset + rest.position()) < 0) {
                return Arrays.copyOf(bytes, rest.position());
            }
        }
        return bytes;
    }

    public static void delete(Path file) throws IOException {
        retry(() -> Files.deleteIfExists(file));
    }

    /**
     * Makes a directory if need be, but never its parent: where a mount has gone, that would begin a second run
     * directory on the node's own disk.
     */
    public static Path directory(Path directory) throws IOException {
        try {
            return retry(() -> Files.createDirectory(directory));
        } catch (FileAlreadyExistsException e) {
            return directory;
        }
    }

    /** Some file system errors have only a path for their message. */
    public static String describe(IOException e) {
        return e instanceof FileSystemException error && error.getReason() == null
                ? e.toString()
                : String.valueOf(e.getMessage());
    }
}
