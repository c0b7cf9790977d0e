package trumpet.ops.validation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trumpet.evolution.Problem;
import trumpet.evolution.Timing;
import trumpet.ops.Version;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.launch.Launch;
import trumpet.ops.output.EventLog;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Table;
import trumpet.ops.pictures.Figure;
import trumpet.physics.Quantity;
import trumpet.scheme.element.Projections;

/** Reads the results of a run. */
record RunFiles(RunDirectory directory) {
    /** The parts of summary.json that studies use. */
    record Result(
            String status,
            @Nullable String message,
            double time,
            @Nullable Double mergerTime,
            double admMass,
            List<Remnant> horizons,
            List<Radiated> radiation,
            @Nullable AtInfinity waveform,
            List<String> warnings) {}

    /** The waveform at infinity. */
    record AtInfinity(double peakH22) {}

    /** An apparent horizon. */
    record Remnant(double mass, double[] spin) {}

    /** What has passed a sphere. */
    record Radiated(double radius, double energy, double[] angularMomentum) {}

    /** The part of run.json that studies use. */
    private record About(@Nullable String version) {}

    private Optional<Result> read() {
        return Json.read(directory.summary(), Result.class);
    }

    Result result() {
        return read().orElseThrow();
    }

    boolean hasFinished(Timing timing) {
        return read().filter(result -> {
                    double end =
                            timing.endGiven(Objects.requireNonNullElse(result.mergerTime(), Double.POSITIVE_INFINITY));
                    return result.status().equals("finished") && Math.abs(result.time() - end) <= 1e-9 * end;
                })
                .isPresent();
    }

    /** Whether this build started the run, and made every resume of it. */
    boolean isOfThisBuild() {
        String build = Version.text();
        return Json.read(directory.about(), About.class)
                        .filter(about -> build.equals(about.version()))
                        .isPresent()
                && new EventLog(directory)
                        .readOn().stream()
                                .flatMap(event -> Launch.buildOf(event).stream())
                                .allMatch(build::equals);
    }

    String message() {
        return read().map(Result::message).orElse("it left no result");
    }

    Problem problem() {
        return CaseFile.stored(directory.caseFile()).problem();
    }

    /** A time series, such as {@code constraints}. */
    Table series(String name) throws IOException {
        return Table.read(directory.root().resolve(name + ".csv"));
    }

    /** The columns t, Re and Im of Ψ₄'s mode (2, 2). */
    Table psi4(double radius) throws IOException {
        return Table.read(directory.root().resolve(String.format(Locale.ROOT, "mp_Psi4_l2_m2_r%.2f.asc", radius)));
    }

    /** The first line cut at the end of the run. */
    Table cut() throws IOException {
        List<Path> files = RunDirectory.list(directory.cuts(), "cut1_step\\d+\\.csv");
        return Table.read(files.get(files.size() - 1));
    }

    /** The exact value of a quantity at the points of the {@link #cut}. */
    double[] exactOn(Table cut, String name) {
        Problem problem = problem();
        Quantity quantity = requireNonNull(problem.model().newQuantities().get(name));
        Projections.StateFunction exact =
                problem.data().exactAt(cut.column("time")[0]).orElseThrow();
        return Arrays.stream(cut.rows())
                .mapToDouble(row -> {
                    double[] state = new double[problem.model().width()];
                    exact.evaluate(Arrays.copyOfRange(row, 1, 4), state);
                    return quantity.of(state, 0);
                })
                .toArray();
    }

    /** A column of a time series against the time. */
    Figure.Curve curve(String label, String series, String column) throws IOException {
        Table table = series(series);
        return new Figure.Curve(label, table.column("time"), table.column(column));
    }
}
