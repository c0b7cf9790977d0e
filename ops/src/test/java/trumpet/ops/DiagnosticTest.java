package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.actors.RunOutput;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.evolution.Simulation;
import trumpet.ops.output.DirectoryOutput;
import trumpet.ops.output.Table;
import trumpet.physics.diagnostics.Diagnostic;
import trumpet.physics.diagnostics.Diagnostics;

/** Diagnostics, on the gauge wave whose metric is −H dt² + H dx² with H = 1 − A sin 2π(x − t). */
class DiagnosticTest {
    private static final double AMPLITUDE = 0.1;

    @TempDir
    Path directory;

    @Test
    void theLeastLapseMovesWithTheWave() throws IOException {
        Cli.succeed("run", Cli.TINY, "--out", directory.resolve("run"), "--set", "initial-data.amplitude=" + AMPLITUDE);
        Table table = Table.read(directory.resolve("run/lapse.csv"));
        assertThat(table.names()).containsExactly("time", "alpha", "x", "y", "z");
        assertThat(table.rows()).hasNumberOfRows(3);
        // α = √H is least at x = t + 1/4, and the nearest node is within half of a cell of 1/33.
        for (double[] row : table.rows()) {
            assertThat(row[1]).isCloseTo(Math.sqrt(1 - AMPLITUDE), within(2e-4));
            assertThat(row[2]).isCloseTo(row[0] + 0.25, within(0.5 / 33));
        }
    }

    @Test
    void theManualShowsTheExampleAsItIsCompiled() {
        String source = Cli.text(Cli.ROOT.resolve("ops/src/test/java/trumpet/ops/PeakCurvature.java"));
        assertThat(Cli.text(Cli.ROOT.resolve("docs/extending.md"))).contains(source.substring(source.indexOf("/**")));
    }

    @Test
    void theExampleGivesOneRowForEachTimeAcrossARollBack() throws IOException {
        AtomicBoolean failed = new AtomicBoolean();
        new TestHost(Cli.TINY, directory, 1, "initial-data.amplitude=" + AMPLITUDE) {
            private final Simulation simulation = new Simulation(caseFile.problem(), setup -> {
                List<Diagnostic<?>> all = Diagnostics.all(setup);
                all.add(new PeakCurvature(setup));
                return all;
            });

            @Override
            public RunPlan plan(RunRequest ignored) {
                Duration hour = Duration.ofHours(1);
                return new RunPlan(simulation, hour, 1, hour, hour);
            }

            @Override
            public RunOutput output(RunRequest asked) {
                return intercepted(new DirectoryOutput(asked, caseFile, simulation), (method, argument) -> {
                    if (method.equals("sync") && !failed.getAndSet(true)) {
                        throw new IOException("Input/output error");
                    }
                });
            }
        }.runAlone(2);
        assertThat(Cli.summary(directory).get("recoveries").getAsInt()).isEqualTo(1);
        // |K| = |∂ₜH| / (2 H^(3/2)).
        double exact = IntStream.range(0, 1000)
                .mapToDouble(n -> 2 * Math.PI * n / 1000)
                .map(phase -> Math.PI * AMPLITUDE * Math.cos(phase) / Math.pow(1 - AMPLITUDE * Math.sin(phase), 1.5))
                .max()
                .orElseThrow();
        Table table = Table.read(directory.resolve("peak_K.csv"));
        assertThat(table.column("time"))
                .isEqualTo(Table.read(directory.resolve("constraints.csv")).column("time"));
        assertThat(table.column("peak_K")).containsExactly(new double[] {exact, exact, exact}, within(0.01 * exact));
    }
}
