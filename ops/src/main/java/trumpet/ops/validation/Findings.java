package trumpet.ops.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study found, as it is kept in the validation directory.
 *
 * @param runs each case that was run, with its changes
 * @param images the names of its figures
 * @param build the version of Trumpet that measured it; null in the files of the first release, which had other checks
 */
record Findings(
        List<String> runs,
        List<Check> checks,
        List<String> images,
        String machine,
        @Nullable String build) {
    long count(Check.Verdict verdict) {
        return checks.stream().filter(check -> check.verdict() == verdict).count();
    }
}
