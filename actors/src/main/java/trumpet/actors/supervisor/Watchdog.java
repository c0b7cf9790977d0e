package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trumpet.actors.RunOutput;

/** Notices that no patch has done any work for a time, and reports which patches wait for which. */
final class Watchdog {
    private static final int PATCHES_NAMED = 8;

    private final Duration timeout;
    private long lastActivity = -1;
    private long sinceNanos;

    Watchdog(Duration timeout) {
        this.timeout = timeout;
    }

    /** A standstill is {@code excused} while a node is unreachable, since the failure detector will deal with that. */
    boolean isStalled(long activity, boolean excused) {
        long now = System.nanoTime();
        if (excused || activity != lastActivity) {
            lastActivity = activity;
            sinceNanos = now;
        }
        return Duration.ofNanos(now - sinceNanos).compareTo(timeout) >= 0;
    }

    /** The patches that are furthest behind come first: the cause is among them. */
    String report(List<RunOutput.PatchState> patches) {
        String waiting = IntStream.range(0, patches.size())
                .filter(patch -> !patches.get(patch).awaited().isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(patch -> patches.get(patch).progress()))
                .limit(PATCHES_NAMED)
                .map(patch -> String.format(
                        Locale.ROOT,
                        "patch %d, at step %.3f, waits for %s",
                        patch,
                        patches.get(patch).progress(),
                        patches.get(patch).awaited()))
                .collect(Collectors.joining("; "));
        return "no progress for " + timeout.toSeconds() + " s: "
                + (waiting.isEmpty() ? "no patch waits for another, so a node or the disk hangs" : waiting);
    }
}
