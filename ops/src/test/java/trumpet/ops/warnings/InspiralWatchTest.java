package trumpet.ops.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.evolution.Problem;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.Json;

class InspiralWatchTest {
    private static final String GW150914 = """
            initial-data.type = binary
            initial-data.binary {
              mass-ratio = 1.2413793103, spin1 = [0, 0, 0.31], spin2 = [0, 0, -0.46], separation = 10
            }
            """;

    private static final Problem PROBLEM = CaseFile.parse(GW150914).problem();

    /** The Einstein Toolkit's gallery run (Wardell, Hinder and Bentivegna), as turns against time. */
    private static final UnivariateFunction TURNS = new SplineInterpolator()
            .interpolate(
                    new double[] {50, 150, 221.9, 417.4, 588.8, 732.0, 839.5, 895.9},
                    new double[] {0.204, 0.658, 1, 2, 3, 4, 5, 6});

    /** Those turns, if the frequency rose {@code rate} times as fast. */
    private static UnivariateFunction atRate(double rate) {
        return t -> TURNS.value(50 + rate * (t - 50)) / rate;
    }

    private static List<String> see(RunWarnings watch, UnivariateFunction turns, int from, int to, int every) {
        return IntStream.iterate(from, t -> t < to, t -> t + every)
                .boxed()
                .flatMap(t -> watch.seeSearch(t, holesAt(2 * Math.PI * turns.value(t))).stream())
                .map(Warning::line)
                .toList();
    }

    private static List<RunWarnings.Hole> holesAt(double phase) {
        return List.of(
                new RunWarnings.Hole(1, new double[] {9 * Math.cos(phase), 9 * Math.sin(phase), 0}, 0.55, 0.31),
                new RunWarnings.Hole(2, new double[3], 0.45, 0.46));
    }

    @Test
    void theGalleryRunIsSilentHoweverOftenItIsSearched() {
        for (int every : new int[] {4, 20, 150}) {
            assertThat(see(new RunWarnings(PROBLEM), TURNS, 52, 895, every)).isEmpty();
        }
    }

    @Test
    void anEccentricityOfOnePerCentIsSilent() {
        for (int start = 0; start < 6; start++) {
            double periastron = start;
            UnivariateFunction turns = t -> TURNS.value(t)
                    + 2 * 0.01 / 0.74 / (2 * Math.PI) * Math.sin(0.74 * 2 * Math.PI * TURNS.value(t) + periastron);
            assertThat(see(new RunWarnings(PROBLEM), turns, 52, 895, 4)).isEmpty();
        }
    }

    @Test
    void aWrongRateIsNamed() {
        assertThat(see(new RunWarnings(PROBLEM), atRate(0.5), 52, 600, 4))
                .isNotEmpty()
                .allMatch(line -> line.contains("the inspiral is too slow"));
        assertThat(see(new RunWarnings(PROBLEM), atRate(1.5), 52, 600, 4))
                .isNotEmpty()
                .allMatch(line -> line.contains("the inspiral is too fast"));
    }

    @Test
    void anOrbitThatIsMeantToBeEccentricIsNotWatched() {
        Problem eccentric = CaseFile.parse(GW150914 + "initial-data.binary.tangential-momentum = 0.09")
                .problem();
        assertThat(see(new RunWarnings(eccentric), atRate(1.5), 52, 600, 4)).isEmpty();
    }

    @Test
    void aResumedRunWarnsAsAnUnbrokenOne(@TempDir Path directory) throws Exception {
        RunWarnings first = new RunWarnings(PROBLEM);
        assertThat(see(first, atRate(0.5), 52, 300, 4)).isEmpty();
        Path file = directory.resolve("memory.json");
        Files.write(file, Json.compact(first.memory(296)));
        RunWarnings resumed = new RunWarnings(
                PROBLEM, Json.read(file, RunWarnings.Memory.class).orElseThrow());
        assertThat(see(resumed, atRate(0.5), 300, 600, 4))
                .isNotEmpty()
                .isEqualTo(see(new RunWarnings(PROBLEM), atRate(0.5), 52, 600, 4));
    }
}
