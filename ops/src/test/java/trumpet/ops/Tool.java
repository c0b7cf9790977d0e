package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Runs another program to its end. */
record Tool(int status, String output) {
    /** Skips the test unless the programs are on the PATH. */
    static void require(String... programs) {
        for (String program : programs) {
            assumeTrue(
                    run(new ProcessBuilder("sh", "-c", "command -v " + program)).status() == 0, "needs " + program);
        }
    }

    static Tool run(ProcessBuilder command) {
        try {
            Process process = command.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Tool(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String succeed(ProcessBuilder command) {
        Tool result = run(command);
        assertThat(result.status())
                .as(command.command() + ": " + result.output())
                .isZero();
        return result.output().strip();
    }
}
