package trumpet.actors.storage;

import java.io.IOException;
import java.nio.file.Path;
import trumpet.proto.Stored;

/** A checkpoint's files are not as they were written. */
public final class DamagedCheckpointException extends IOException {
    private static final long serialVersionUID = 1;

    private final Stored.Extent extent;

    DamagedCheckpointException(Path file, String fault) {
        this(file, fault, Stored.Extent.getDefaultInstance());
    }

    DamagedCheckpointException(Path file, String fault, Stored.Extent extent) {
        super(file + " " + fault);
        this.extent = extent;
    }

    /** The record that could not be read, if the damage is in a part. */
    public Stored.Extent extent() {
        return extent;
    }
}
