package trumpet.ops.output;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trumpet.actors.RunOutput;

/**
 * The content of status.json, which the supervisor rewrites as the run goes.
 *
 * @param cpuSeconds of all nodes and launches
 * @param launch when the run was last started or resumed, in milliseconds since 1970
 * @param earlierSeconds the wall time of the launches before that
 * @param secondsLeft null until the pace is known
 * @param expectedMerger a simulation time; null unless there are two holes that have yet to merge
 */
public record Status(
        double time,
        double end,
        long step,
        long elements,
        long elementUpdates,
        int recoveries,
        double evolveSeconds,
        double regridSeconds,
        double wallSeconds,
        double cpuSeconds,
        @Nullable Double secondsLeft,
        @Nullable Double expectedMerger,
        long launch,
        double earlierSeconds,
        List<RunOutput.Vitals> nodes) {
    public static Optional<Status> read(RunDirectory directory) {
        return Json.read(directory.status(), Status.class);
    }
}
