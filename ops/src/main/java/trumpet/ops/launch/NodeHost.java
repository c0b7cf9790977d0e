package trumpet.ops.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Host;
import trumpet.actors.RunOutput;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.ops.Version;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.DirectoryOutput;
import trumpet.ops.output.RunDirectory;

/** Serves a node with the case and the directory of its run, and holds that directory's lock meanwhile. */
final class NodeHost implements Host, AutoCloseable {
    private @Nullable CaseFile caseFile;
    private @Nullable FileChannel lock;

    /** A host that has read the case already need not solve for the initial data again. */
    NodeHost(@Nullable CaseFile caseFile) {
        this.caseFile = caseFile;
    }

    @Override
    public String version() {
        return Version.text();
    }

    @Override
    public RunPlan plan(RunRequest request) {
        return open(request).plan();
    }

    @Override
    public RunOutput output(RunRequest request) {
        return new DirectoryOutput(request, open(request));
    }

    private synchronized CaseFile open(RunRequest request) {
        if (lock == null) {
            try {
                lock = new RunDirectory(request.directory()).lockForNode();
            } catch (IOException e) {
                throw new UncheckedIOException(new IOException(
                        "every node must see " + request.directory() + " on a shared file system (" + e + ")", e));
            }
        }
        if (caseFile == null) {
            caseFile = CaseFile.parse(request.caseText());
        }
        return caseFile;
    }

    @Override
    public synchronized void close() throws IOException {
        if (lock != null) {
            lock.close();
        }
    }
}
