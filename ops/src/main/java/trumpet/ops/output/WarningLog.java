package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import trumpet.actors.storage.DurableFiles;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.evolution.Task;
import trumpet.ops.warnings.CaseWarnings;
import trumpet.ops.warnings.RunWarnings;
import trumpet.ops.warnings.RunWarnings.Memory;
import trumpet.ops.warnings.Warning;

/**
 * Gives each of a run's warnings once, as a line in events.log. When the run goes back to a checkpoint, another line
 * withdraws each warning about a later time, since that stretch is computed again, perhaps with other settings.
 */
public final class WarningLog {
    /** A run goes back to one of its last few checkpoints. For an older one, the series are read from their start. */
    private static final int MEMORIES = 4;

    /**
     * The content of .warnings.json. If that is lost, earlier warnings are never withdrawn, and the next start is slow.
     *
     * @param times by headline, the simulation time at which each warning arose
     * @param memories of the watch at the last checkpoints, oldest first
     */
    private record Saved(Map<String, Double> times, List<Memory> memories) {}

    private final RunDirectory directory;
    private final Problem problem;
    private final Consumer<String> events;
    private final EventLog log;
    private final Set<String> given = new HashSet<>();
    private Saved saved = new Saved(new TreeMap<>(), new ArrayList<>());
    private RunWarnings watch;

    /** A watch that has missed earlier rows must not pass its memory on. */
    private boolean hasCaughtUp;

    WarningLog(RunDirectory directory, Problem problem, Consumer<String> events) {
        this.directory = directory;
        this.problem = problem;
        this.events = events;
        log = new EventLog(directory);
        watch = new RunWarnings(problem);
    }

    /** The lines of the warnings that stand, oldest first. */
    public static List<String> read(RunDirectory directory) {
        return new EventLog(directory).warnings();
    }

    /** For a warning that is not about a simulation time, and so is never withdrawn. */
    void add(Warning warning) {
        if (isNew(warning)) {
            events.accept(warning.line());
        }
    }

    private void add(List<Warning> warnings, double time) {
        for (Warning warning : warnings) {
            if (isNew(warning)) {
                saved.times().put(warning.headline(), time);
                trySave();
                events.accept(warning.line());
            }
        }
    }

    private boolean isNew(Warning warning) {
        return given.add(warning.headline())
                && log.warnings().stream().map(Warning::headlineOf).noneMatch(warning.headline()::equals);
    }

    /** Call it when the time series have been cut back to the state from which the run steps. */
    void start(RunState state) throws IOException {
        start(state.hasStarted() ? state.time() : Memory.NONE.time());
    }

    void start(double time) throws IOException {
        hasCaughtUp = false;
        given.clear();
        Json.read(file(), Saved.class).ifPresent(found -> saved = found);
        List<Warning> foreseen = CaseWarnings.of(problem);
        withdrawAfter(time, foreseen);
        // What is foreseen from the settings concerns the steps that are taken with them.
        add(foreseen, Math.nextUp(time));
        if (saved.memories().removeIf(memory -> memory.time() > time)) {
            save();
        }
        catchUp(saved.memories().stream().reduce((older, newer) -> newer).orElse(Memory.NONE));
        hasCaughtUp = true;
    }

    private void withdrawAfter(double time, List<Warning> foreseen) {
        for (String line : log.warnings()) {
            String headline = Warning.headlineOf(line);
            // The waveform at infinity is made anew at each end of a run.
            boolean isOutdated =
                    saved.times().getOrDefault(headline, time) > time || headline.startsWith(Extraction.SUBJECT);
            if (isOutdated && foreseen.stream().map(Warning::line).noneMatch(line::equals)) {
                events.accept(EventLog.withdrawal(headline, Math.max(0, time)));
            } else if (isOutdated) {
                saved.times().put(headline, Math.nextUp(time));
                trySave();
            }
        }
    }

    private void catchUp(Memory memory) throws IOException {
        watch = new RunWarnings(problem, memory);
        HoleFiles.searches(Table.after(directory.root().resolve("horizons.csv"), memory.time()))
                .forEach((time, holes) -> add(watch.seeSearch(time, holes), time));
        Table matter = Table.after(directory.root().resolve("matter.csv"), memory.time());
        for (double[] row : matter.rows()) {
            double repairs = row[matter.names().indexOf("repairs")];
            add(watch.seeMatter(row[0], row[matter.names().indexOf("rest_mass")], (long) repairs), row[0]);
        }
    }

    void see(Snapshot snapshot) {
        add(watch.see(snapshot), snapshot.state().time());
        if (snapshot.order().has(Task.CHECKPOINT)) {
            remember(snapshot.state().time());
        }
    }

    /** Saves what the watch knows at a checkpoint, so that a start from there need not read the earlier rows. */
    void remember(double time) {
        if (hasCaughtUp) {
            saved.memories().add(watch.memory(time));
            saved.memories()
                    .subList(0, Math.max(0, saved.memories().size() - MEMORIES))
                    .clear();
            trySave();
        }
    }

    private Path file() {
        return directory.root().resolve(".warnings.json");
    }

    private void save() throws IOException {
        DurableFiles.replaceWithoutSync(file(), Json.compact(saved));
    }

    private void trySave() {
        try {
            save();
        } catch (IOException e) {
            // The next checkpoint meets the same trouble, and reports it.
            return;
        }
    }
}
