package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.actors.storage.Fence;

/**
 * Seeded faults against four real JVMs that know of each other only through Pekko, over links that lose and delay
 * packets. A node that dies is replaced. Each round ends with all nodes killed, and must resume to the unbroken result.
 */
@Tag("long")
@Timeout(value = 1, unit = TimeUnit.HOURS)
class FaultCampaignTest {
    private enum Fault {
        KILL_SUPERVISOR,
        KILL_FIRST_SEED,
        KILL_WORKER,
        KILL_IN_CHECKPOINT,
        KILL_IN_RECOVERY,
        FREEZE,
        PARTITION
    }

    private static final int NODES = 4;
    private static final Duration LONGEST_RECOVERY = Duration.ofSeconds(30);

    @TempDir
    Path directory;

    private final Jvm[] nodes = new Jvm[NODES];
    private Namespaces network;
    private Path run;
    private int starts;

    @AfterEach
    void killAll() {
        Arrays.stream(nodes).filter(Objects::nonNull).forEach(Jvm::close);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void endsBitIdentical(int seed) throws Exception {
        Random random = new Random(seed);
        run = directory.resolve("run");
        try (Namespaces hosts = new Namespaces(NODES)) {
            network = hosts;
            start(0, "run", Cli.PULSE, "--out", run, "--set", "time.end=1e6", "--set", "checkpoint.wall-every=1s");
            replaceDead();
            List<Fault> faults = new ArrayList<>(List.of(Fault.values()));
            Collections.shuffle(faults, random);
            for (Fault fault : faults) {
                int recoveries = Cli.status(run).orElseThrow().recoveries();
                Duration pause = inject(fault, random);
                System.out.printf("seed %d, %s: stepping again after %.1f s%n", seed, fault, pause.toMillis() / 1e3);
                assertThat(pause).isLessThan(LONGEST_RECOVERY);
                replaceDead();
                assertThat(Cli.status(run).orElseThrow().recoveries()).isGreaterThan(recoveries);
            }
            killAll();
        }
        Cli.assertMatchesUnbrokenRun(run, Cli.PULSE);
    }

    private void start(int host, Object... command) throws IOException {
        String seeds = IntStream.range(0, NODES)
                .mapToObj(n -> "\"" + network.address(n) + ":7355\"")
                .collect(Collectors.joining(","));
        Path file = Files.writeString(
                directory.resolve("cluster" + host + ".conf"),
                "cluster { host = \"" + network.address(host) + "\", seeds = [" + seeds + "], min-nodes = " + NODES
                        + ", allow-unencrypted = true }");
        nodes[host] = Jvm.start(
                directory.resolve("log" + starts++),
                network.wrapper(host),
                List.of("-Dtrumpet.faults.drop=0.01", "-Dtrumpet.faults.delay=20ms", "-Dtrumpet.faults.seed=" + starts),
                Stream.concat(Arrays.stream(command), Stream.of("--cluster", file, "--threads", 1))
                        .toArray());
    }

    private void replaceDead() throws IOException {
        for (int host = 0; host < NODES; host++) {
            if (nodes[host] == null || !nodes[host].process().isAlive()) {
                start(host, "node");
            }
        }
        Cli.awaitProgress(run, NODES);
    }

    private List<String> starts() {
        return Cli.text(run.resolve("events.log"))
                .lines()
                .filter(line -> line.contains("supervised by"))
                .toList();
    }

    private int supervisor() {
        String last = starts().get(starts().size() - 1);
        return IntStream.range(0, NODES)
                .filter(host -> last.contains(network.address(host) + ":"))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the time from the last blow until the run steps again. */
    private Duration inject(Fault fault, Random random) throws Exception {
        int worker = (supervisor() + 1 + random.nextInt(NODES - 1)) % NODES;
        int victim = switch (fault) {
            case KILL_SUPERVISOR -> supervisor();
            case KILL_FIRST_SEED -> 0;
            case KILL_WORKER -> worker;
            default -> random.nextBoolean() ? supervisor() : worker;
        };
        int survivors = fault == Fault.KILL_IN_RECOVERY ? NODES - 2 : NODES - 1;
        if (fault == Fault.KILL_IN_CHECKPOINT) {
            Cli.await(
                    "an unfinished checkpoint",
                    () -> Cli.list(run.resolve("checkpoints")).stream()
                            .reduce((a, b) -> b)
                            .filter(last -> !Files.exists(last.resolve("manifest.pb")))
                            .isPresent());
        } else if (fault == Fault.KILL_IN_RECOVERY) {
            long generation = Fence.latest(run).generation();
            nodes[(victim + 1) % NODES].close();
            Cli.await("a new generation", () -> Files.exists(run.resolve(".generations/" + (generation + 1))));
        }
        int known = starts().size();
        long blow = System.nanoTime();
        switch (fault) {
            case FREEZE -> nodes[victim].signal("STOP");
            case PARTITION -> network.connect(victim, false);
            default -> nodes[victim].close();
        }
        Cli.await(
                "the roll-back",
                () -> starts().stream().skip(known).anyMatch(line -> line.contains("on " + survivors + " nodes")));
        Duration pause = Duration.ofNanos(System.nanoTime() - blow);
        Cli.awaitProgress(run, survivors);
        if (fault == Fault.FREEZE) {
            nodes[victim].signal("CONT");
        }
        network.connect(victim, true);
        assertThat(nodes[victim].exitStatus()).isNotZero();
        return pause;
    }
}
