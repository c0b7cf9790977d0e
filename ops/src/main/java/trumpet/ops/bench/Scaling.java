package trumpet.ops.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import trumpet.actors.Node;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.ClusterSettings;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.SerialEvolution;
import trumpet.ops.casefile.CaseFile;

/** Times N = 3 through the actors, on more threads, nodes and elements. The nodes share this JVM and talk over TCP. */
final class Scaling {
    private static final int CELLS = 16;

    /** 11.4 times the elements. */
    private static final int LARGE_CELLS = 36;

    /** Other work on a machine only ever slows a run, so each row is the fastest of some rounds through all rows. */
    private static final int ROUNDS = 3;

    /** One way to run a cube. With no nodes, it runs without actors. */
    private record Setup(String name, int cells, int nodes, int threads) {}

    /** Seconds and bytes of heap for each element. */
    record Cost(double seconds, double bytes) {}

    private Scaling() {}

    static void print(Duration duration, PrintWriter out) throws IOException, InterruptedException {
        out.println("N = 3                  elements  µs/update  speed  kB/element");
        List<Setup> setups = setups();
        Map<Setup, Cost> best = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Setup setup : setups) {
                Cost cost = setup.nodes() == 0
                        ? withoutActors(setup.cells(), duration)
                        : throughActors(setup.cells(), setup.nodes(), setup.threads(), duration);
                best.merge(setup, cost, BinaryOperator.minBy(Comparator.comparingDouble(Cost::seconds)));
            }
        }
        Cost one = requireNonNull(best.get(setups.get(0)));
        best.forEach((setup, cost) -> print(setup.name(), setup.cells(), cost, one, out));
    }

    private static List<Setup> setups() {
        List<Setup> setups = new ArrayList<>(
                List.of(new Setup("actors, 1 thread", CELLS, 1, 1), new Setup("no actors", CELLS, 0, 1)));
        int cores = Runtime.getRuntime().availableProcessors();
        for (int threads = 2; threads / 2 < cores; threads *= 2) {
            int used = Math.min(threads, cores);
            setups.add(new Setup(used + " threads", CELLS, 1, used));
        }
        if (cores > 1) {
            setups.add(new Setup("2 nodes of 1 thread", CELLS, 2, 1));
        }
        if (Math.pow(LARGE_CELLS, 3)
                < (double) CostEstimate.mostElements(Cube.of(3, 1, Cube.VACUUM).problem(), room())) {
            setups.add(new Setup("1 thread", LARGE_CELLS, 1, 1));
        }
        return setups;
    }

    /** The bytes that elements may take. The collector needs as much again. */
    static double room() {
        return (double) Runtime.getRuntime().maxMemory() / 2;
    }

    private static void print(String name, int cells, Cost cost, Cost one, PrintWriter out) {
        out.println(String.format(
                Locale.ROOT,
                "%-22s %8d  %9.0f  %5.2f  %10.0f",
                name,
                cells * cells * cells,
                1e6 * cost.seconds(),
                one.seconds() / cost.seconds(),
                cost.bytes() / 1e3));
    }

    private static double usedHeap() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return (double) memory.getHeapMemoryUsage().getUsed();
    }

    private static Cost withoutActors(int cells, Duration duration) {
        double before = usedHeap();
        SerialEvolution loop = Cube.started(Cube.of(3, cells, Cube.VACUUM));
        double seconds = Stopwatch.inTurn(duration, List.of(loop::step))[0];
        double bytes = usedHeap() - before;
        double elements = (double) loop.elements().count();
        return new Cost(seconds / elements, bytes / elements);
    }

    static Cost throughActors(int cells, int nodeCount, int threads, Duration duration)
            throws IOException, InterruptedException {
        double before = usedHeap();
        CaseFile cube = Cube.of(3, cells, Cube.VACUUM);
        Path directory = Files.createTempDirectory("trumpet-bench");
        StepClock clock = new StepClock(cube);
        Deque<Node> nodes = new ArrayDeque<>();
        try {
            while (nodes.size() < nodeCount) {
                nodes.push(
                        nodeCount == 1
                                ? Node.alone(clock, threads)
                                : Node.inCluster(clock, threads, ClusterSettings.onLoopback()));
                if (nodeCount > 1) {
                    nodes.getFirst().join(List.of(nodes.getLast().address()));
                }
            }
            nodes.getLast()
                    .submit(new RunRequest(
                            directory,
                            cube.resolvedText(),
                            Instant.ofEpochMilli(System.currentTimeMillis()),
                            nodeCount));
            double seconds = clock.secondsPerStep(duration);
            return new Cost(seconds / Math.pow(cells, 3), (usedHeap() - before) / Math.pow(cells, 3));
        } finally {
            nodes.forEach(Node::close);
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
