package trumpet.ops.output;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import trumpet.actors.storage.DurableFiles;

/** Writes HDF5 files that readers never see half done. */
final class Hdf5 {
    private Hdf5() {}

    static void replace(Path file, Consumer<WritableHdfFile> content) throws IOException {
        Path draft = DurableFiles.draftOf(file);
        try {
            try (WritableHdfFile open = HdfFile.write(draft)) {
                content.accept(open);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
