package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Elements that are held in blocks give the same bits however a run is carried out. */
class BlocksTest {
    private static final Path CASE = Cli.RESOURCES.resolve("small-spinning.conf");

    @TempDir
    static Path reference;

    @TempDir
    Path directory;

    @BeforeAll
    static void runOnOneThread() {
        Cli.succeed("run", CASE, "--out", reference, "--threads", 1);
        assertThat(Cli.text(reference.resolve("case.conf"))).contains("scheme=fd8");
    }

    @Test
    void otherThreadsAndAResumeChangeNoBit() {
        Cli.succeed("run", CASE, "--out", directory, "--threads", 3, "--set", "time.end=0.3");
        Cli.succeed("resume", directory, "--threads", 2, "--set", "time.end=0.9");
        assertThat(Cli.hash(directory)).isEqualTo(Cli.hash(reference));
    }

    @Test
    @Tag("long")
    void twoNodesChangeNoBit() {
        Cli.succeed("run", CASE, "--out", directory, "--local-nodes", 2);
        assertThat(Cli.hash(directory)).isEqualTo(Cli.hash(reference));
    }

    @Test
    @Tag("long")
    void vectorsOfTwoLanesChangeNoBit() throws IOException {
        Path run = directory.resolve("run");
        try (Jvm narrow = Jvm.start(
                directory.resolve("log"), List.of(), List.of("-XX:MaxVectorSize=16"), "run", CASE, "--out", run)) {
            assertThat(narrow.exitStatus()).isZero();
        }
        assertThat(Cli.hash(run)).isEqualTo(Cli.hash(reference));
    }
}
