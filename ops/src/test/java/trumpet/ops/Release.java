package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.spi.ToolProvider;

/** A copy of the release archive's layout, with the classes under test. */
final class Release {
    private Release() {}

    static void layOut(Path release) throws IOException {
        for (String name : List.of(
                "trumpet",
                "config/jvm.options",
                "test-cases/gauge-wave.conf",
                "cluster-conf/slurm.conf",
                "ops/make-certificates",
                "ops/trumpet.slurm")) {
            Files.createDirectories(release.resolve(name).getParent());
            Files.copy(Cli.ROOT.resolve(name), release.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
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
}
