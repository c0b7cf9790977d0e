package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Elements that are held in blocks give the same bits however a run is carried out. */
class BlocksTest {
    @TempDir
    static Path references;

    @TempDir
    Path directory;

    static Stream<Path> cases() {
        return Stream.of("small-spinning.conf", "small-agglomerated.conf").map(Cli.RESOURCES::resolve);
    }

    private static String hashOnOneThread(Path file) {
        Path reference = references.resolve(file.getFileName());
        if (Files.notExists(reference)) {
            Cli.succeed("run", file, "--out", reference, "--threads", 1);
            assertThat(Cli.text(reference.resolve("case.conf"))).contains("scheme=fd8");
        }
        return Cli.hash(reference);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void otherThreadsAndAResumeChangeNoBit(Path file) {
        Cli.succeed("run", file, "--out", directory, "--threads", 3, "--set", "time.end=0.3");
        Cli.succeed("resume", directory, "--threads", 2, "--set", "time.end=0.9");
        assertThat(Cli.hash(directory)).isEqualTo(hashOnOneThread(file));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Tag("long")
    void twoNodesChangeNoBit(Path file) {
        Cli.succeed("run", file, "--out", directory, "--local-nodes", 2);
        assertThat(Cli.hash(directory)).isEqualTo(hashOnOneThread(file));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Tag("long")
    void vectorsOfTwoLanesChangeNoBit(Path file) throws IOException {
        Path run = directory.resolve("run");
        try (Jvm narrow = Jvm.start(
                directory.resolve("log"), List.of(), List.of("-XX:MaxVectorSize=16"), "run", file, "--out", run)) {
            assertThat(narrow.exitStatus()).isZero();
        }
        assertThat(Cli.hash(run)).isEqualTo(hashOnOneThread(file));
    }
}
