package trumpet.ops.warnings;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.Locale;

/**
 * One thing that is wrong with a run.
 *
 * @param headline names the trouble without measured figures, and without a colon. A run gives each headline once.
 * @param detail the figures, and what to change
 */
public record Warning(String headline, String detail) {
    public static final String PREFIX = "warning: ";

    @FormatMethod
    static Warning of(String headline, @FormatString String format, Object... figures) {
        return new Warning(headline, String.format(Locale.ROOT, format, figures));
    }

    /** The headline of a {@link #line}. */
    public static String headlineOf(String line) {
        return line.substring(PREFIX.length()).split(": ", 2)[0];
    }

    public String line() {
        return PREFIX + headline + ": " + detail;
    }
}
