package trumpet.physics.diagnostics;

/**
 * The end of a coarse step, at which diagnostics can be due. Step 0 is the initial data.
 *
 * @param start the time at which the step began
 * @param isRow whether the time series get a row, as they do once in each {@code output.every}
 * @param isLanding whether the time is 0, the end, or a multiple of {@code checkpoint.every}
 * @param isClosing whether the last state is measured again, for the summary alone
 */
public record Moment(long step, double start, double time, boolean isRow, boolean isLanding, boolean isClosing) {
    /** Times whose relative difference is smaller count as equal. */
    public static final double TOLERANCE = 1e-12;

    /** The whole intervals that fit into a time. */
    public static double intervals(double time, double interval) {
        return Math.floor(time / interval * (1 + TOLERANCE));
    }

    /** Whether this step has reached a multiple of the interval, 0 included. An infinite interval has none. */
    public boolean passes(double interval) {
        return !isClosing
                && (step == 0 ? Double.isFinite(interval) : intervals(time, interval) > intervals(start, interval));
    }
}
