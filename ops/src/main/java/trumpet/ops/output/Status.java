package trumpet.ops.output;

import java.util.Optional;

/**
 * The content of status.json, which the supervisor rewrites as the run goes.
 *
 * @param earlierSeconds the wall time of the launches before this one
 */
public record Status(
        double time,
        double end,
        long step,
        long elements,
        long elementUpdates,
        int nodes,
        int recoveries,
        double evolveSeconds,
        double wallSeconds,
        long networkBytes,
        long launch,
        double earlierSeconds) {
    public static Optional<Status> read(RunDirectory directory) {
        return Json.read(directory.status(), Status.class);
    }
}
