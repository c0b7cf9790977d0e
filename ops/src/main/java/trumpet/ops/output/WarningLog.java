package trumpet.ops.output;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import trumpet.evolution.Problem;
import trumpet.evolution.Snapshot;
import trumpet.ops.warnings.CaseWarnings;
import trumpet.ops.warnings.RunWarnings;
import trumpet.ops.warnings.Warning;

/** A run's warnings, each once. They are kept in events.log, which no resume or roll-back cuts short. */
public final class WarningLog {
    private final RunDirectory directory;
    private final Problem problem;
    private final Consumer<String> events;
    private final Set<String> given = new HashSet<>();
    private RunWarnings watch;

    WarningLog(RunDirectory directory, Problem problem, Consumer<String> events) {
        this.directory = directory;
        this.problem = problem;
        this.events = events;
        watch = new RunWarnings(problem);
    }

    /** The lines of all warnings so far, oldest first. */
    public static List<String> read(RunDirectory directory) {
        return directory.readEvents().stream()
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .filter(event -> event.startsWith(Warning.PREFIX))
                .distinct()
                .toList();
    }

    void add(Warning warning) {
        if (given.add(warning.headline())
                && read(directory).stream().noneMatch(line -> line.startsWith(warning.opening()))) {
            events.accept(warning.line());
        }
    }

    /** Gives the foreseen warnings, and catches up with the time series as they stand. */
    void start() throws IOException {
        CaseWarnings.of(problem).forEach(this::add);
        watch = new RunWarnings(problem);
        HoleFiles.searches(directory)
                .forEach((time, holes) -> watch.seeSearch(time, holes).forEach(this::add));
        Table matter = Table.read(directory.root().resolve("matter.csv"));
        for (double[] row : matter.rows()) {
            double repairs = row[matter.names().indexOf("repairs")];
            watch.seeMatter(row[0], row[matter.names().indexOf("rest_mass")], (long) repairs)
                    .forEach(this::add);
        }
    }

    void see(Snapshot snapshot) {
        watch.see(snapshot).forEach(this::add);
    }
}
