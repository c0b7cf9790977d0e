package trumpet.actors.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import trumpet.proto.Stored;

/** One node's file of a checkpoint. Its patches append to it from their own threads, as each passes the step. */
public final class PartFile implements AutoCloseable {
    private final int part;
    private final FileChannel channel;
    private final AtomicLong end = new AtomicLong();

    public PartFile(Path checkpoint, int part) throws IOException {
        this.part = part;
        Files.createDirectories(checkpoint);
        channel = FileChannel.open(path(checkpoint, part), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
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

    public void sync() throws IOException {
        channel.force(true);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    public static Stored.Elements read(Path checkpoint, Stored.Extent extent) throws IOException {
        Path file = path(checkpoint, extent.getPart());
        ByteBuffer bytes = ByteBuffer.allocate(extent.getLength());
        try (FileChannel in = FileChannel.open(file, StandardOpenOption.READ)) {
            while (bytes.hasRemaining()) {
                if (in.read(bytes, extent.getOffset() + bytes.position()) < 0) {
                    throw new DamagedCheckpointException(file, "is cut short");
                }
            }
        } catch (NoSuchFileException e) {
            throw new DamagedCheckpointException(file, "is missing");
        }
        if (DurableFiles.checksum(bytes.array(), extent.getLength()) != extent.getCrc32C()) {
            throw new DamagedCheckpointException(file, "fails its checksum");
        }
        return Stored.Elements.parseFrom(bytes.array());
    }
}
