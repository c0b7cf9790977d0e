package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.storage.CheckpointStore;
import trumpet.evolution.Problem;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Table;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.mesh.MeshPlan;

class ResumeTest {
    @TempDir
    static Path shared;

    @TempDir
    Path directory;

    @BeforeAll
    static void runUnbroken() {
        Cli.succeed("run", Cli.BINARY, "--out", shared);
    }

    private Path stoppedAtTwo() {
        Cli.succeed("run", Cli.BINARY, "--out", directory, "--set", "time.end=2");
        return Cli.checkpoints(directory).get(1);
    }

    @Test
    void stoppingAtACheckpointAndResumingEqualsAnUnbrokenRun() {
        stoppedAtTwo();
        Cli.succeed("resume", directory, "--set", "time.end=3", "--threads", 1);
        Cli.assertSameResults(directory, shared);
        Cli.succeed("resume", directory);
        Cli.assertSameResults(directory, shared);
    }

    @Test
    void aWallTimeLimitStopsCleanlyAnywhere() {
        Path run = directory.resolve("run");
        Cli.succeed(
                "run",
                Cli.PULSE,
                "--out",
                run,
                "--set",
                "time.end=1e6",
                "--set",
                "time.wall-limit=1s",
                "--set",
                "checkpoint.wall-every=50ms");
        assertThat(Cli.summary(run).get("status").getAsString()).isEqualTo("stopped");
        Cli.succeed("resume", run, "--set", "time.wall-limit=1ms");

        Cli.assertMatchesUnbrokenRun(run, Cli.PULSE);
    }

    @ParameterizedTest
    @CsvSource({"part-0.bin, true", "part-0.bin, false", "manifest.pb, true", "manifest.pb, false"})
    void aDamagedCheckpointGivesWayToThePreviousOne(String name, boolean truncated) throws IOException {
        Path file = stoppedAtTwo().resolve(name);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= (byte) (truncated ? 0 : 4);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - (truncated ? 9 : 0)));
        Cli resumed = Cli.succeed("resume", directory, "--set", "time.end=3");
        assertThat(resumed.err()).contains("warning", "damaged", name);
        assertThat(resumed.out()).contains("stepping from t = 1.000");
        Cli.assertSameResults(directory, shared);
    }

    @Test
    void aFullDiskLosesNoCheckpoint() throws IOException {
        assumeTrue(Files.isWritable(Path.of("/dev/full")));
        Path last = stoppedAtTwo();
        Path next = directory
                .resolve("checkpoints")
                .resolve(Cli.checkpoints(shared).get(2).getFileName().toString().replace("g0001", "g0002"));
        TestHost host = new TestHost(directory.resolve("case.conf"), directory, 1, "time.end=3") {
            @Override
            public synchronized void carry(BoundaryData boundaryData, Runnable delivery) {
                try {
                    if (!Files.exists(next)) {
                        Files.createSymbolicLink(
                                Files.createDirectory(next).resolve("part-0.bin"), Path.of("/dev/full"));
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                delivery.run();
            }
        };
        assertThat(host.runAlone(2).message()).contains("checkpoint", "No space left");
        assertThat(Cli.checkpoints(directory)).endsWith(last);
        Cli.succeed("resume", directory);
        Cli.assertSameResults(directory, shared);
    }

    @Test
    void whatCannotApplyIsRefusedByNameAndChangesNothing() throws IOException {
        String before = Cli.text(shared.resolve("case.conf"));
        for (String change : List.of("mesh.degree=3", "gauge.eta=1", "time.end=1")) {
            Cli refused = Cli.execute("resume", shared, "--set", change);
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains(change.split("=")[0] + ": ");
        }
        assertThat(Cli.execute("run", Cli.BINARY, "--out", shared).status()).isEqualTo(2);
        try (FileChannel ignored = new RunDirectory(shared).lockForNode()) {
            assertThat(Cli.execute("resume", shared).err()).contains("in use");
        }
        assertThat(Cli.text(shared.resolve("case.conf"))).isEqualTo(before);
        assertThat(Cli.summary(shared).get("status").getAsString()).isEqualTo("finished");
    }

    @ParameterizedTest
    @ValueSource(strings = {"checkpoints", "checkpoints .checkpointed .generations", "parts"})
    void aRunWhoseCheckpointsWerePurgedIsLeftAsItIs(String purged) throws IOException {
        Path run = Cli.copy(shared, directory.resolve("run"));
        List<Path> lost = purged.equals("parts")
                ? Cli.checkpoints(run).stream()
                        .map(checkpoint -> checkpoint.resolve("part-0.bin"))
                        .toList()
                : Arrays.stream(purged.split(" ")).map(run::resolve).toList();
        for (int n = 0; n < lost.size(); n++) {
            Files.move(lost.get(n), directory.resolve("purged" + n));
        }
        Map<Path, Integer> before = Cli.contents(run);
        Cli refused = Cli.execute("resume", run, "--set", "time.end=4");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("all are damaged or gone");
        assertThat(Cli.contents(run)).isEqualTo(before);
    }

    @Test
    void aLaunchRemovesTheWaveformsThatTheSeriesOutgrow() throws IOException {
        Path run = Cli.copy(shared, directory.resolve("run"));
        Files.writeString(run.resolve("strain_r5.00.csv"), "retarded_time\n");
        assertThat(run.resolve("mp_Psi4.h5")).exists();
        new RunDirectory(run).begin(Instant.now());
        assertThat(RunDirectory.list(run, "summary.*|strain.*|.*h5")).isEmpty();
        assertThat(run.resolve("mp_Psi4_l2_m2_r5.00.asc"))
                .hasSameTextualContentAs(shared.resolve("mp_Psi4_l2_m2_r5.00.asc"));
    }

    @ParameterizedTest
    @CsvSource({"matter.adiabatic-index, 1.5", "mesh.upper, [1.5]"})
    void anEditedCaseIsRefusedByKey(String key, String value) throws IOException {
        Path run = Cli.copy(Cli.RESOURCES.resolve("format-2"), directory.resolve("run"));
        Files.writeString(run.resolve("case.conf"), key + " = " + value + "\n", StandardOpenOption.APPEND);
        Cli refused = Cli.execute("resume", run);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("case.conf:", key + ": cannot change");
        assertThat(run.resolve("summary.json")).exists();
    }

    @Test
    void probesAndSpheresCanBeAddedButNotTakenAway() throws IOException {
        Path run = directory.resolve("run");
        Cli.succeed("run", Cli.BINARY, "--out", run, "--set", "time.end=2", "--set", "output.wave-radii=[4]");
        for (String change : List.of("output.wave-radii=[5]", "output.probes=[]")) {
            assertThat(Cli.execute("resume", run, "--set", change).err()).contains("must keep");
        }
        Cli.succeed(
                "resume",
                run,
                "--set",
                "time.end=3",
                "--set",
                "output.wave-radii=[4, 5]",
                "--set",
                "output.probes=[[2, 1, -1], [3, 0, 0]]");
        assertThat(Cli.hash(run)).isEqualTo(Cli.hash(shared));
        assertThat(Table.read(run.resolve("mp_Psi4_l2_m2_r5.00.asc")).rows())
                .isNotEmpty()
                .isDeepEqualTo(Table.read(shared.resolve("mp_Psi4_l2_m2_r5.00.asc"))
                        .between(0, Math.nextUp(2.0), 3)
                        .rows());
        Table probes = Table.read(run.resolve("probes.csv"));
        assertThat(probes.between(1, 2, 2).rows())
                .isDeepEqualTo(Table.read(shared.resolve("probes.csv")).rows());
        assertThat(probes.between(1, 3, 3).column("time")).hasSize(2);
        assertThat(Cli.text(run.resolve("events.log")))
                .contains("changed at t = 2.000: output.wave-radii from [4] to [4,5]", "output.probes from")
                .doesNotContain("cannot write");
    }

    @Test
    void fixedRefinementAndSubcellsCanComeAndGo() throws IOException {
        Path file = Files.writeString(directory.resolve("wave.conf"), """
                initial-data.type = gauge-wave
                gauge { slicing = harmonic, shift = frozen }
                mesh { degree = 2, cells = [20], boundary = periodic }
                time.end = 0.1
                """);
        Path run = directory.resolve("run");
        Cli.succeed("run", file, "--out", run);
        Cli.succeed(
                "resume",
                run,
                "--set",
                "time.end=0.2",
                "--set",
                "mesh.refine=[{ level = 2, half-width = 0.04 }]",
                "--set",
                "subcells.regions=[{ lower = [0.31], upper = [0.39] }, { half-width = 0.02 }]");
        Problem refined = CaseFile.stored(run.resolve("case.conf")).problem();
        MeshPlan wanted = refined.meshPlanner(Long.MAX_VALUE).initial();
        assertThat(wanted.subcells()).isNotEmpty();
        assertThat(newestMesh(run)).isEqualTo(wanted);

        Cli.succeed("resume", run, "--set", "time.end=0.3", "--set", "mesh.refine=[]", "--set", "subcells.regions=[]");
        assertThat(newestMesh(run)).isEqualTo(new MeshPlan(Set.of(), Set.of()));
        assertThat(Cli.text(run.resolve("events.log")))
                .contains("changed at t = 0.100: mesh.refine from [] to", "changed at t = 0.200: subcells.regions");
        Cli.succeed("run", file, "--out", directory.resolve("plain"), "--set", "time.end=0.3");
        assertThat(lapseError(run)).isLessThan(1.5 * lapseError(directory.resolve("plain")));
    }

    @Test
    void levelsThatShareTheCoarseStepCanBeRemovedAndAddedAgain() throws IOException {
        Path file = Files.writeString(directory.resolve("wave.conf"), """
                initial-data.type = gauge-wave
                gauge { slicing = harmonic, shift = frozen }
                mesh { degree = 2, cells = [20], boundary = periodic }
                time.end = 0.1
                """);
        String refine = "mesh.refine=[{ level = 2, half-width = 0.04 }]";
        Path run = directory.resolve("run");
        Cli.succeed("run", file, "--out", run, "--set", refine, "--set", "mesh.shared-levels=2");
        IntSupplier sharedLevels = () ->
                CaseFile.stored(run.resolve("case.conf")).problem().timing().sharedLevels();

        Cli.succeed("resume", run, "--set", "time.end=0.2", "--set", "mesh.refine=[]");
        assertThat(newestMesh(run)).isEqualTo(new MeshPlan(Set.of(), Set.of()));
        assertThat(sharedLevels.getAsInt()).isZero();

        Cli.succeed("resume", run, "--set", "time.end=0.3", "--set", refine);
        assertThat(sharedLevels.getAsInt()).isEqualTo(2);
        Cli.succeed("run", file, "--out", directory.resolve("plain"), "--set", "time.end=0.3");
        assertThat(lapseError(run)).isLessThan(1.5 * lapseError(directory.resolve("plain")));
    }

    private static double lapseError(Path run) {
        return Cli.summary(run).getAsJsonObject("errors").get("alpha").getAsDouble();
    }

    private static MeshPlan newestMesh(Path run) throws IOException {
        return MeshCodec.decode(new CheckpointStore(run)
                .newestComplete()
                .orElseThrow()
                .manifest()
                .getMesh());
    }

    /** The stored run must never be made again: it stands for the checkpoints that users have. */
    @Test
    void aCheckpointOfFormatOneResumes() throws IOException {
        Path stored = Cli.RESOURCES.resolve("format-1");
        Path run = Cli.copy(stored, directory.resolve("run"));
        assertThat(Cli.succeed("resume", run).out()).contains("stepping from t = 1.000");
        assertThat(Cli.hash(run)).isEqualTo(Cli.hash(stored));
        Cli.succeed("resume", run, "--set", "time.end=2");
        Cli.succeed("run", stored.resolve("case.conf"), "--out", directory.resolve("fresh"), "--set", "time.end=2");
        ToDoubleFunction<Path> lapse = path -> Cli.summary(path)
                .getAsJsonArray("probes")
                .get(0)
                .getAsJsonObject()
                .get("alpha")
                .getAsDouble();
        assertThat(lapse.applyAsDouble(run)).isCloseTo(lapse.applyAsDouble(directory.resolve("fresh")), within(1e-10));
        assertThat(Cli.text(run.resolve("constraints.csv"))).startsWith(Cli.text(stored.resolve("constraints.csv")));
    }
}
