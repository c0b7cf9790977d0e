package trumpet.ops.validation;

import java.util.List;
import java.util.Locale;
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
        StringBuilder page = new StringBuilder("# Validation\n");
        List<Findings> all = studies.stream()
                .flatMap(study -> findings.apply(study).stream())
                .toList();
        page.append(
                paragraph("This page is the output of `trumpet validate`. It sets what the shipped cases give, with the"
                        + " changes named, beside what is expected. \"The paper\" is that of Dumbser, Zanotti and"
                        + " Peshkov. Measured on: "
                        + all.stream().map(Findings::machine).distinct().collect(Collectors.joining("; ")) + "."));
        List<String> missing = studies.stream()
                .filter(study -> findings.apply(study).isEmpty())
                .map(Study::name)
                .toList();
        if (!missing.isEmpty()) {
            page.append(paragraph("Not run: `" + String.join("`, `", missing) + "`."));
        }
        for (Study study : studies) {
            findings.apply(study).ifPresent(found -> page.append(section(study, found)));
        }
        return page.toString();
    }

    private static String section(Study study, Findings findings) {
        String runs = findings.runs().isEmpty() ? "" : " Runs: " + String.join("; ", findings.runs()) + ".";
        return "\n## " + study.name() + "\n" + paragraph(study.method() + runs)
                + "\n| Check | Expected | Measured | Verdict |\n|---|---|---|---|\n"
                + findings.checks().stream()
                        .map(check -> Stream.of(check.what(), check.expected(), check.measured(), verdict(check))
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

    private static String paragraph(String text) {
        return "\n" + text.replaceAll("(.{1," + LINE_WIDTH + "})( |$)", "$1\n");
    }
}
