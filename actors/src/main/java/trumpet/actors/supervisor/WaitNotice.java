package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.function.Consumer;

/** Tells the user what is being waited for, once, after three seconds of waiting for the same thing. */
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
