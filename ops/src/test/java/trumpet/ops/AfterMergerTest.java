package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AfterMergerTest {
    /** The holes start so close that the first search finds a common horizon. */
    private static final String CLOSE_HOLES = """
            initial-data.punctures = [{ mass = 1, position = [0.3, 0, 0] }, { mass = 1, position = [-0.3, 0, 0] }]
            mesh { cells = [6, 6, 6], lower = [-4.5, -4.5, -4.5], upper = [4.5, 4.5, 4.5], symmetry = octant }
            subcells.regions = [{ radius = 2 }]
            time { end = 50, after-merger = 0.5, order = 2 }
            checkpoint.every = 0.2
            output { every = 0.2, slices = false }
            """;

    private static double time(Path run) {
        return Cli.summary(run).get("time").getAsDouble();
    }

    @Test
    void aRunEndsThatLongAfterItsFirstCommonHorizon(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("close.conf"), CLOSE_HOLES);
        Path unbroken = directory.resolve("unbroken");
        Cli.succeed("run", file, "--out", unbroken);
        assertThat(Cli.summary(unbroken).get("status").getAsString()).isEqualTo("finished");
        assertThat(Cli.summary(unbroken).get("merger_time").getAsDouble()).isZero();
        assertThat(time(unbroken)).isCloseTo(0.5, within(1e-12));

        // Later searches find the horizon again, so only the checkpoint knows when the first did.
        Path resumed = directory.resolve("resumed");
        Cli.succeed("run", file, "--out", resumed, "--set", "time.end=0.4");
        Cli.succeed("resume", resumed, "--set", "time { end = 50, after-merger = 0.5 }");
        Cli.assertSameResults(resumed, unbroken);

        Cli.succeed("resume", resumed);
        assertThat(time(resumed)).isCloseTo(0.5, within(1e-12));
        Cli.succeed("resume", resumed, "--set", "time.end=0.8");
        assertThat(time(resumed)).isCloseTo(0.8, within(1e-12));
    }
}
