package trumpet.ops.validation;

import java.util.List;

/**
 * What a study found, as it is kept in the validation directory.
 *
 * @param runs each case that was run, with its changes
 * @param images the names of its figures
 */
record Findings(List<String> runs, List<Check> checks, List<String> images, String machine) {
    boolean hasPassed() {
        return checks.stream().noneMatch(check -> check.verdict() == Check.Verdict.FAIL);
    }
}
