package trumpet.ops.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import trumpet.actors.Node;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.casefile.ClusterFile;

/** Runs one node in this JVM until its part is over. */
public final class Nodes {
    /** Time for the last messages to leave before the process ends. */
    private static final Duration LINGER = Duration.ofMillis(300);

    private Nodes() {}

    static Outcome alone(CaseFile caseFile, RunRequest request, int threads, Terminal terminal, Termination signals)
            throws IOException {
        try (NodeHost host = new NodeHost(caseFile, terminal.out()::println);
                Node node = Node.alone(host, threads)) {
            node.submit(request);
            signals.onSignal(node::stopRun);
            return node.outcome().join();
        }
    }

    /** The node that {@code run} or {@code resume} starts in a cluster. A signal to it stops the whole run. */
    static Outcome leading(
            CaseFile caseFile,
            RunRequest request,
            int threads,
            ClusterFile cluster,
            Terminal terminal,
            Termination signals)
            throws IOException {
        try (NodeHost host = new NodeHost(caseFile, terminal.out()::println)) {
            Node node = join(host, threads, cluster, terminal);
            node.submit(request);
            signals.onSignal(node::stopRun);
            return await(node);
        }
    }

    /**
     * The node of {@code trumpet node}. On a signal it leaves, and the run goes on without it. Returns the exit status.
     */
    public static int working(int threads, Path clusterFile, Terminal terminal) throws IOException {
        try (Termination signals =
                        new Termination(() -> terminal.out().println("leaving, after a checkpoint if need be"));
                NodeHost host = new NodeHost(null, terminal.out()::println)) {
            Node node = join(host, threads, ClusterFile.trusted(clusterFile), terminal);
            signals.onSignal(node::leave);
            return terminal.report(await(node));
        }
    }

    private static Node join(NodeHost host, int threads, ClusterFile cluster, Terminal terminal) throws IOException {
        cluster.bindWarning().ifPresent(terminal.err()::println);
        Node node = Node.inCluster(host, threads, cluster.settings());
        terminal.out().println("node " + node.address() + ", joining " + String.join(", ", cluster.seeds()));
        node.join(cluster.seeds());
        return node;
    }

    /**
     * Waits for the outcome. Only a node that goes while others stay leaves the cluster in order, since that takes
     * seconds.
     */
    static Outcome await(Node node) {
        Outcome outcome = node.outcome().join();
        if (outcome.status() == Outcome.Status.LEFT || outcome.status() == Outcome.Status.REFUSED) {
            node.close();
        } else {
            LockSupport.parkNanos(LINGER.toNanos());
        }
        return outcome;
    }
}
