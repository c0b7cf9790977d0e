package trumpet.ops.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import trumpet.evolution.Problem;
import trumpet.evolution.Timing;
import trumpet.ops.BadInputException;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.pictures.Figure;

/** Where one study runs its cases and notes what it finds. */
final class StudyRunner {
    /** A run that did not reach its end. */
    static final class UnfinishedException extends IOException {
        private static final long serialVersionUID = 1;

        /** Whether the user stopped it, as opposed to a failure. */
        final boolean stopped;

        UnfinishedException(String message, boolean stopped) {
            super(message);
            this.stopped = stopped;
        }
    }

    final boolean quick;
    final Set<String> runs = new LinkedHashSet<>();
    final List<Check> checks = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();

    private final Validation validation;

    StudyRunner(Validation validation) {
        this.validation = validation;
        quick = validation.quick();
    }

    void note(Check check) {
        checks.add(check);
    }

    void draw(String name, String title, String across, String up, Figure.Style style, List<Figure.Curve> curves) {
        figures.add(new Figure(validation.nameOf(name), title, across, up, style, curves));
    }

    Path caseFile(String name) {
        return validation.cases().resolve(name + ".conf");
    }

    /** A shipped case with changes, for a study that runs it in memory. */
    Problem problem(String caseName, String... changes) {
        return CaseFile.read(caseFile(caseName), List.of(changes)).problem();
    }

    /** The directory of this name, numbered if need be, that holds no run of other settings or of another build. */
    private RunDirectory directoryFor(String name, CaseFile wanted) {
        for (int number = 1; ; number++) {
            RunDirectory directory = new RunDirectory(
                    validation.directory().resolve(validation.nameOf(name) + (number == 1 ? "" : "." + number)));
            if (!Files.exists(directory.caseFile())
                    || (new RunFiles(directory).isOfThisBuild() && wanted.continues(directory.caseFile()))) {
                return directory;
            }
        }
    }

    /** Runs a shipped case. A run of the same settings and build is resumed, or reused if it has finished. */
    RunFiles run(String name, String caseName, String... own) throws IOException {
        List<String> changes =
                Stream.concat(Arrays.stream(own), validation.changes().stream()).toList();
        CaseFile wanted = CaseFile.read(caseFile(caseName), changes);
        RunDirectory directory = directoryFor(name, wanted);
        RunFiles files = new RunFiles(directory);
        Timing timing = wanted.problem().timing();
        runs.add("`" + caseName + "`" + (changes.isEmpty() ? "" : " with `" + String.join("`, `", changes) + "`"));
        if (!files.hasFinished(timing)) {
            boolean resuming = Files.exists(directory.caseFile());
            String root = directory.root().toString();
            List<String> command = new ArrayList<>(
                    resuming
                            ? List.of("resume", root)
                            : List.of("run", caseFile(caseName).toString(), "--out", root));
            (resuming ? wanted.incidentals() : changes).forEach(change -> command.addAll(List.of("--set", change)));
            int status = validation.commands().applyAsInt(command);
            if (status == 2) {
                throw new BadInputException("cannot run " + caseName + " in " + directory.root());
            }
            if (!files.hasFinished(timing)) {
                throw new UnfinishedException(caseName + ": " + files.message(), status == 0);
            }
        }
        return files;
    }
}
