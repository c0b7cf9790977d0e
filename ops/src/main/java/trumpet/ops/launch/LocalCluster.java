package trumpet.ops.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.DurableFiles;
import trumpet.actors.storage.Fence;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;

/**
 * The JVMs of {@code --local-nodes}, on loopback. The command that starts them is not itself a node, so any node may
 * die. As their parent process it knows for certain when one has, and tells the others, which therefore need neither a
 * majority nor Pekko's failure detector.
 */
final class LocalCluster {
    /** A line from a node; an empty one says that its process has ended. */
    private record News(Child child, String line) {}

    private static final class Child {
        final Process process;
        final PrintWriter input;
        String address = "";

        Child(Process process) {
            this.process = process;
            input = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
        }
    }

    private final RunRequest request;
    private final RunDirectory directory;
    private final Terminal terminal;
    private final List<Child> alive = new CopyOnWriteArrayList<>();
    private final BlockingQueue<News> news = new LinkedBlockingQueue<>();
    private boolean listed;

    LocalCluster(RunRequest request, Terminal terminal) {
        this.request = request;
        this.terminal = terminal;
        directory = new RunDirectory(request.directory());
    }

    /** The outcome is {@code REMOVED} if no node was left to end the run. */
    Outcome run(int threads, Termination signals) throws IOException, InterruptedException {
        try {
            for (int n = 0; n < request.minNodes(); n++) {
                start(threads);
            }
            signals.onSignal(() -> tellAll(LocalNode.STOP));
            Outcome outcome = supervise();
            // Ctrl-C reaches the nodes too, and ends those that are still starting.
            return signals.wasSignalled() && !listed && !outcome.status().endsRun()
                    ? new Outcome(Outcome.Status.STOPPED, "stopped on request, before the run had begun")
                    : outcome;
        } finally {
            for (Child child : alive) {
                child.process.destroyForcibly().waitFor();
            }
        }
    }

    private void start(int threads) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.add("-Xmx" + Runtime.getRuntime().maxMemory() / request.minNodes() / (1 << 20) + "m");
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                LocalNode.class.getName(),
                directory.root().toString(),
                Long.toString(request.launch().toEpochMilli()),
                Integer.toString(request.minNodes()),
                Integer.toString(threads)));
        Child child =
                new Child(new ProcessBuilder(command).redirectErrorStream(true).start());
        alive.add(child);
        Thread reader = new Thread(() -> {
            try {
                child.process
                        .inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.isEmpty())
                        .forEach(line -> news.add(new News(child, line)));
            } catch (UncheckedIOException killed) {
                return;
            } finally {
                news.add(new News(child, ""));
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    private Outcome supervise() throws IOException, InterruptedException {
        while (!alive.isEmpty()) {
            News next = news.poll(100, TimeUnit.MILLISECONDS);
            listIfStarted();
            if (next == null) {
                continue;
            }
            String line = next.line();
            if (line.isEmpty()) {
                alive.remove(next.child());
                if (!listed) {
                    return new Outcome(Outcome.Status.REMOVED, "a node ended before the run had begun");
                }
                tellAll(LocalNode.DEAD + next.child().address);
            } else if (line.startsWith(LocalNode.ADDRESS)) {
                next.child().address = line.substring(LocalNode.ADDRESS.length());
                if (alive.stream().noneMatch(child -> child.address.isEmpty())) {
                    tellAll(LocalNode.JOIN + alive.get(0).address);
                }
            } else if (line.startsWith(LocalNode.OUTCOME)) {
                String[] words = line.split(" ", 3);
                Outcome outcome = new Outcome(Outcome.Status.valueOf(words[1]), words[2]);
                if (outcome.status().endsRun()) {
                    return outcome;
                }
                if (outcome.status() != Outcome.Status.LEFT) {
                    terminal.err().println("warning: node " + next.child().address + ": " + outcome.message());
                }
            } else if (!line.contains("Using incubator modules")) {
                terminal.err().println(line);
            }
        }
        return new Outcome(Outcome.Status.REMOVED, "every node has died; resume the run from its last checkpoint");
    }

    /** Writes nodes.json once the run has begun on the nodes. Before that, the death of a node ends the launch. */
    private void listIfStarted() throws IOException {
        if (!listed && Fence.latest(directory.root()).belongsTo(request.launch())) {
            listed = true;
            DurableFiles.replace(
                    directory.nodes(),
                    Json.bytes(alive.stream()
                            .map(child -> new TreeMap<>(Map.of("address", child.address, "pid", child.process.pid())))
                            .toList()));
        }
    }

    private void tellAll(String line) {
        alive.forEach(child -> child.input.println(line));
    }
}
