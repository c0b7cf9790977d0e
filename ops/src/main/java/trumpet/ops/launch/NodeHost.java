package trumpet.ops.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Host;
import trumpet.actors.RunOutput;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.ops.Version;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.casefile.CaseSettings;
import trumpet.ops.output.DirectoryOutput;
import trumpet.ops.output.RunDirectory;

/** Gives a node the case and the output of its run, and holds the run directory's lock while the node takes part. */
final class NodeHost implements Host, AutoCloseable {
    private final Consumer<String> user;

    /**
     * Guards {@code lock}. This object's own monitor is held while the initial data are solved for, and the node must
     * be able to join a run meanwhile.
     */
    private final Object entry = new Object();

    private @Nullable CaseFile caseFile;
    private volatile @Nullable FileChannel lock;

    /** Pass the case if this process has read it already, which saves solving for the initial data again. */
    NodeHost(@Nullable CaseFile caseFile, Consumer<String> user) {
        this.user = user;
        this.caseFile = caseFile;
    }

    @Override
    public String version() {
        return Version.text();
    }

    @Override
    public void enter(RunRequest request) throws IOException {
        RunDirectory directory = new RunDirectory(request.directory());
        directory.probe(request.launch());
        synchronized (entry) {
            if (lock == null) {
                lock = directory.lockForNode();
            }
        }
    }

    @Override
    public void tell(String text) {
        user.accept(text);
    }

    @Override
    public RunPlan plan(RunRequest request) {
        return open(request).plan();
    }

    @Override
    public Map<String, String> settings(RunRequest request) {
        return CaseSettings.of(request.caseText());
    }

    @Override
    public RunOutput output(RunRequest request) {
        return new DirectoryOutput(request, open(request));
    }

    private synchronized CaseFile open(RunRequest request) {
        if (caseFile == null) {
            caseFile = CaseFile.parse(request.caseText());
        }
        return caseFile;
    }

    @Override
    public void close() throws IOException {
        FileChannel held = lock;
        if (held != null) {
            held.close();
        }
    }
}
