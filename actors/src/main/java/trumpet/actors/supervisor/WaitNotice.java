package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.function.Consumer;

/** Says what is waited for, once, when that has gone on long enough for a user to wonder. */
public final class WaitNotice {
    private static final Duration QUIET = Duration.ofSeconds(3);

    private String cause = "";
    private long sinceNanos;
    private boolean told;

    /** Returns how long the wait for this very cause has lasted. */
    public Duration on(String what, Consumer<String> notices) {
        if (!what.equals(cause)) {
            cause = what;
            sinceNanos = System.nanoTime();
            told = false;
        }
        Duration length = Duration.ofNanos(System.nanoTime() - sinceNanos);
        if (!told && length.compareTo(QUIET) >= 0) {
            told = true;
            notices.accept("waiting for " + what);
        }
        return length;
    }

    void end() {
        cause = "";
    }
}
