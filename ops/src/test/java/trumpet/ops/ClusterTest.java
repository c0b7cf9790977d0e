package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.actors.Host;
import trumpet.actors.Node;
import trumpet.actors.Outcome;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.ClusterSettings;
import trumpet.actors.storage.Fence;
import trumpet.ops.casefile.ClusterFile;
import trumpet.ops.output.Json;

/** Clusters on loopback. Their runs have no end, so that no test depends on how fast the machine is. */
class ClusterTest {
    private static final String ENDLESS = "time.end=1e6";

    @TempDir
    Path directory;

    private final List<Node> nodes = new ArrayList<>();

    @AfterEach
    void closeNodes() {
        Stream.of("drop", "delay").forEach(key -> System.clearProperty("trumpet.faults." + key));
        ConfigFactory.invalidateCaches();
        // The supervisor's node goes last, so that nobody waits for a successor that has left too.
        Collections.reverse(nodes);
        nodes.forEach(Node::close);
    }

    private Node join(Host host, ClusterSettings settings) throws IOException {
        Node node = Node.inCluster(host, 1, settings);
        nodes.add(node);
        node.join(List.of(nodes.get(0).address()));
        return node;
    }

    @Test
    void realNodesSurviveTheDeathOfTheirSupervisorAndStopOnASignal() throws Exception {
        Path run = directory.resolve("run");
        List<ProcessHandle> members;
        try (Jvm launcher = Jvm.start(
                directory.resolve("log"),
                List.of(),
                List.of(),
                "run",
                Cli.PULSE,
                "--out",
                run,
                "--dashboard",
                0,
                "--local-nodes",
                3,
                "--set",
                ENDLESS)) {
            Cli.await(
                    "a checkpoint",
                    () -> Files.exists(run.resolve("nodes.json"))
                            && !Cli.checkpoints(run).isEmpty());
            JsonArray listed =
                    Json.read(run.resolve("nodes.json"), JsonArray.class).orElseThrow();
            members = listed.asList().stream()
                    .map(node -> ProcessHandle.of(
                                    node.getAsJsonObject().get("pid").getAsLong())
                            .orElseThrow())
                    .toList();
            assertThat(Cli.text(run.resolve("events.log")))
                    .contains("on 3 nodes, supervised by "
                            + listed.get(0).getAsJsonObject().get("address").getAsString());
            assertThat(Cli.execute("resume", run).err()).contains("in use");
            members.get(0).destroyForcibly();
            Cli.awaitProgress(run, 2);
            String dashboard = Cli.text(launcher.log())
                    .lines()
                    .filter(line -> line.startsWith("dashboard at "))
                    .findFirst()
                    .orElseThrow()
                    .substring(13);
            assertThat(Cli.get(dashboard + "metrics").body()).contains("trumpet_nodes 2.0");
            launcher.process().destroy();
            assertThat(launcher.exitStatus()).as(Cli.text(launcher.log())).isZero();
        }
        assertThat(members).noneMatch(ProcessHandle::isAlive);
        assertThat(Cli.summary(run).get("status").getAsString()).isEqualTo("stopped");
        assertThat(Cli.summary(run).get("recoveries").getAsInt()).isPositive();
        Cli.assertMatchesUnbrokenRun(run, Cli.PULSE);
    }

    @Test
    void nodesJoinAndLeaveMidRunOverLinksThatLoseAndDelay() throws IOException {
        System.setProperty("trumpet.faults.drop", "0.02");
        System.setProperty("trumpet.faults.delay", "5ms");
        ConfigFactory.invalidateCaches();
        Path run = directory.resolve("run");
        TestHost host = new TestHost(Cli.PULSE, run, 2, ENDLESS);
        Node first = join(host, ClusterSettings.onLoopback());
        Node second = join(host, ClusterSettings.onLoopback());
        second.submit(host.request);
        Cli.awaitProgress(run, 2);
        join(host, ClusterSettings.onLoopback());
        Cli.awaitProgress(run, 3);
        first.leave();
        assertThat(first.outcome().join().status()).isEqualTo(Outcome.Status.LEFT);
        first.close();
        Cli.awaitProgress(run, 2);
        second.stopRun();
        assertThat(nodes.get(2).outcome().join().status()).isEqualTo(Outcome.Status.STOPPED);
        assertThat(Cli.summary(run).get("recoveries").getAsInt()).isZero();
        Cli.assertMatchesUnbrokenRun(run, Cli.PULSE);
    }

    @Test
    void aLimitedBlastIsTheSameOnThreeNodesAndAcrossAResume() throws IOException {
        Path blast = Cli.RESOURCES.resolve("small-blast.conf");
        Path run = directory.resolve("run");
        TestHost host = new TestHost(blast, run, 3, "time.end=0.05");
        join(host, ClusterSettings.onLoopback());
        join(host, ClusterSettings.onLoopback());
        join(host, ClusterSettings.onLoopback()).submit(host.request);
        assertThat(nodes.get(0).outcome().join().status()).isEqualTo(Outcome.Status.FINISHED);
        Cli.succeed("resume", run, "--set", "time.end=0.1");
        Cli.succeed("run", blast, "--out", directory.resolve("alone"));
        Cli.assertSameResults(run, directory.resolve("alone"));
        assertThat(Cli.summary(run).get("recomputed_updates").getAsLong()).isPositive();
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void movingZonesAreTheSameOnThreeNodesOverLinksThatLoseAndDelay(int regridEvery) throws IOException {
        System.setProperty("trumpet.faults.drop", "0.002");
        System.setProperty("trumpet.faults.delay", "5ms");
        ConfigFactory.invalidateCaches();
        DriftingZones host = new DriftingZones(directory, 3, 0.4, regridEvery);
        join(host, ClusterSettings.onLoopback());
        join(host, ClusterSettings.onLoopback());
        join(host, ClusterSettings.onLoopback()).submit(host.request);
        assertThat(nodes.get(0).outcome().join().status()).isEqualTo(Outcome.Status.FINISHED);
        host.assertMatchesSerialRun(0);
    }

    private Path clusterFile(String name, String seed) throws IOException, InterruptedException {
        Process script = new ProcessBuilder(
                        "bash",
                        Cli.ROOT.resolve("ops/make-certificates").toString(),
                        directory.resolve(name).toString(),
                        "127.0.0.1")
                .start();
        assertThat(script.waitFor()).isZero();
        return Files.writeString(
                directory.resolve(name + ".conf"),
                "cluster { seeds = [\"" + seed + "\"], tls.directory = " + name + " }");
    }

    @Test
    void aClusterWithTlsTurnsAwayStrangersAndOtherVersions() throws Exception {
        Path run = directory.resolve("run");
        TestHost host = new TestHost(Cli.BINARY, run, 2);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path ours = clusterFile("ours", "127.0.0.1:" + port);
        ClusterSettings trusted = ClusterFile.trusted(ours).settings();
        Node first = join(host, trusted);
        Cli stranger = Cli.execute("node", "--cluster", clusterFile("theirs", first.address()));
        assertThat(stranger.status()).isEqualTo(2);
        assertThat(stranger.err()).contains("do not accept each other's certificates");
        Outcome outdated = join(
                        new TestHost(Cli.BINARY, run, 2) {
                            @Override
                            public String version() {
                                return "ancient";
                            }
                        },
                        trusted)
                .outcome()
                .join();
        assertThat(outdated.status()).isEqualTo(Outcome.Status.REFUSED);
        assertThat(outdated.message()).contains("another version", "ancient");
        join(host, ClusterFile.trusted(ours).settings()).submit(host.request);
        assertThat(first.outcome().join().status()).isEqualTo(Outcome.Status.FINISHED);
        Cli.succeed("run", Cli.BINARY, "--out", directory.resolve("alone"));
        Cli.assertSameResults(run, directory.resolve("alone"));
    }

    @Test
    void aNodeEndsEvenIfPekkoCannotTerminate() throws IOException {
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        TestHost host = new TestHost(Cli.PULSE, directory, 1) {
            @Override
            public RunPlan plan(RunRequest ignored) {
                stuck.complete(null);
                return new CompletableFuture<RunPlan>().join();
            }
        };
        Node node = Node.alone(host, 1);
        node.submit(host.request);
        stuck.join();
        node.close();
        assertThat(node.outcome().join().status()).isEqualTo(Outcome.Status.REMOVED);
    }

    @Test
    void aSecondRunIsTurnedAwayAndTheFirstGoesOn() throws IOException {
        Path run = directory.resolve("run");
        TestHost host = new TestHost(Cli.PULSE, run, 1, ENDLESS);
        Node first = join(host, ClusterSettings.onLoopback());
        first.submit(host.request);
        Cli.awaitProgress(run, 1);
        TestHost other = new TestHost(Cli.PULSE, directory.resolve("other"), 1, "gauge.eta=1");
        Node second = Node.inCluster(other, 1, ClusterSettings.onLoopback());
        nodes.add(second);
        second.submit(other.request);
        second.join(List.of(first.address()));
        assertThat(second.outcome().join().message()).contains("another run");
        first.stopRun();
        assertThat(first.outcome().join().status()).isEqualTo(Outcome.Status.STOPPED);
        assertThat(Fence.latest(run).generation()).isEqualTo(1);
    }

    @Test
    void aNodeListensAtItsBindAddressAndMustSpellItsNameAsTheFirstSeedDoes() throws IOException {
        Path file = directory.resolve("cluster.conf");
        Files.writeString(file, "cluster { host = node1.invalid, bind = 127.0.0.1, allow-unencrypted = true }");
        Node node = Node.inCluster(
                new TestHost(Cli.PULSE, directory, 1),
                1,
                ClusterFile.trusted(file).settings());
        nodes.add(node);
        assertThat(node.address()).startsWith("node1.invalid:");
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(),
                Integer.parseInt(node.address().replaceFirst(".*:", "")))) {
            assertThat(socket.isConnected()).isTrue();
        }

        Files.writeString(file, "cluster.bind = 0.0.0.0");
        assertThatThrownBy(() -> ClusterFile.trusted(file)).hasMessageContainingAll("cluster.bind", "TLS");
        Files.writeString(file, "cluster { host = node1, seeds = [\"node1.invalid:7355\"] }");
        assertThatThrownBy(() -> ClusterFile.trusted(file)).hasMessageContainingAll("cluster.host", "spell them alike");
    }

    @Test
    void beyondLoopbackTlsIsRequiredUnlessWaivedByName() throws IOException {
        Path file = Files.writeString(directory.resolve("open.conf"), "cluster.host = node1.invalid\n");
        assertThatThrownBy(() -> ClusterFile.trusted(file))
                .hasMessageContainingAll("open.conf:1: cluster.host", "TLS", "cluster.allow-unencrypted");
        Files.writeString(file, "cluster.allow-unencrypted = true", StandardOpenOption.APPEND);
        assertThat(ClusterFile.trusted(file).settings().tls()).isEmpty();
        assertThat(ClusterFile.trusted(Cli.ROOT.resolve("cluster-conf/local.conf"))
                        .settings()
                        .ports())
                .containsExactly(7355, 7356, 0);
    }
}
