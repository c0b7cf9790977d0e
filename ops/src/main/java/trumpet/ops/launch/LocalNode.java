package trumpet.ops.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import trumpet.actors.Node;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.ClusterSettings;
import trumpet.actors.storage.Disk;
import trumpet.ops.output.RunDirectory;

/**
 * The main class of a JVM that {@link LocalCluster} starts. The two talk in lines over its standard streams, and it
 * ends at once when its input closes, so that it never outlives the launcher.
 */
public final class LocalNode {
    static final String ADDRESS = "address ";
    static final String OUTCOME = "outcome ";
    static final String JOIN = "join ";
    static final String DEAD = "dead ";
    static final String STOP = "stop";

    private LocalNode() {}

    /** The arguments are the run directory, the launch time, the number of nodes and the number of threads. */
    public static void main(String[] arguments) throws IOException {
        RunDirectory directory = new RunDirectory(Path.of(arguments[0]));
        RunRequest request = new RunRequest(
                directory.root(),
                Disk.retry(() -> Files.readString(directory.caseFile())),
                Instant.ofEpochMilli(Long.parseLong(arguments[1])),
                Integer.parseInt(arguments[2]));
        Node node = Node.inCluster(
                new NodeHost(null, System.out::println), Integer.parseInt(arguments[3]), ClusterSettings.onLoopback());
        node.submit(request);
        System.out.println(ADDRESS + node.address());
        new Thread(() -> obey(node)).start();
        try (Termination ignored = new Termination(node::leave)) {
            Outcome outcome = Nodes.await(node);
            System.out.println(
                    OUTCOME + outcome.status() + " " + outcome.message().replace('\n', ' '));
        }
        Termination.exit(0);
    }

    private static void obey(Node node) {
        try {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(line -> {
                        if (line.startsWith(JOIN)) {
                            node.join(List.of(line.substring(JOIN.length())));
                        } else if (line.startsWith(DEAD)) {
                            node.declareDead(line.substring(DEAD.length()));
                        } else {
                            node.stopRun();
                        }
                    });
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
