package trumpet.ops.validation;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * One section of the validation page.
 *
 * @param method how its figures are measured, and where the expected ones come from
 * @param quick whether it has a version for {@code --quick}
 */
record Study(String name, boolean quick, String method, Procedure procedure) {
    /** Runs the study's cases, and hands its checks and figures to the runner. */
    interface Procedure {
        void carryOut(StudyRunner runner) throws IOException;
    }

    static List<Study> all() {
        return Stream.of(
                        FlatSpaceStudies.ALL,
                        SchemeComparisons.ALL,
                        MatterStudies.ALL,
                        BlackHoleStudies.ALL,
                        BinaryStudies.ALL)
                .flatMap(List::stream)
                .toList();
    }
}
