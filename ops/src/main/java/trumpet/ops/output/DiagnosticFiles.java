package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import trumpet.actors.storage.Disk;
import trumpet.actors.storage.DurableFiles;
import trumpet.actors.storage.Fence;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.ops.warnings.ExactSolution;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.diagnostics.DiagnosticOutput;
import trumpet.physics.diagnostics.Row;
import trumpet.physics.diagnostics.Tile;

/** The files that the diagnostics write, as the {@link DiagnosticOutput} of each step. */
final class DiagnosticFiles {
    /** Does some writing that no checkpoint depends on, and turns its failure into a warning. */
    interface Attempts {
        void attempt(String what, DirectoryOutput.Writing writing);
    }

    private static final String OF_ONE_STEP = ".*_step(\\d+)\\.\\w+";

    private final RunDirectory directory;
    private final Problem problem;
    private final SeriesFiles series;
    private final FieldFiles slices;
    private final FieldFiles volumes;
    private final Attempts attempts;
    private boolean hasErrorColumns;

    DiagnosticFiles(RunDirectory directory, Problem problem, SeriesFiles series, Attempts attempts) {
        this.directory = directory;
        this.problem = problem;
        this.series = series;
        this.attempts = attempts;
        slices = new FieldFiles(directory.fields(), problem, "slice", 2);
        volumes = new FieldFiles(
                directory.fields(),
                problem,
                "volume",
                Math.max(2, problem.domain().dimensions()));
    }

    /** Deletes the files of later steps. The time series have been cut back already. */
    void rewind(RunState state, Fence fence) throws IOException {
        // A table keeps the columns that it began with.
        List<String> columns =
                Table.last(directory.root().resolve("constraints.csv")).names();
        hasErrorColumns = columns.isEmpty()
                ? ExactSolution.holds(problem)
                : columns.stream().anyMatch(name -> name.startsWith("error_"));
        attempts.attempt("the index of the snapshots", () -> {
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

    void write(Snapshot snapshot) throws IOException {
        snapshot.results().write(new OfStep(snapshot.state()));
    }

    private final class OfStep implements DiagnosticOutput {
        private final RunState state;

        OfStep(RunState state) {
            this.state = state;
        }

        @Override
        public void appendRows(String file, List<Row> rows) throws IOException {
            series.appendCsv(file, rows.stream().map(Row::build).toList());
        }

        @Override
        public void appendLine(String file, String header, String line) throws IOException {
            series.append(file, () -> header, line);
        }

        @Override
        public void writeCut(int number, List<Row> rows) {
            String name = String.format(Locale.ROOT, "cut%d_step%08d.csv", number, state.step());
            attempts.attempt(
                    "the cuts",
                    () -> DurableFiles.replace(
                            Files.createDirectories(directory.cuts()).resolve(name),
                            SeriesFiles.csv(rows.stream().map(Row::build).toList())));
        }

        @Override
        public void writeSlice(List<Tile> tiles) {
            attempts.attempt("the slices", () -> slices.write(state, tiles));
        }

        @Override
        public void writeVolume(List<Tile> tiles) {
            attempts.attempt("the volumes", () -> volumes.write(state, tiles));
        }

        @Override
        public Counts counts() {
            return state.counts();
        }

        @Override
        public boolean reportsErrors() {
            return hasErrorColumns;
        }
    }
}
