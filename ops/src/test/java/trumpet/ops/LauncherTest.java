package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher script in a copy of the release archive's layout. */
class LauncherTest {
    @TempDir
    private Path release;

    @Test
    @Tag("long")
    void theClassArchiveIsMadeOnceAndADamagedOneChangesNothing() throws IOException {
        Release.layOut(release);
        assertThat(launch("first")).contains("archiving classes");
        assertThat(Cli.text(release.resolve("first.classes")))
                .contains(Main.class.getName() + " source: shared objects file");

        List<Path> archives = Cli.list(release.resolve("lib")).stream()
                .filter(file -> !file.toString().endsWith(".jar"))
                .toList();
        assertThat(archives).hasSize(1);
        Files.delete(archives.get(0));
        Files.writeString(archives.get(0), "damaged");
        assertThat(launch("second")).doesNotContain("archiving classes", "[warning]", "[error]");
        assertThat(Cli.hash(release.resolve("second"))).isEqualTo(Cli.hash(release.resolve("first")));
    }

    /** Runs a tiny case, logs its classes, and returns what it prints. */
    private String launch(String name) throws IOException {
        Path log = release.resolve(name + ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        "bash",
                        "trumpet",
                        "run",
                        "test-cases/gauge-wave.conf",
                        "--out",
                        name,
                        "--set",
                        "mesh.cells=[2]",
                        "--set",
                        "time.end=0.01")
                .directory(release.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("TRUMPET_JAVA_OPTIONS", "-Xlog:class+load:file=" + name + ".classes");
        try (Jvm jvm = new Jvm(builder.start(), log)) {
            assertThat(jvm.exitStatus()).as(Cli.text(log)).isZero();
        }
        return Cli.text(log);
    }
}
