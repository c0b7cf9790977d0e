package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real resume, in which strace fails the first system calls on one path. */
@Tag("long")
class FileErrorTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"manifest.pb, EIO", "part-0.bin, EIO", "checkpoints, ESTALE"})
    void aPassingErrorLosesNothing(String name, String error) throws IOException {
        Tool.require("strace");
        Path stored = Cli.RESOURCES.resolve("format-2");
        Path run = Cli.copy(stored, directory.toRealPath().resolve("run"));
        Path checkpoint = Cli.checkpoints(run).get(0);
        Path trace = directory.resolve("trace");
        String calls = "%%stat,openat";
        List<String> strace = List.of(
                "strace",
                "-f",
                "--seccomp-bpf",
                "-o",
                trace.toString(),
                "-e",
                "trace=" + calls,
                "-e",
                "inject=" + calls + ":error=" + error + ":when=1",
                "-P",
                (name.equals("checkpoints") ? run : checkpoint).resolve(name).toString());
        try (Jvm resume = Jvm.start(
                directory.resolve("log"),
                strace,
                List.of("-XX:TieredStopAtLevel=1"),
                "resume",
                run,
                "--dashboard",
                0)) {
            assertThat(resume.exitStatus()).as(Cli.text(resume.log())).isZero();
            assertThat(Cli.text(resume.log()))
                    .contains("stepping from t = 0.050")
                    .doesNotContain("rolling back");
        }
        assertThat(Cli.text(trace)).contains("INJECTED");
        assertThat(Cli.checkpoints(run)).containsExactly(checkpoint);
        assertThat(Cli.hash(run)).isEqualTo(Cli.hash(stored));
    }
}
