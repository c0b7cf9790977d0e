package trumpet.actors.storage;

import java.io.IOException;
import java.nio.file.Path;

/** A checkpoint's files are not as they were written. */
public final class DamagedCheckpointException extends IOException {
    private static final long serialVersionUID = 1;

    DamagedCheckpointException(Path file, String fault) {
        super(file + " " + fault);
    }
}
