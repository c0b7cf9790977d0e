package trumpet.ops;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trumpet.actors.storage.Fence;
import trumpet.ops.output.Json;

/**
 * Nodes in JVMs of their own, which know of each other only through Pekko. Each reaches the run through a link in its
 * own working directory, which stands for its mount of the shared file system. That takes Linux's /proc.
 */
final class RealCluster implements AutoCloseable {
    private static final String RUN_AS_MOUNTED = "/proc/self/cwd/mount/run";

    final Path run;
    final int size;
    private final Path directory;
    private final Network network;
    private final List<String> options;
    private final Map<Integer, Jvm> nodes = new HashMap<>();
    private int launcher = -1;
    private int starts;

    RealCluster(Path directory, Network network, int size, List<String> options) throws IOException {
        assumeTrue(Files.exists(Path.of("/proc/self/cwd")), "the mounts of the nodes need Linux");
        this.directory = directory;
        this.network = network;
        this.size = size;
        this.options = options;
        run = Files.createDirectories(directory.resolve("shared")).resolve("run");
        for (int host = 0; host < size; host++) {
            Files.createDirectory(home(host));
            mount(host, true);
        }
    }

    private Path home(int host) {
        return directory.resolve("host" + host);
    }

    void mount(int host, boolean mounted) throws IOException {
        Files.deleteIfExists(home(host).resolve("mount"));
        if (mounted) {
            Files.createSymbolicLink(home(host).resolve("mount"), directory.resolve("shared"));
        }
    }

    /** Starts a run without end, so that no test depends on how fast the machine is. */
    void run(int host, Path caseFile) throws IOException {
        launcher = host;
        start(
                host,
                "run",
                caseFile,
                "--out",
                RUN_AS_MOUNTED,
                "--set",
                "time.end=1e6",
                "--set",
                "checkpoint.wall-every=1s");
    }

    void resume(int host) throws IOException {
        launcher = host;
        start(host, "resume", RUN_AS_MOUNTED);
    }

    void startWorker(int host) throws IOException {
        launcher = host == launcher ? -1 : launcher;
        start(host, "node");
    }

    private void start(int host, Object... command) throws IOException {
        String[] address = network.address(host).split(":");
        String seeds = IntStream.range(0, size)
                .mapToObj(n -> "\"" + network.address(n) + "\"")
                .collect(Collectors.joining(","));
        Path file = Files.writeString(
                home(host).resolve("cluster.conf"),
                "cluster { host = \"" + address[0] + "\", port = " + address[1] + ", seeds = [" + seeds
                        + "], min-nodes = " + size + ", join-timeout = 10m, allow-unencrypted = true }");
        List<String> wrapper = new ArrayList<>(network.wrapper(host));
        wrapper.addAll(List.of("env", "-C", home(host).toString()));
        List<String> own = new ArrayList<>(options);
        own.add("-Dtrumpet.faults.seed=" + starts);
        List<Object> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--cluster", file, "--threads", 1));
        if (host == launcher) {
            arguments.addAll(List.of("--dashboard", 0));
        }
        nodes.put(host, Jvm.start(home(host).resolve("log" + starts++), wrapper, own, arguments.toArray()));
    }

    Jvm node(int host) {
        return requireNonNull(nodes.get(host));
    }

    private boolean isAlive(int host) {
        return nodes.containsKey(host) && node(host).process().isAlive();
    }

    /** The host of the {@code run} or {@code resume} command, while that lives. */
    OptionalInt launcher() {
        return isAlive(launcher) ? OptionalInt.of(launcher) : OptionalInt.empty();
    }

    /** Starts a worker on each host that has no process, and waits until all work together. */
    void fill() throws IOException {
        int known = generations().size();
        boolean started = false;
        for (int host = 0; host < size; host++) {
            if (!isAlive(host)) {
                startWorker(host);
                started = true;
            }
        }
        if (started) {
            awaitGeneration(known, size);
        }
        awaitCheckpoint();
    }

    /** The line of events.log with which each generation began to step. */
    List<String> generations() {
        return events().lines().filter(line -> line.contains("supervised by")).toList();
    }

    String events() {
        return Cli.text(run.resolve("events.log"));
    }

    /** Waits for a generation of so many nodes after those that are known. */
    void awaitGeneration(int known, int count) {
        await(
                count + " nodes",
                () -> generations().stream().skip(known).anyMatch(line -> line.contains("on " + count + " node")));
    }

    void awaitCheckpoint() {
        List<Path> known = Cli.checkpoints(run);
        await("a checkpoint", () -> !known.containsAll(Cli.checkpoints(run)));
    }

    /** Gives up at once, with the events, if the run has ended. */
    void await(String what, BooleanSupplier condition) {
        Cli.await(what, () -> {
            assertThat(nodes.keySet()).as(this::events).anyMatch(this::isAlive);
            return condition.getAsBoolean();
        });
    }

    int supervisor() {
        List<String> lines = generations();
        return IntStream.range(0, size)
                .filter(host -> lines.get(lines.size() - 1).endsWith(network.address(host)))
                .findFirst()
                .orElseThrow();
    }

    /** A host that has patches, and so writes checkpoints. A small mesh may leave one without any. */
    int hostOfPatch(Random random) throws IOException {
        long step = Cli.status(run).orElseThrow().step();
        await(
                "a status of these nodes",
                () -> Cli.status(run)
                        .filter(status -> status.nodes().size() == size && status.step() > step + 3)
                        .isPresent());
        JsonArray owners = Json.read(run.resolve("patches.json"), JsonObject.class)
                .orElseThrow()
                .getAsJsonArray("node");
        int owner = owners.get(random.nextInt(owners.size())).getAsInt();
        String address = Cli.status(run).orElseThrow().nodes().get(owner).address();
        return IntStream.range(0, size)
                .filter(host -> network.address(host).equals(address))
                .findFirst()
                .orElseThrow();
    }

    /** status.json follows a new generation within a second or so. */
    int recoveries() {
        Cli.await(
                "the status of the last generation",
                () -> Cli.status(run).orElseThrow().recoveries() == countedRecoveries());
        return countedRecoveries();
    }

    int countedRecoveries() {
        try {
            return Fence.latest(run).recoveries();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void assertExit(int host, int status, String message) {
        Jvm node = node(host);
        assertThat(node.exitStatus()).as(() -> Cli.text(node.log())).isEqualTo(status);
        assertThat(Cli.text(node.log())).contains(message);
    }

    @Override
    public void close() {
        nodes.values().forEach(Jvm::close);
    }
}
