package trumpet.ops.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/**
 * One row of the validation page.
 *
 * @param cause why a known miss misses; empty for any other verdict
 */
record Check(String what, String expected, String measured, Verdict verdict, String cause) {
    /** A miss is outside its bound for a known cause. Unlike a failure, it leaves the exit status at 0. */
    enum Verdict {
        PASS,
        MISS,
        FAIL
    }

    /** Write {@code holds} as the comparison that a good value meets: it is then false for NaN too. */
    static Check of(String what, String expected, String measured, boolean holds) {
        return new Check(what, expected, measured, holds ? Verdict.PASS : Verdict.FAIL, "");
    }

    /**
     * Shows a failure as a known miss.
     *
     * @param isNoWorseThanKnown if false, the failure is a new one and stays a failure
     */
    Check orKnownMiss(boolean isNoWorseThanKnown, String knownCause) {
        return verdict == Verdict.FAIL && isNoWorseThanKnown
                ? new Check(what, expected, measured, Verdict.MISS, knownCause)
                : this;
    }

    /** The limit is on the magnitude. */
    static Check atMost(String what, double limit, double value) {
        return of(what, "at most " + number(limit, 3), number(value, 2), Math.abs(value) <= limit);
    }

    static Check within(String what, double expected, double limit, double value) {
        return of(
                what,
                number(expected, 5) + " within " + number(limit, 3),
                number(value, 4),
                Math.abs(value - expected) <= limit);
    }

    static Check between(String what, double least, double most, double value) {
        return of(what, number(least, 3) + " to " + number(most, 3), number(value, 4), value > least && value < most);
    }

    /** The limit is in per cent and the value is a fraction: 0.005 meets the limit 0.5, as does −0.005. */
    static Check atMostPercent(String what, double limit, double share) {
        return of(what, "at most " + number(limit, 3) + "%", percent(share), 100 * Math.abs(share) <= limit);
    }

    static Check withinPercent(String what, double expected, double limit, double value) {
        double share = value / expected - 1;
        return of(
                what,
                number(expected, 5) + " within " + number(limit, 3) + "%",
                number(value, 5) + " (" + (share > 0 ? "+" : "") + percent(share) + ")",
                100 * Math.abs(share) <= limit);
    }

    /** A search for a horizon that fails is among the warnings. */
    static Check noWarnings(List<String> warnings) {
        return of("Warnings", "none", warnings.isEmpty() ? "none" : String.join("; ", warnings), warnings.isEmpty());
    }

    static String percent(double share) {
        return number(100 * share, 2) + "%";
    }

    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1e-3 || value == 0
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", value)
                        .replace("e-0", "e-");
    }
}
