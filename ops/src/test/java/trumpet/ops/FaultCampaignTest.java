package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults against real JVMs, after which a run must end with the bits and the series of an unbroken one. */
class FaultCampaignTest {
    private static final Path CASE =
            Cli.RESOURCES.resolve(System.getProperty("trumpet.campaign.case", "moving-binary.conf"));

    /** The delay keeps the nodes from stepping flat out while others start. */
    private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-Dtrumpet.faults.delay=100ms");

    @TempDir
    Path directory;

    /** The faults that need no failure detector, and so take seconds. */
    @Test
    void signalsAndLostDirectoriesLoseNothing() throws IOException {
        Network network = Network.loopback(3);
        Path run;
        try (RealCluster cluster = new RealCluster(directory, network, 3, QUICK)) {
            run = cluster.run;
            Faults faults = new Faults(cluster, network, new Random(1));
            cluster.run(2, Cli.TINY);
            cluster.fill();
            assertThat(cluster.supervisor()).isZero();
            faults.handOver(0);
            cluster.fill();
            assertThat(cluster.recoveries()).isZero();

            // A node without patches writes nothing, and would never miss its directory.
            Random random = new Random(1);
            int victim = cluster.hostOfPatch(random);
            while (victim == 2) {
                victim = cluster.hostOfPatch(random);
            }
            faults.loseDirectory(victim);
            cluster.node(2).process().destroy();
            cluster.assertExit(2, 0, "stopped on request");
            cluster.assertExit(1 - victim, 0, "stopped on request");
            assertThat(Cli.summary(run).get("recoveries").getAsInt()).isEqualTo(1);
        }
        Cli.assertMatchesUnbrokenRun(run, Cli.TINY);
    }

    static IntStream seeds() {
        return Arrays.stream(System.getProperty("trumpet.campaign.seeds", "1,2,3,4,5,6,7,8")
                        .split(","))
                .mapToInt(Integer::parseInt);
    }

    /** Each round has every fault once, over links that lose and delay packets, and ends with all nodes killed. */
    @Tag("long")
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    @ParameterizedTest
    @MethodSource("seeds")
    void aRoundEndsBitIdentical(int seed) throws Exception {
        Tool.require("strace");
        Random random = new Random(seed);
        List<Faults.Fault> order = new ArrayList<>(List.of(Faults.Fault.values()));
        Collections.shuffle(order, random);
        // The mesh is sure to move early in a round.
        order.sort(Comparator.comparing(fault -> !fault.name().endsWith("REGRID")));
        order.removeIf(fault -> !fault.name().matches(System.getProperty("trumpet.campaign.faults", ".*")));
        // A node lives for a minute or so, in which C2 would cost more than it saves, except on vector code.
        List<String> options = List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompilerDirectivesFile="
                        + Cli.RESOURCES.resolve("short-lived.json").toAbsolutePath(),
                "-Dtrumpet.faults.drop=0.01",
                "-Dtrumpet.faults.delay=50ms",
                Faults.LOG_REGRIDS);
        Path run;
        try (Namespaces network = new Namespaces(4);
                RealCluster cluster = new RealCluster(directory, network, 4, options)) {
            run = cluster.run;
            cluster.run(random.nextInt(cluster.size), CASE);
            cluster.fill();
            for (Faults.Fault fault : order) {
                System.out.printf(
                        "seed %d, t = %.2f: %s%n",
                        seed, Cli.status(run).orElseThrow().time(), fault);
                new Faults(cluster, network, random).inject(fault);
            }
        }
        Cli.assertMatchesUnbrokenRun(run, CASE);
    }
}
