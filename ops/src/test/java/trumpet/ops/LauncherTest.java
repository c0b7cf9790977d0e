package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher script in a copy of the release archive's layout. */
class LauncherTest {
    @TempDir
    private Path release;

    @Test
    void theClassArchiveIsMadeOnceAndADamagedOneChangesNothing() throws IOException {
        layOutRelease();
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

    private void layOutRelease() throws IOException {
        for (String name : List.of("trumpet", "config/jvm.options", "test-cases/gauge-wave.conf")) {
            Files.createDirectories(release.resolve(name).getParent());
            Files.copy(Cli.ROOT.resolve(name), release.resolve(name));
        }
        Path lib = Files.createDirectory(release.resolve("lib"));
        String[] entries = System.getProperty("java.class.path").split(File.pathSeparator);
        for (int n = 0; n < entries.length; n++) {
            if (Files.isDirectory(Path.of(entries[n]))) {
                String jar = lib.resolve("trumpet-" + n + ".jar").toString();
                assertThat(ToolProvider.findFirst("jar")
                                .orElseThrow()
                                .run(System.out, System.err, "cf", jar, "-C", entries[n], "."))
                        .isZero();
            } else {
                Files.copy(Path.of(entries[n]), lib.resolve(n + ".jar"));
            }
        }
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
