package trumpet.ops.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.Disk;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.BadInputException;
import trumpet.ops.Version;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.casefile.ClusterFile;
import trumpet.ops.dashboard.Dashboard;
import trumpet.ops.dashboard.DashboardOptions;
import trumpet.ops.output.DirectoryOutput;
import trumpet.ops.output.RunDirectory;

/** The options that {@code run} and {@code resume} share, and the run that they lead to. */
public final class Launch {
    private static final String LAUNCH_EVENT = "trumpet ";

    @Option(names = "--local-nodes", paramLabel = "N", description = "Run on a cluster of N JVMs on this machine.")
    private @Nullable Integer localNodes;

    @Option(names = "--cluster", paramLabel = "FILE", description = "Run on the cluster that FILE describes.")
    private @Nullable Path clusterPath;

    @Mixin
    private Threads threads = new Threads();

    @Mixin
    private DashboardOptions dashboard = new DashboardOptions();

    private final Instant start = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    private @Nullable ClusterFile cluster;

    /** Checks the options, the cluster file and the memory, so that bad input is refused before anything is written. */
    public void check(CaseFile caseFile) {
        if (localNodes != null && (localNodes < 1 || localNodes > 256 || clusterPath != null)) {
            throw new BadInputException("--local-nodes takes a number from 1 to 256, and cannot go with --cluster");
        }
        threads.orShareOf(1);
        dashboard.check();
        cluster = clusterPath == null ? null : ClusterFile.trusted(clusterPath);
        MemoryCheck.require(caseFile, cluster == null ? 1 : cluster.minNodes());
    }

    /**
     * Runs the case in a directory whose launch lock the caller holds, and returns the exit status.
     *
     * @param history what to add to events.log first
     */
    public int run(CaseFile caseFile, RunDirectory directory, List<String> history, Terminal terminal)
            throws IOException, InterruptedException {
        try (Termination signals = new Termination(() -> terminal.out().println("stopping, after a checkpoint"))) {
            return terminal.report(run(caseFile, directory, history, terminal, signals));
        }
    }

    /** The build that an event names, if it is the one with which a launch begins in events.log. */
    public static Optional<String> buildOf(String event) {
        return event.startsWith(LAUNCH_EVENT) ? Optional.of(event.split(" ", 3)[1]) : Optional.empty();
    }

    private Outcome run(
            CaseFile caseFile, RunDirectory directory, List<String> history, Terminal terminal, Termination signals)
            throws IOException, InterruptedException {
        if (localNodes == null) {
            WarmUp.start(caseFile.problem());
        }
        int minNodes = cluster != null ? cluster.minNodes() : Objects.requireNonNullElse(localNodes, 1);
        RunRequest request = new RunRequest(directory.root(), caseFile.resolvedText(), start, minNodes);
        DurableFiles.replace(directory.caseFile(), request.caseText().getBytes(StandardCharsets.UTF_8));
        directory.begin(start);
        terminal.out().println("output in " + directory.root());
        DirectoryOutput output = new DirectoryOutput(request, caseFile);
        output.notice(LAUNCH_EVENT + Version.text() + " on " + Machine.description());
        history.forEach(output::notice);
        history.forEach(terminal.out()::println);
        Outcome outcome;
        try (Dashboard ignoredPage = dashboard.start(directory, caseFile.problem(), terminal.out(), terminal.err());
                ProgressFollower ignored = new ProgressFollower(request, terminal)) {
            if (cluster != null) {
                outcome = Nodes.leading(caseFile, request, threads.orShareOf(1), cluster, terminal, signals);
            } else if (localNodes != null) {
                outcome = new LocalCluster(request, terminal).run(threads.orShareOf(minNodes), signals);
            } else {
                outcome = Nodes.alone(caseFile, request, threads.orShareOf(1), terminal, signals);
            }
        }
        if (cluster == null && !outcome.status().endsRun()) {
            new DirectoryOutput(request, caseFile).abandon(outcome.message());
        }
        if (outcome.status() == Outcome.Status.STOPPED && !Disk.exists(directory.summary())) {
            // The run was stopped before a supervisor had taken it on, so nobody else writes its summary.
            new DirectoryOutput(request, caseFile).finish(outcome, null, null);
        }
        return outcome;
    }
}
