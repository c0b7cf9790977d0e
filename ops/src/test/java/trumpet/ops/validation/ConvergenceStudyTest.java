package trumpet.ops.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.ops.SyntheticMerger;
import trumpet.ops.compare.Resolutions;

class ConvergenceStudyTest {
    @TempDir
    Path directory;

    /** Errors go as h to the given order. The mass has an offset too, which no resolution removes. */
    @ParameterizedTest
    @CsvSource({"4, 0, PASS PASS PASS", "2, 0, FAIL PASS PASS", "4, 0.002, PASS FAIL PASS", "-1, 0, FAIL FAIL FAIL"})
    void onlyConvergenceToTheKnownRemnantPasses(double order, double offset, String expected) throws IOException {
        List<Path> runs = new ArrayList<>();
        for (int cells : new int[] {8, 10, 12}) {
            double error = 0.2 * Math.pow(8.0 / cells, order);
            Path run = new SyntheticMerger(error).write(directory.resolve("run" + cells), cells, SyntheticMerger.END);
            Files.writeString(
                    run.resolve("horizons.csv"),
                    "time,horizon,x,y,z,irreducible_mass,mass,spin_x,spin_y,spin_z\n500,3,0,0,0,0.88,"
                            + (0.95162 + offset + error / 100) + ",0,0," + (0.68646 - error / 100) + "\n");
            runs.add(run);
        }
        assertThat(ConvergenceStudy.checks(Resolutions.ofRuns(runs, warning -> {})))
                .extracting(check -> check.verdict().name())
                .containsExactly(expected.split(" "));
    }
}
