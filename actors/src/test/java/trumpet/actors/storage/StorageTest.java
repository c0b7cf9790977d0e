package trumpet.actors.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
