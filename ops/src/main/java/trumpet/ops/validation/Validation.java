package trumpet.ops.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.BadInputException;
import trumpet.ops.launch.Machine;
import trumpet.ops.output.Json;
import trumpet.ops.pictures.Figure;
import trumpet.ops.pictures.Plots;

/**
 * Carries out studies in a directory, which keeps their runs and findings, and the page made from all findings there.
 *
 * @param cases the folder of the shipped case files
 * @param changes what the user sets in every run that has a directory
 * @param commands executes a command line, and returns its exit status
 */
public record Validation(
        Path cases, Path directory, boolean quick, List<String> changes, ToIntFunction<List<String>> commands) {
    private static final String QUICK = "quick-";

    /** Carries out the named studies, or all if there are none, and says whether every check passed. */
    public boolean run(List<String> names, PrintWriter out) throws IOException {
        List<Study> chosen = choose(names);
        Files.createDirectories(directory.resolve("images"));
        boolean passed = true;
        for (Study study : chosen) {
            out.println("== " + study.name());
            Findings findings = carryOut(study);
            findings.checks()
                    .forEach(check -> out.println(String.format(
                            Locale.ROOT,
                            "%-8s %s: %s%s",
                            Page.verdict(check),
                            check.what(),
                            check.measured(),
                            check.expected().isEmpty() ? "" : " (expected: " + check.expected() + ")")));
            passed &= findings.hasPassed();
            DurableFiles.replace(directory.resolve(nameOf(study.name()) + ".json"), Json.bytes(findings));
            String page = Page.of(Study.all(), this::kept);
            DurableFiles.replace(directory.resolve("validation.md"), page.getBytes(StandardCharsets.UTF_8));
        }
        out.println((passed ? "every check passed" : "some checks FAILED") + "; the page is "
                + directory.resolve("validation.md"));
        return passed;
    }

    private List<Study> choose(List<String> names) {
        List<Study> available =
                Study.all().stream().filter(study -> study.quick() || !quick).toList();
        List<String> known = available.stream().map(Study::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException("there is no " + (quick ? "quick " : "") + "study " + name
                        + "; choose from " + String.join(", ", known));
            }
        }
        return available.stream()
                .filter(study -> names.isEmpty() || names.contains(study.name()))
                .toList();
    }

    /** Quick runs, findings and figures have names of their own, and so never replace the full ones. */
    String nameOf(String name) {
        return quick ? QUICK + name : name;
    }

    /** A study's full findings, or else its quick ones. */
    private Optional<Findings> kept(Study study) {
        return Json.read(directory.resolve(study.name() + ".json"), Findings.class)
                .or(() -> Json.read(directory.resolve(QUICK + study.name() + ".json"), Findings.class));
    }

    private Findings carryOut(Study study) throws IOException {
        StudyRunner runner = new StudyRunner(this);
        try {
            study.procedure().carryOut(runner);
        } catch (StudyRunner.UnfinishedException e) {
            if (e.stopped) {
                throw new IOException("stopped; to go on, repeat the command with --out " + directory, e);
            }
            runner.note(Check.of("The run", "completes", String.valueOf(e.getMessage()), false));
        }
        List<Figure> figures = Plots.hasFonts() ? runner.figures : List.of();
        for (Figure figure : figures) {
            DurableFiles.replace(directory.resolve("images").resolve(figure.name() + ".png"), Plots.png(figure));
        }
        return new Findings(
                List.copyOf(runner.runs),
                runner.checks,
                figures.stream().map(Figure::name).toList(),
                Machine.description().replaceFirst(", [^,]* of heap", ""));
    }
}
