package trumpet.ops.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.ops.output.Table;

class TableOneTest {
    /** In 1D, with the step that a cube of equal cells has at the default margin. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void everyErrorIsMetAtFullOrder(int degree) throws IOException {
        Table paper = References.table("table-1.csv").groupedBy("degree").get(degree);
        double[] cells = paper.column("cells");
        Path caseFile = Path.of(System.getProperty("trumpet.root"), "test-cases", "gauge-wave.conf");
        List<Map<String, Double>> errors =
                FlatSpaceStudies.tableOneErrors(caseFile, paper, FlatSpaceStudies.REDUCED_STEP);
        assertThat(errors).hasSize(4);
        for (String name : List.of("K", "psi", "alpha")) {
            for (int row = 0; row < cells.length; row++) {
                double error = errors.get(row).get(name);
                assertThat(error).isLessThan(paper.column(name)[row]);
                if (row > 0) {
                    assertThat(Math.log(errors.get(row - 1).get(name) / error) / Math.log(cells[row] / cells[row - 1]))
                            .isGreaterThan(degree + 0.8);
                }
            }
        }
    }
}
