package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.diagnostics.Task;
import trumpet.physics.run.Counts;
import trumpet.physics.run.Problem;
import trumpet.physics.run.RunState;
import trumpet.physics.run.Snapshot;

/** Writes a run's results into its directory. docs/outputs.md describes the files. */
public final class DirectoryOutput implements RunOutput {
    private static final Pattern CUT = Pattern.compile("cut\\d+_step(\\d+)\\.csv");

    private final RunDirectory directory;
    private final CaseFile caseFile;
    private final Problem problem;
    private final Instant launch;
    private final double earlierSeconds;
    private final SeriesFiles series;

    public DirectoryOutput(RunRequest request, CaseFile caseFile) {
        this.caseFile = caseFile;
        directory = new RunDirectory(request.directory());
        problem = caseFile.problem();
        launch = request.launch();
        earlierSeconds = Status.read(directory)
                .map(last -> last.launch() == launch.toEpochMilli() ? last.earlierSeconds() : last.wallSeconds())
                .orElse(0.0);
        series = new SeriesFiles(directory.root());
    }

    @Override
    public void rewind(RunState state) throws IOException {
        series.rewind(state.hasStarted() ? state.time() : -1);
        if (Files.isDirectory(cuts())) {
            try (Stream<Path> files = Files.list(cuts())) {
                for (Path file : files.toList()) {
                    Matcher name = CUT.matcher(file.getFileName().toString());
                    if (name.matches() && Long.parseLong(name.group(1)) > state.step()) {
                        Files.delete(file);
                    }
                }
            }
        }
    }

    private Path cuts() {
        return directory.root().resolve("cuts");
    }

    @Override
    public void write(Snapshot snapshot) throws IOException {
        if (snapshot.norms().isPresent()) {
            Norms norms = snapshot.norms().get();
            series.appendCsv(
                    "constraints.csv",
                    List.of(Row.at(snapshot.state().time())
                            .with("step", snapshot.state().step())
                            .with("hamiltonian", norms.hamiltonian())
                            .with("momentum", norms.momentum())
                            .withAll("error_", norms.errors())
                            .build()));
            if (problem.model().hasMatter()) {
                Counts counts = snapshot.state().counts();
                series.appendCsv(
                        "matter.csv",
                        List.of(Row.at(snapshot.state().time())
                                .withAll("", norms.totals())
                                .with("recomputed_updates", counts.recomputed())
                                .with("repairs", counts.repairs())
                                .build()));
            }
            series.appendCsv("probes.csv", table(snapshot, problem.output().probes(), 0));
        }
        int first = problem.output().probes().size();
        for (int n = 0;
                snapshot.order().has(Task.CUTS) && n < problem.output().cuts().size();
                n++) {
            List<double[]> points = problem.output().cuts().get(n).points();
            Path file = Files.createDirectories(cuts())
                    .resolve(String.format(
                            Locale.ROOT,
                            "cut%d_step%08d.csv",
                            n + 1,
                            snapshot.state().step()));
            DurableFiles.replace(file, SeriesFiles.csv(table(snapshot, points, first)));
            first += points.size();
        }
        HoleFiles.append(series, snapshot);
        WaveFiles.append(series, problem.output().waveRadii(), snapshot);
    }

    private List<Map<String, Object>> table(Snapshot snapshot, List<double[]> points, int first) {
        return IntStream.range(0, points.size())
                .mapToObj(n -> Row.at(snapshot.state().time())
                        .withVector("", points.get(n))
                        .withAll("", problem.model().describe(snapshot.states().get(first + n)))
                        .build())
                .toList();
    }

    @Override
    public void sync() throws IOException {
        series.sync();
    }

    @Override
    public void notice(String text) {
        try {
            Files.writeString(
                    directory.events(),
                    Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + text + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            System.err.println(text);
        }
    }

    @Override
    public void report(Progress progress) {
        RunState state = progress.state();
        Status status = new Status(
                state.time(),
                problem.timing().end(),
                state.step(),
                progress.elements(),
                state.elementUpdates(),
                progress.nodes(),
                progress.recoveries(),
                progress.evolveSeconds(),
                wallSeconds(),
                progress.networkBytes(),
                launch.toEpochMilli(),
                earlierSeconds);
        try {
            DurableFiles.replaceWithoutSync(directory.status(), Json.bytes(status));
        } catch (IOException e) {
            // The next row or checkpoint meets the same trouble, and reports it.
            return;
        }
    }

    private double wallSeconds() {
        return earlierSeconds + Duration.between(launch, Instant.now()).toMillis() / 1e3;
    }

    @Override
    public void finish(Outcome outcome, @Nullable Progress progress, @Nullable Snapshot closing) throws IOException {
        Row summary = Summary.of(problem, outcome, progress, closing);
        if (closing != null) {
            try {
                summary.with("radiation", WaveFiles.conclude(directory.root(), caseFile));
            } catch (IOException | RuntimeException e) {
                notice("warning: cannot write mp_Psi4.h5 and the strain: " + e);
            }
        }
        if (progress != null) {
            report(progress);
        }
        DurableFiles.replace(
                directory.summary(),
                Json.bytes(summary.with("wall_seconds", wallSeconds()).build()));
    }

    /** Writes the summary of a run whose nodes are all gone, from its last status. */
    public void abandon(String message) throws IOException {
        Row summary = new Row().with("status", "failed").with("message", message);
        Optional<Status> last = Status.read(directory);
        summary.with("time", last.map(Status::time).orElse(0.0))
                .with("element_updates", last.map(Status::elementUpdates).orElse(0L))
                .with("evolve_seconds", last.map(Status::evolveSeconds).orElse(0.0))
                .with("recoveries", last.map(Status::recoveries).orElse(0));
        DurableFiles.replace(
                directory.summary(),
                Json.bytes(summary.with("wall_seconds", wallSeconds()).build()));
    }

    @Override
    public void close() {
        try {
            series.close();
        } catch (IOException e) {
            notice("warning: cannot close the time series: " + e.getMessage());
        }
    }
}
