package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Python with LALSimulation and sxs, installed from conda-forge into a directory. */
record PeerPython(Path directory) {
    /** Skips the test if there is no micromamba. */
    static PeerPython install(Path directory) throws IOException, InterruptedException {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(String.valueOf(System.getenv("PATH")))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "micromamba"))),
                "micromamba is not on the PATH");
        PeerPython python = new PeerPython(directory);
        python.execute(List.of(
                "micromamba",
                "create",
                "-y",
                "-p",
                directory.resolve("python").toString(),
                "--override-channels",
                "-c",
                "conda-forge",
                "python-lalsimulation",
                "sxs"));
        return python;
    }

    /** Runs a script of the test resources, and returns what it printed. */
    String run(String script, Path... arguments) throws IOException, InterruptedException {
        return execute(Stream.concat(
                        Stream.of(directory.resolve("python/bin/python"), "-B", Cli.RESOURCES.resolve(script)),
                        Arrays.stream(arguments))
                .map(Object::toString)
                .toList());
    }

    private String execute(List<String> command) throws IOException, InterruptedException {
        Path log = directory.resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor()).as(() -> Cli.text(log)).isZero();
        } finally {
            process.destroy();
        }
        return Cli.text(log);
    }
}
