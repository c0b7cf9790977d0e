package trumpet.actors.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import trumpet.proto.Stored;

/** The file whose presence makes a checkpoint exist: the format number, the manifest, and a checksum of both. */
final class ManifestFile {
    static final String NAME = "manifest.pb";

    /** Format 2 adds the names of the variables and the settings. */
    private static final int FORMAT = 2;

    private ManifestFile() {}

    static void write(Path checkpoint, Stored.Manifest manifest) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(manifest.getSerializedSize() + 2 * Integer.BYTES)
                .putInt(FORMAT)
                .put(manifest.toByteArray());
        bytes.putInt(DurableFiles.checksum(bytes.array(), bytes.position()));
        DurableFiles.replace(checkpoint.resolve(NAME), bytes.array());
    }

    static Stored.Manifest read(Path checkpoint) throws IOException {
        Path file = checkpoint.resolve(NAME);
        byte[] content = Disk.retry(() -> Files.readAllBytes(file));
        ByteBuffer bytes = ByteBuffer.wrap(content);
        int checked = content.length - Integer.BYTES;
        if (checked < Integer.BYTES || bytes.getInt(checked) != DurableFiles.checksum(content, checked)) {
            throw new DamagedCheckpointException(file, "fails its checksum");
        }
        int format = bytes.getInt();
        if (format > FORMAT) {
            throw new IOException(file + " has format " + format + ", which a later version of Trumpet wrote");
        }
        return Stored.Manifest.parseFrom(bytes.limit(checked));
    }
}
