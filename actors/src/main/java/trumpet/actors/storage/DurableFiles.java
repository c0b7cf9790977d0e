package trumpet.actors.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.zip.CRC32C;

/** Writing that survives a crash, and that readers never see half done. */
public final class DurableFiles {
    private DurableFiles() {}

    /** The file has its old content or the new, whatever happens. */
    public static void replace(Path file, byte[] content) throws IOException {
        replace(file, content, true);
        sync(requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Readers see the old content or the new, but a crash of the machine may lose the file. */
    public static void replaceWithoutSync(Path file, byte[] content) throws IOException {
        replace(file, content, false);
    }

    private static void replace(Path file, byte[] content, boolean synced) throws IOException {
        // After a failed sync the kernel may have dropped the data, so each attempt writes it anew.
        Disk.retry(() -> {
            Path draft = draftOf(file);
            try {
                Files.write(draft, content);
                if (synced) {
                    force(draft);
                }
                return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        });
    }

    /** A hidden name beside the file that no other process uses. */
    public static Path draftOf(Path file) {
        return file.resolveSibling(".draft-" + UUID.randomUUID());
    }

    /** Makes the names in a directory survive a crash. */
    public static void sync(Path directory) throws IOException {
        Disk.retry(() -> force(directory));
    }

    private static Path force(Path fileOrDirectory) throws IOException {
        try (FileChannel channel = FileChannel.open(fileOrDirectory, StandardOpenOption.READ)) {
            channel.force(true);
        }
        return fileOrDirectory;
    }

    static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
