package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.evolution.SerialEvolution;
import trumpet.evolution.Snapshot;
import trumpet.evolution.Task;
import trumpet.ops.casefile.CaseFile;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;

class ActorTest {
    @TempDir
    Path directory;

    private static String plainHash(Path file) {
        return new SerialEvolution(CaseFile.read(file, List.of()).problem())
                .run(snapshot -> {})
                .hash()
                .orElseThrow();
    }

    static List<Path> cases() {
        return List.of(Cli.BINARY, Cli.PULSE);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("cases")
    void threadsAndMessageDelaysChangeNoBit(Path file) throws IOException {
        Path reference = directory.resolve("1");
        for (int threads : new int[] {1, 2, 5}) {
            Cli.succeed("run", file, "--out", directory.resolve("" + threads), "--threads", threads);
            Cli.assertSameResults(directory.resolve("" + threads), reference);
        }
        assertThat(Cli.hash(reference)).isEqualTo(plainHash(file));
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        Random random = new Random(3);
        new TestHost(file, directory.resolve("delayed"), 1) {
            @Override
            public void carry(BoundaryData boundaryData, Runnable delivery) {
                clock.schedule(delivery, random.nextInt(2000), TimeUnit.MICROSECONDS);
            }
        }.runAlone(3);
        clock.shutdown();
        Cli.assertSameResults(directory.resolve("delayed"), reference);
    }

    /**
     * Runs a case in which some boundary data is kept back until other data has been sent, and so must not be needed.
     */
    private void assertOvertakes(
            Path file, Predicate<BoundaryData> keptBack, Predicate<BoundaryData> awaited, String... changes)
            throws IOException {
        List<Runnable> held = new ArrayList<>();
        AtomicBoolean overtaken = new AtomicBoolean();
        AtomicBoolean exists = new AtomicBoolean();
        TestHost host = new TestHost(file, directory, 1, changes) {
            @Override
            public synchronized void carry(BoundaryData boundaryData, Runnable delivery) {
                // The awaited data may even be sent before any that would be kept back.
                overtaken.compareAndSet(false, awaited.test(boundaryData));
                exists.compareAndSet(false, keptBack.test(boundaryData));
                held.add(delivery);
                if (overtaken.get()) {
                    held.forEach(Runnable::run);
                    held.clear();
                } else if (!keptBack.test(boundaryData)) {
                    held.remove(held.size() - 1).run();
                }
            }
        };
        assertThat(host.runAlone(2).status()).isEqualTo(Outcome.Status.FINISHED);
        assertThat(overtaken).isTrue();
        assertThat(exists).isTrue();
        assertThat(Cli.summary(directory).get("recoveries").getAsInt()).isZero();
    }

    @Test
    void aFarPatchRunsAheadWhileAnotherIsHeld() throws IOException {
        // Patch 0 cannot finish its first step until some patch is in its third.
        assertOvertakes(
                Cli.PULSE,
                data -> data.to() == 0,
                data -> data.step() == 2,
                "mesh.cells=[160]",
                "mesh.indicator.variable=none",
                "subcells.regions=[]",
                "time.end=0.02",
                "time.stall-timeout=60s");
    }

    @Test
    void aPunctureStepsPastARegridThatAFarPatchHasNotReached() throws IOException {
        String[] longBox = {
            "mesh.cells=[56,2,2]", "mesh.lower=[-84,-3,-3]", "mesh.upper=[84,3,3]", "mesh.refine=[]", "output.cuts=[]",
            "output.wave-radii=[]", "output.horizons=false", "time.safety=0.3", "time.end=0.5", "time.stall-timeout=60s"
        };
        Mesh mesh = CaseFile.read(Cli.BINARY, List.of(longBox)).problem().initialMesh();
        int near = mesh.patchOf(new Cell(0, 28, 1, 1));
        int far = mesh.patchOf(new Cell(0, 55, 1, 1));
        // Regrids follow steps 2 and 4, and the first is never forecast. Boundary data counts steps from 0.
        assertOvertakes(
                Cli.BINARY,
                data -> data.to() == far && data.step() == 3,
                data -> data.from() == near && data.step() == 4,
                longBox);
    }

    @Test
    void aPatchFarFromTheRegridsKeepsItsTwoBuffers() throws IOException {
        Map<List<?>, Set<double[]>> buffers = new ConcurrentHashMap<>();
        new TestHost(Cli.PULSE, directory, 1, "mesh.cells=[160]", "subcells.regions=[]", "time.end=0.03") {
            @Override
            public void carry(BoundaryData data, Runnable delivery) {
                buffers.computeIfAbsent(
                                List.of(data.from(), data.to(), data.kind()), key -> ConcurrentHashMap.newKeySet())
                        .add(data.data());
                delivery.run();
            }
        }.runAlone(2);
        assertThat(buffers.get(List.of(0, 1, BoundaryData.Kind.TRACES))).hasSize(2);
        assertThat(buffers.values()).anyMatch(ofRebuiltPatch -> ofRebuiltPatch.size() > 2);
    }

    @Test
    void patchesThatStepPastRegridsChangeNoBit() throws IOException {
        DriftingZones host = new DriftingZones(directory, 1, 0.12, 1);
        host.runAlone(3);
        host.assertMatchesSerialRun(0);
    }

    /** It sets a property of the whole JVM, so it is left to the long tests, which run one at a time. */
    @Test
    @Tag("long")
    void aWrongForecastOfARegridCostsOneRollBackAndNoBit() throws IOException {
        DriftingZones host = new DriftingZones(directory, 1, 0.12, 1);
        System.setProperty("trumpet.faults.wrong-forecasts", "on");
        ConfigFactory.invalidateCaches();
        try {
            host.runAlone(2);
        } finally {
            System.clearProperty("trumpet.faults.wrong-forecasts");
            ConfigFactory.invalidateCaches();
        }
        assertThat(Cli.text(directory.resolve("events.log"))).contains("changes patches that were not foreseen");
        host.assertMatchesSerialRun(1);
    }

    @Test
    void aStallIsReportedWithWhoWaitsForWhom() throws IOException {
        plainHash(Cli.PULSE);
        Outcome outcome =
                new TestHost(Cli.PULSE, directory, 1, "mesh.indicator.variable=none", "time.stall-timeout=3s") {
                    @Override
                    public void carry(BoundaryData boundaryData, Runnable delivery) {
                        if (boundaryData.from() != 2 || boundaryData.to() != 1) {
                            delivery.run();
                        }
                    }
                }.runAlone(2);
        assertThat(outcome.status()).isEqualTo(Outcome.Status.FAILED);
        assertThat(outcome.message()).contains("no progress", "patch 1, at step 0.000, waits for [2]");
    }

    private TestHost throwing(int times) throws IOException {
        AtomicInteger left = new AtomicInteger(times);
        return new TestHost(Cli.PULSE, directory, 1) {
            @Override
            public void carry(BoundaryData boundaryData, Runnable delivery) {
                if (boundaryData.from() == 0
                        && boundaryData.step() == (times == 1 ? 60 : 6)
                        && left.getAndDecrement() > 0) {
                    throw new IllegalStateException("cosmic ray");
                }
                delivery.run();
            }
        };
    }

    @Test
    void aPatchThatThrowsOnceIsRolledBack() throws IOException {
        assertThat(throwing(1).runAlone(2).status()).isEqualTo(Outcome.Status.FINISHED);
        assertThat(Cli.summary(directory).get("recoveries").getAsInt()).isEqualTo(1);
        assertThat(Cli.hash(directory)).isEqualTo(plainHash(Cli.PULSE));
    }

    @Test
    @Tag("long")
    void noCheckpointIsCommittedOverRowsThatCouldNotBeWritten() throws IOException {
        AtomicBoolean failed = new AtomicBoolean();
        TestHost host = new TestHost(Cli.PULSE, directory.resolve("run"), 1) {
            @Override
            public RunOutput output(RunRequest asked) {
                return intercepted(super.output(asked), (method, argument) -> {
                    if (argument instanceof Snapshot snapshot
                            && snapshot.order().has(Task.CHECKPOINT)
                            && !failed.getAndSet(true)) {
                        throw new IOException("Input/output error");
                    }
                });
            }
        };
        assertThat(host.runAlone(2).status()).isEqualTo(Outcome.Status.FINISHED);
        assertThat(Cli.summary(host.request.directory()).get("recoveries").getAsInt())
                .isEqualTo(1);
        Cli.succeed("run", Cli.PULSE, "--out", directory.resolve("unbroken"));
        Cli.assertSameResults(host.request.directory(), directory.resolve("unbroken"));
    }

    @Test
    void aFaultThatRepeatsEndsTheRunWithItsCause() throws IOException {
        assertThat(throwing(1000).runAlone(2).message()).contains("twice", "patch 0", "cosmic ray");
        assertThat(Cli.summary(directory).get("status").getAsString()).isEqualTo("failed");
    }
}
