package trumpet.scheme.element;

import java.util.Locale;

/** A step left a value that is infinite or not a number. */
public final class NonFiniteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NonFiniteException(String variable, double[] position, int level, double time) {
        super(String.format(
                Locale.ROOT,
                "%s is not finite at (%.6g, %.6g, %.6g) on level %d at t = %.6g",
                variable,
                position[0],
                position[1],
                position[2],
                level,
                time));
    }
}
