package trumpet.ops;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import trumpet.actors.storage.Disk;

/** Counts the bytes that an operation reads from files, as Linux does for each thread. */
public final class BytesRead {
    private static final Path COUNTERS = Path.of("/proc/thread-self/io");

    private BytesRead() {}

    public static long by(Disk.Operation<?> operation) throws IOException {
        assumeTrue(Files.isReadable(COUNTERS), "this system does not count a thread's reads");
        long before = soFar();
        operation.run();
        return soFar() - before;
    }

    private static long soFar() throws IOException {
        return Long.parseLong(Files.readAllLines(COUNTERS).get(0).replace("rchar: ", ""));
    }
}
