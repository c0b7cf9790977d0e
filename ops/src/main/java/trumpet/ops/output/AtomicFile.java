package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import trumpet.actors.storage.DurableFiles;

/** Writes a file that is too large to build in memory under another name, and renames it once it is whole. */
interface AtomicFile {
    void writeTo(Path draft) throws IOException;

    static void replace(Path file, AtomicFile content) throws IOException {
        Path draft = DurableFiles.draftOf(file);
        try {
            content.writeTo(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
