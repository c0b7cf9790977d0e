package trumpet.actors.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.proto.Stored;

class StorageTest {
    @TempDir
    Path directory;

    private static Stored.Manifest manifest(long step) {
        return Stored.Manifest.newBuilder()
                .setState(Stored.RunState.newBuilder().setStep(step))
                .build();
    }

    private String commit(CheckpointStore store, long step) throws IOException {
        String name = CheckpointStore.name(step, 1);
        new PartFile(store.path(name), 0).close();
        store.commit(name, manifest(step), 2);
        return name;
    }

    @Test
    void theNewestFewAreKeptAndUnfinishedOnesDoNotCount() throws IOException {
        CheckpointStore store = new CheckpointStore(directory);
        List<String> names = List.of(commit(store, 9), commit(store, 10), commit(store, 11));
        new PartFile(store.path(CheckpointStore.name(12, 1)), 0).close();
        assertThat(store.newest(warning -> {}).orElseThrow().name()).isEqualTo(names.get(2));
        store.removeUnfinished(1);
        assertThat(directory.resolve("checkpoints").toFile().list())
                .containsExactlyInAnyOrder(names.get(1), names.get(2));
    }

    @Test
    void everyFlippedBitAndEveryCutOfAManifestIsNoticed() throws IOException {
        Path checkpoint = new CheckpointStore(directory).path(commit(new CheckpointStore(directory), 5));
        Path file = checkpoint.resolve(ManifestFile.NAME);
        byte[] sound = Files.readAllBytes(file);
        for (int bit = 0; bit < 8 * sound.length; bit++) {
            byte[] flipped = sound.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            for (byte[] spoilt : List.of(flipped, Arrays.copyOf(sound, bit / 8))) {
                Files.write(file, spoilt);
                assertThatThrownBy(() -> ManifestFile.read(checkpoint)).isInstanceOf(DamagedCheckpointException.class);
            }
        }
    }

    @Test
    void aRunWithOnlyDamagedCheckpointsIsNotBegunAgain() throws IOException {
        CheckpointStore store = new CheckpointStore(directory);
        assertThat(store.newest(warning -> {})).isEmpty();
        Files.write(store.path(commit(store, 5)).resolve(ManifestFile.NAME), new byte[3]);
        assertThatThrownBy(() -> store.newest(warning -> {})).hasMessageContaining("every checkpoint");
    }

    /** A link to itself makes every look at a path fail with an error other than "no such file". */
    private static void withError(Path path, Disk.Operation<?> meanwhile) throws Exception {
        Path hidden = Files.move(path, path.resolveSibling("hidden"));
        Files.createSymbolicLink(path, path.getFileName());
        CompletableFuture<Object> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> {
            try {
                result.complete(meanwhile.run());
            } catch (IOException | AssertionError e) {
                result.completeExceptionally(e);
            }
        });
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        assertThat(result).as("an answer while the error lasts").isNotDone();
        // One rename mends the path, so that it is never absent.
        Path link = Files.createSymbolicLink(path.resolveSibling("link"), hidden.getFileName());
        Files.move(link, path, StandardCopyOption.ATOMIC_MOVE);
        result.get();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "step-0000000005-g0001/manifest.pb"})
    void aPassingErrorHidesNoCheckpoint(String place) throws Exception {
        CheckpointStore store = new CheckpointStore(directory);
        String name = commit(store, 5);
        withError(store.path(place), () -> {
            store.removeUnfinished(1);
            return assertThat(store.newest(warning -> {}).orElseThrow().name()).isEqualTo(name);
        });
        assertThat(store.path(name).resolve("part-0.bin")).exists();
    }

    @Test
    void aPassingErrorHidesNoSuccessor() throws Exception {
        Fence first = Fence.latest(directory).next(Instant.EPOCH);
        first.next(Instant.EPOCH);
        withError(
                directory.resolve(".generations"),
                () -> assertThat(first.isCurrent()).isFalse());
    }

    @Test
    void aDirectoryThatHasGoneIsNeitherTakenForEmptyNorMadeAgain() throws IOException {
        Path run = Files.createDirectory(directory.resolve("run"));
        CheckpointStore store = new CheckpointStore(run);
        commit(store, 5);
        Fence fence = Fence.latest(run).next(Instant.EPOCH);
        Files.move(run.resolve("checkpoints"), directory.resolve("purged"));
        assertThatThrownBy(() -> store.newest(warning -> {})).hasMessageContaining("gone");

        Files.move(run, directory.resolve("unmounted"));
        assertThatThrownBy(fence::isCurrent).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> fence.next(Instant.EPOCH)).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> commit(store, 6)).isInstanceOf(NoSuchFileException.class);
        assertThat(run).doesNotExist();
    }

    @Test
    void aCheckpointWhosePartWentElsewhereDisplacesNone() throws IOException {
        CheckpointStore store = new CheckpointStore(directory);
        String sound = commit(store, 5);
        String name = CheckpointStore.name(6, 1);
        new PartFile(store.path(name), 0).close();
        Stored.Manifest manifest = manifest(6).toBuilder()
                .addExtents(Stored.Extent.newBuilder().setPart(1).setLength(8))
                .build();
        assertThatThrownBy(() -> store.commit(name, manifest, 1)).hasMessageContaining("part-1.bin");
        assertThat(store.list()).containsOnlyKeys(sound);
    }

    @Test
    void aClaimThatWasCutShortStillBelongsToItsLaunch() throws IOException {
        Instant launch = Instant.ofEpochMilli(1000);
        Fence.latest(directory).next(launch);
        Files.createFile(directory.resolve(".generations/2"));
        Fence next = Fence.latest(directory).next(launch);
        assertThat(next.generation()).isEqualTo(3);
        assertThat(next.recoveries()).isEqualTo(1);
    }

    @Test
    void aNewGenerationFencesOffTheOldAndCountsOnlyBreaksAsRecoveries() throws IOException {
        Instant launch = Instant.ofEpochMilli(1000);
        Fence first = Fence.latest(directory).next(launch);
        Fence second = Fence.latest(directory).next(launch);
        assertThat(List.of(first.isCurrent(), second.isCurrent())).containsExactly(false, true);
        assertThatThrownBy(() -> first.next(launch)).isInstanceOf(FileAlreadyExistsException.class);
        second.handOver();
        Fence third = Fence.latest(directory).next(launch);
        Fence resumed = Fence.latest(directory).next(launch.plusSeconds(1));
        assertThat(Stream.of(first, second, third, resumed).map(Fence::recoveries))
                .containsExactly(0, 1, 1, 1);
    }
}
