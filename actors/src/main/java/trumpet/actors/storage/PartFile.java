package trumpet.actors.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import trumpet.proto.Stored;

/** One node's file of a checkpoint. Its patches append to it from their own threads, as each passes the step. */
public final class PartFile implements AutoCloseable {
    private final int part;
    private final FileChannel channel;
    private final AtomicLong end = new AtomicLong();

    public PartFile(Path checkpoint, int part) throws IOException {
        this.part = part;
        Disk.directory(requireNonNull(checkpoint.getParent()));
        Path file = path(Disk.directory(checkpoint), part);
        channel = Disk.retry(() -> FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    }

    private static Path path(Path checkpoint, int part) {
        return checkpoint.resolve("part-" + part + ".bin");
    }

    public Stored.Extent append(int patch, Stored.Elements elements) throws IOException {
        byte[] bytes = elements.toByteArray();
        long offset = end.getAndAdd(bytes.length);
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            channel.write(rest, offset + rest.position());
        }
        return Stored.Extent.newBuilder()
                .setPatch(patch)
                .setPart(part)
                .setOffset(offset)
                .setLength(bytes.length)
                .setCrc32C(DurableFiles.checksum(bytes, bytes.length))
                .build();
    }

    /** Neither this nor a write is retried: after an error the kernel may have dropped earlier writes. */
    public void sync() throws IOException {
        channel.force(true);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    public static Stored.Elements read(Path checkpoint, Stored.Extent extent) throws IOException {
        Path file = path(checkpoint, extent.getPart());
        byte[] bytes = Disk.ifPresent(file, () -> bytesOf(file, extent))
                .orElseThrow(() -> new DamagedCheckpointException(file, "is missing", extent));
        if (bytes.length < extent.getLength()) {
            throw new DamagedCheckpointException(file, "is cut short", extent);
        }
        if (DurableFiles.checksum(bytes, bytes.length) != extent.getCrc32C()) {
            throw new DamagedCheckpointException(file, "fails its checksum", extent);
        }
        return Stored.Elements.parseFrom(bytes);
    }

    private static byte[] bytesOf(Path file, Stored.Extent extent) throws IOException {
        try (FileChannel in = FileChannel.open(file, StandardOpenOption.READ)) {
            return Disk.readAt(in, extent.getOffset(), extent.getLength());
        }
    }

    /** The first part that is missing or shorter than its extents say. */
    static Optional<Path> firstIncomplete(Path checkpoint, List<Stored.Extent> extents) throws IOException {
        Map<Integer, Long> lengths = new TreeMap<>();
        extents.forEach(extent -> lengths.merge(extent.getPart(), extent.getOffset() + extent.getLength(), Math::max));
        for (Map.Entry<Integer, Long> length : lengths.entrySet()) {
            Path file = path(checkpoint, length.getKey());
            if (Disk.ifPresent(file, () -> size(file)).orElse(-1L) < length.getValue()) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** NFS renews a file's size only when it is opened. */
    private static long size(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file, StandardOpenOption.READ)) {
            return in.size();
        }
    }
}
