package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.DurableFiles;
import trumpet.actors.storage.Fence;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Simulation;
import trumpet.evolution.Snapshot;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.warnings.Warning;
import trumpet.physics.diagnostics.Row;

/** Writes a run's results into its directory. docs/outputs.md describes the files. */
public final class DirectoryOutput implements RunOutput {
    interface Writing {
        void run() throws IOException;
    }

    private final RunDirectory directory;
    private final CaseFile caseFile;
    private final Problem problem;
    private final SeriesFiles series;
    private final StatusFiles status;
    private final Simulation simulation;
    private final DiagnosticFiles diagnostics;
    private final WarningLog warnings;

    public DirectoryOutput(RunRequest request, CaseFile caseFile) {
        this(request, caseFile, caseFile.plan().simulation());
    }

    /** For a simulation with other diagnostics than the registered ones. */
    public DirectoryOutput(RunRequest request, CaseFile caseFile, Simulation simulation) {
        this.caseFile = caseFile;
        this.simulation = simulation;
        directory = new RunDirectory(request.directory());
        problem = caseFile.problem();
        series = new SeriesFiles(directory.root());
        status = new StatusFiles(request, problem);
        warnings = new WarningLog(directory, problem, this::notice);
        diagnostics = new DiagnosticFiles(directory, problem, series, this::attempt);
    }

    @Override
    public void rewind(RunState state, Fence fence) throws IOException {
        simulation.newDiagnostics().forEach(diagnostic -> diagnostic.series().forEach(series::declare));
        series.rewind(state.hasStarted() ? state.time() : -1, fence);
        attempt("the warnings", () -> warnings.start(state));
        diagnostics.rewind(state, fence);
    }

    /** For files that no checkpoint depends on: a failure gives a warning, and the run goes on. */
    private void attempt(String what, Writing writing) {
        try {
            writing.run();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            warnings.add(new Warning("cannot write " + what, e + "; check the space and permissions of the directory"));
        }
    }

    @Override
    public void write(Snapshot snapshot) throws IOException {
        diagnostics.write(snapshot);
        HoleFiles.append(series, snapshot);
        attempt("the warnings", () -> warnings.see(snapshot));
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
                        .with("cpu_seconds", status.cpuSeconds())
                        .build()));
    }

    @Override
    public void close() {
        attempt("the end of the time series", series::close);
    }
}
