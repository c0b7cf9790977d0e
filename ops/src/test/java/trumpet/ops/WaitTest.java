package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.actors.Node;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.ClusterSettings;
import trumpet.scheme.exchange.BoundaryData;

/** Every wait ends, or says what it waits for. */
class WaitTest {
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

    @TempDir
    Path directory;

    private Path clusterFile(String keys) throws IOException {
        Network network = Network.loopback(1);
        return Files.writeString(
                directory.resolve("cluster.conf"),
                "cluster { seeds = [\"" + network.address(0) + "\"], " + keys + " }");
    }

    private Jvm start(List<String> options, Object... arguments) throws IOException {
        return Jvm.start(directory.resolve("log"), List.of("env", "--default-signal=INT"), options, arguments);
    }

    private Outcome waitForTwoNodes(Duration joinTimeout, String wallLimit) throws IOException {
        TestHost host = new TestHost(Cli.TINY, directory, 2, "time.wall-limit=" + wallLimit);
        ClusterSettings settings =
                new ClusterSettings("127.0.0.1", "127.0.0.1", List.of(0), "", 2, joinTimeout, Optional.empty());
        try (Node node = Node.inCluster(host, 1, settings)) {
            node.join(List.of(node.address()));
            node.submit(host.request);
            return node.outcome().join();
        }
    }

    @Test
    void aRunThatLacksNodesSaysSoAndEndsAtTheJoinTimeout() throws IOException {
        Outcome outcome = waitForTwoNodes(Duration.ofSeconds(4), "never");
        assertThat(outcome.status()).isEqualTo(Outcome.Status.FAILED);
        assertThat(outcome.message()).contains("cluster.join-timeout", "2 nodes");
        assertThat(Cli.text(directory.resolve("events.log"))).contains("waiting for 2 nodes", "of which 1 joined");
    }

    @Test
    void aRunThatLacksNodesStopsAtTheWallLimit() throws IOException {
        Outcome outcome = waitForTwoNodes(Duration.ofHours(1), "1ms");
        assertThat(outcome.status()).isEqualTo(Outcome.Status.STOPPED);
        assertThat(outcome.message()).contains("wall-time limit", "waiting for 2 nodes");
    }

    @Tag("long")
    @Test
    void ctrlCEndsACommandThatNoSeedAnswers() throws Exception {
        Path run = directory.resolve("run");
        Path file = clusterFile(
                "join-timeout = 1h, port = " + Network.loopback(1).address(0).replaceFirst(".*:", ""));
        try (Jvm command = start(QUICK_START, "run", Cli.TINY, "--out", run, "--dashboard", 0, "--cluster", file)) {
            Cli.await("the attempt", () -> Cli.text(command.log()).contains("joining"));
            command.signal("INT");
            assertThat(command.exitStatus()).as(Cli.text(command.log())).isZero();
        }
        assertThat(Cli.summary(run).get("status").getAsString()).isEqualTo("stopped");
    }

    @Tag("long")
    @Test
    void anIdleWorkerSaysSoAndLeavesOnASignal() throws Exception {
        try (Jvm worker = start(QUICK_START, "node", "--cluster", clusterFile(""))) {
            Cli.await("its word", () -> Cli.text(worker.log()).contains("waiting for a run"));
            worker.signal("TERM");
            assertThat(worker.exitStatus()).as(Cli.text(worker.log())).isZero();
        }
    }

    /** A terminal sends Ctrl-C to the whole group of processes. */
    @Tag("long")
    @Test
    void ctrlCStopsLocalNodesWhoseHeapsAddUpToTheCommands() throws Exception {
        Path run = directory.resolve("run");
        try (Jvm command = start(
                QUICK_START,
                "run",
                Cli.TINY,
                "--out",
                run,
                "--dashboard",
                0,
                "--local-nodes",
                2,
                "--set",
                "time.end=1e6")) {
            Cli.awaitProgress(run, 2);
            assertThat(Cli.status(run).orElseThrow().nodes().stream()
                            .mapToLong(RunOutput.Vitals::heapBytes)
                            .sum())
                    .isLessThanOrEqualTo(2L << 30);
            for (ProcessHandle node : command.process().children().toList()) {
                Jvm.signal(node, "INT");
            }
            command.signal("INT");
            assertThat(command.exitStatus()).as(Cli.text(command.log())).isZero();
        }
        assertThat(Cli.summary(run).get("recoveries").getAsInt()).isZero();
        Cli.assertMatchesUnbrokenRun(run, Cli.TINY);
    }

    @Tag("long")
    @Test
    void aProcessorWithoutFmaIsNamedAsTheCauseOfASlowRun() throws IOException {
        List<String> options = List.of("-XX:TieredStopAtLevel=1", "-XX:-UseFMA");
        try (Jvm command = start(options, "run", Cli.TINY, "--out", directory.resolve("run"), "--dashboard", 0)) {
            Cli.await("the warning", () -> Cli.text(command.log()).contains("no fused multiply-add"));
        }
        assertThat(Cli.text(directory.resolve("run/events.log"))).contains("warning", "FMA");
    }

    @Test
    void aFatalErrorOnAThreadOfPekkoEndsTheNodeAndNotTheJvm() throws IOException {
        AtomicBoolean thrown = new AtomicBoolean();
        Outcome outcome = new TestHost(Cli.TINY, directory, 1, "time.end=1e6") {
            @Override
            public void carry(BoundaryData boundaryData, Runnable delivery) {
                if (!thrown.getAndSet(true)) {
                    Thread thread = Thread.currentThread();
                    thread.getUncaughtExceptionHandler().uncaughtException(thread, new InternalError("on purpose"));
                }
                delivery.run();
            }
        }.runAlone(1);
        assertThat(outcome.message()).contains("fatal error");
    }

    @Test
    void aCaseLargerThanAFrameOfArteryReachesItsSupervisor() throws IOException {
        TestHost host = new TestHost(Cli.TINY, directory, 2, "time.end=0");
        try (Node first = Node.inCluster(host, 1, ClusterSettings.onLoopback());
                Node second = Node.inCluster(host, 1, ClusterSettings.onLoopback())) {
            first.join(List.of(first.address()));
            second.join(List.of(first.address()));
            second.submit(
                    new RunRequest(directory, host.request.caseText() + " ".repeat(1 << 19), host.request.launch(), 2));
            assertThat(second.outcome().join().status()).isEqualTo(Outcome.Status.FINISHED);
        }
    }
}
