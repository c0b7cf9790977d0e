package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import trumpet.proto.Wire;

/** Notices that nothing moves any more, and turns that into a report of who waits for whom. */
final class Watchdog {
    /** What to do now. */
    enum Verdict {
        FINE,
        INQUIRE,
        STALLED
    }

    private static final Duration ANSWER_TIME = Duration.ofSeconds(2);
    private static final int PATCHES_NAMED = 8;

    private final Duration timeout;
    private final List<Wire.Waits.Wait> waits = new ArrayList<>();
    private long lastActivity = -1;
    private long sinceNanos;
    private boolean inquired;

    Watchdog(Duration timeout) {
        this.timeout = timeout;
    }

    /** A node that does not answer is the failure detector's business, and excuses a standstill. */
    Verdict check(long activity, boolean excused) {
        long now = System.nanoTime();
        if (excused || (!inquired && activity != lastActivity)) {
            lastActivity = activity;
            sinceNanos = now;
            inquired = false;
            waits.clear();
        }
        if (Duration.ofNanos(now - sinceNanos).compareTo(inquired ? ANSWER_TIME : timeout) < 0) {
            return Verdict.FINE;
        }
        Verdict verdict = inquired ? Verdict.STALLED : Verdict.INQUIRE;
        inquired = true;
        sinceNanos = now;
        return verdict;
    }

    void hear(Wire.Waits answer) {
        waits.addAll(answer.getPatchesList());
    }

    /** The patches that are furthest behind come first: the cause is among them. */
    String report() {
        String waiting = waits.stream()
                .filter(wait -> wait.getAwaitedCount() > 0)
                .sorted(Comparator.comparingDouble(Wire.Waits.Wait::getProgress)
                        .thenComparingInt(Wire.Waits.Wait::getPatch))
                .limit(PATCHES_NAMED)
                .map(wait -> String.format(
                        Locale.ROOT,
                        "patch %d, at step %.3f, waits for %s",
                        wait.getPatch(),
                        wait.getProgress(),
                        wait.getAwaitedList()))
                .collect(Collectors.joining("; "));
        return "no progress for " + timeout.toSeconds() + " s: "
                + (waiting.isEmpty() ? "no patch waits for another, so a node or the disk hangs" : waiting);
    }
}
