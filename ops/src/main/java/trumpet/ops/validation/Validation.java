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
import java.util.stream.Stream;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.BadInputException;
import trumpet.ops.Version;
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

    /** Carries out the named studies, or all if there are none, and returns false if a check failed. */
    public boolean run(List<String> names, PrintWriter out) throws IOException {
        List<Study> chosen = choose(names);
        Files.createDirectories(directory.resolve("images"));
        long failures = 0;
        long misses = 0;
        for (Study study : chosen) {
            out.println("== " + study.name());
            Findings findings = carryOut(study);
            findings.checks().forEach(check -> out.println(line(check)));
            failures += findings.count(Check.Verdict.FAIL);
            misses += findings.count(Check.Verdict.MISS);
            DurableFiles.replace(directory.resolve(nameOf(study.name()) + ".json"), Json.bytes(findings));
            String page = Page.of(Study.all(), this::kept);
            DurableFiles.replace(directory.resolve("validation.md"), page.getBytes(StandardCharsets.UTF_8));
        }
        String verdict = failures > 0
                ? "some checks FAILED"
                : misses > 0 ? "no check failed, but there are known misses: " + misses : "every check passed";
        out.println(verdict + "; the page is " + directory.resolve("validation.md"));
        return failures == 0;
    }

    private static String line(Check check) {
        return String.format(
                Locale.ROOT,
                "%-8s %s: %s (expected: %s)%s",
                Page.verdict(check),
                check.what(),
                check.measured(),
                check.expected(),
                check.cause().isEmpty() ? "" : "; " + check.cause());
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
        return Stream.of(study.name(), QUICK + study.name())
                .flatMap(name -> Json.read(directory.resolve(name + ".json"), Findings.class).stream())
                .filter(findings -> findings.build() != null)
                .findFirst();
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
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // A run in memory that blows up ends here, and so does a fit to an empty series. If the command ended
            // instead, the page would keep the study's earlier verdicts.
            runner.note(Check.of("The study", "completes", e.toString(), false));
        }
        List<Figure> figures = Plots.hasFonts() ? runner.figures : List.of();
        for (Figure figure : figures) {
            DurableFiles.replace(directory.resolve("images").resolve(figure.name() + ".png"), Plots.png(figure));
        }
        return new Findings(
                List.copyOf(runner.runs),
                runner.checks,
                figures.stream().map(Figure::name).toList(),
                Machine.description().replaceFirst(", [^,]* of heap", ""),
                Version.text());
    }
}
