package trumpet.ops.validation;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The validation page in Markdown. */
final class Page {
    private static final int LINE_WIDTH = 120;

    private Page() {}

    /** Studies without findings are listed as not run. */
    static String of(List<Study> studies, Function<Study, Optional<Findings>> findings) {
        Map<Study, Findings> found = new LinkedHashMap<>();
        studies.forEach(study -> findings.apply(study).ifPresent(its -> found.put(study, its)));
        List<String> builds = distinct(found.values(), its -> "`" + its.build() + "`");
        StringBuilder page = new StringBuilder("# Validation\n");
        page.append(paragraph("This page is the output of `trumpet validate`. It sets what the shipped cases give, with"
                + " the changes named, beside what is expected. \"The paper\" is that of Dumbser, Zanotti and Peshkov."
                + " A miss is outside its bound for a known cause, and fails if it grows. Measured on: "
                + String.join("; ", distinct(found.values(), Findings::machine)) + "."
                + (builds.size() == 1 ? " Build: " + builds.get(0) + "." : " Each study names its build.")));
        page.append(paragraph("The growth of the constraints is the largest factor by which the Hamiltonian or the"
                + " momentum constraint rises, from any time to a later one in the second half of a run. A value of"
                + " the first half is first scaled to the middle of the run, in proportion to the time. Linear growth,"
                + " which the paper reports, gives 2, and an early peak hides no later rise."));
        List<String> missing = studies.stream()
                .filter(study -> !found.containsKey(study))
                .map(Study::name)
                .toList();
        if (!missing.isEmpty()) {
            page.append(paragraph("Not run: `" + String.join("`, `", missing) + "`."));
        }
        found.forEach((study, its) -> page.append(section(study, its, builds.size() > 1)));
        return page.toString();
    }

    private static List<String> distinct(Collection<Findings> findings, Function<Findings, String> text) {
        return findings.stream().map(text).distinct().toList();
    }

    private static String section(Study study, Findings findings, boolean withBuild) {
        String runs = findings.runs().isEmpty() ? "" : " Runs: " + String.join("; ", findings.runs()) + ".";
        String build = withBuild ? " Build: `" + findings.build() + "`." : "";
        return "\n## " + study.name() + "\n" + paragraph(study.method() + runs + build)
                + "\n| Check | Expected | Measured | Verdict |\n|---|---|---|---|\n"
                + findings.checks().stream()
                        .map(check -> Stream.of(check.what(), check.expected(), check.measured(), verdictCell(check))
                                .map(cell -> cell.replace("|", "\\|"))
                                .collect(Collectors.joining(" | ", "| ", " |\n")))
                        .collect(Collectors.joining())
                + findings.images().stream()
                        .map(name -> "\n<img src=\"images/" + name + ".png\" alt=\"" + name + "\" width=\"480\">")
                        .collect(Collectors.joining("", "", findings.images().isEmpty() ? "" : "\n"));
    }

    static String verdict(Check check) {
        return check.verdict() == Check.Verdict.FAIL
                ? "FAIL"
                : check.verdict().name().toLowerCase(Locale.ROOT);
    }

    private static String verdictCell(Check check) {
        return check.verdict() == Check.Verdict.MISS ? "**miss**: " + check.cause() : verdict(check);
    }

    private static String paragraph(String text) {
        return "\n" + text.replaceAll("(.{1," + LINE_WIDTH + "})( |$)", "$1\n");
    }
}
