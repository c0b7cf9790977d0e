package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.Disk;
import trumpet.actors.storage.DurableFiles;
import trumpet.actors.storage.Fence;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.evolution.Task;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.warnings.ExactSolution;
import trumpet.ops.warnings.Warning;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.diagnostics.Row;

/** Writes a run's results into its directory. docs/outputs.md describes the files. */
public final class DirectoryOutput implements RunOutput {
    private static final String OF_ONE_STEP = ".*_step(\\d+)\\.\\w+";

    private interface Writing {
        void run() throws IOException;
    }

    private final RunDirectory directory;
    private final CaseFile caseFile;
    private final Problem problem;
    private final SeriesFiles series;
    private final StatusFiles status;
    private final FieldFiles slices;
    private final FieldFiles volumes;
    private final WarningLog warnings;
    private boolean hasErrorColumns;

    public DirectoryOutput(RunRequest request, CaseFile caseFile) {
        this.caseFile = caseFile;
        directory = new RunDirectory(request.directory());
        problem = caseFile.problem();
        series = new SeriesFiles(directory.root());
        status = new StatusFiles(request, problem);
        warnings = new WarningLog(directory, problem, this::notice);
        slices = new FieldFiles(directory.fields(), problem, "slice", 2);
        volumes = new FieldFiles(
                directory.fields(),
                problem,
                "volume",
                Math.max(2, problem.domain().dimensions()));
    }

    @Override
    public void rewind(RunState state, Fence fence) throws IOException {
        series.rewind(state.hasStarted() ? state.time() : -1, fence);
        // A table keeps the columns that it began with.
        List<String> columns =
                Table.last(directory.root().resolve("constraints.csv")).names();
        hasErrorColumns = columns.isEmpty()
                ? ExactSolution.holds(problem)
                : columns.stream().anyMatch(name -> name.startsWith("error_"));
        attempt("the warnings", () -> warnings.start(state));
        attempt("the index of the snapshots", () -> {
            for (Path folder : List.of(directory.cuts(), directory.fields())) {
                for (Path file : RunDirectory.list(folder, OF_ONE_STEP)) {
                    if (!state.hasStarted()
                            || Long.parseLong(file.getFileName().toString().replaceFirst(OF_ONE_STEP, "$1"))
                                    > state.step()) {
                        fence.requireCurrent();
                        Disk.delete(file);
                    }
                }
            }
            slices.reindex();
            volumes.reindex();
        });
    }

    /** What a checkpoint does not depend on is not worth ending a run for. */
    private void attempt(String what, Writing writing) {
        try {
            writing.run();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            warnings.add(new Warning("cannot write " + what, e + "; check the space and permissions of the directory"));
        }
    }

    @Override
    public void write(Snapshot snapshot) throws IOException {
        RunState state = snapshot.state();
        if (snapshot.norms().isPresent()) {
            Norms norms = snapshot.norms().get();
            series.appendCsv(
                    "constraints.csv",
                    List.of(Row.at(state.time())
                            .with("step", state.step())
                            .with("hamiltonian", norms.hamiltonian())
                            .with("momentum", norms.momentum())
                            .withAll("error_", hasErrorColumns ? norms.errors() : Map.of())
                            .build()));
            if (problem.model().hasMatter()) {
                series.appendCsv(
                        "matter.csv",
                        List.of(Row.at(state.time())
                                .withAll("", norms.totals())
                                .with("recomputed_updates", state.counts().recomputed())
                                .with("repairs", state.counts().repairs())
                                .build()));
            }
            series.appendCsv("probes.csv", table(snapshot, problem.output().probes(), 0));
        }
        HoleFiles.append(series, snapshot);
        attempt("the warnings", () -> warnings.see(snapshot));
        WaveFiles.append(series, problem.output().waveRadii(), snapshot);
        if (snapshot.order().has(Task.CUTS)) {
            attempt("the cuts", () -> writeCuts(snapshot));
        }
        if (snapshot.order().has(Task.SLICE)) {
            attempt("the slices", () -> slices.write(state, snapshot.slice()));
        }
        if (snapshot.order().has(Task.VOLUME)) {
            attempt("the volumes", () -> volumes.write(state, snapshot.volume()));
        }
    }

    private void writeCuts(Snapshot snapshot) throws IOException {
        int first = problem.output().probes().size();
        for (int n = 0; n < problem.output().cuts().size(); n++) {
            List<double[]> points = problem.output().cuts().get(n).points();
            Path file = Files.createDirectories(directory.cuts())
                    .resolve(String.format(
                            Locale.ROOT,
                            "cut%d_step%08d.csv",
                            n + 1,
                            snapshot.state().step()));
            DurableFiles.replace(file, SeriesFiles.csv(table(snapshot, points, first)));
            first += points.size();
        }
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
        if (text.startsWith(Warning.PREFIX) && WarningLog.read(directory).contains(text)) {
            return;
        }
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
        status.write(progress);
    }

    @Override
    public void finish(Outcome outcome, @Nullable Progress progress, @Nullable Snapshot closing) throws IOException {
        Row summary = Summary.of(problem, outcome, progress, closing);
        if (closing != null && outcome.status() == Outcome.Status.STOPPED && directory.hasLongWaves()) {
            notice("mp_Psi4.h5 and the strain of so long a run are left for its end; to have them now, resume it with"
                    + " --set time.end=" + closing.state().time());
        } else if (closing != null) {
            attempt(
                    "mp_Psi4.h5 and the strain",
                    () -> WaveFiles.conclude(directory.root(), caseFile, summary, this::notice));
            attempt("the orbit's summary", () -> OrbitSummary.add(directory.root(), problem.data(), summary));
        }
        if (progress != null) {
            report(progress);
        }
        writeSummary(summary);
    }

    /** Writes the summary of a run whose nodes are all gone, from its last status. */
    public void abandon(String message) throws IOException {
        Optional<Status> last = Status.read(directory);
        writeSummary(new Row()
                .with("status", "failed")
                .with("message", message)
                .with("time", last.map(Status::time).orElse(0.0))
                .with("element_updates", last.map(Status::elementUpdates).orElse(0L))
                .with("evolve_seconds", last.map(Status::evolveSeconds).orElse(0.0))
                .with("recoveries", last.map(Status::recoveries).orElse(0)));
    }

    private void writeSummary(Row summary) throws IOException {
        DurableFiles.replace(
                directory.summary(),
                Json.bytes(summary.with("warnings", WarningLog.read(directory))
                        .with("wall_seconds", status.wallSeconds())
                        .build()));
    }

    @Override
    public void close() {
        attempt("the end of the time series", series::close);
    }
}
