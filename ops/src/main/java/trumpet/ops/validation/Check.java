package trumpet.ops.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** One row of the validation page. */
record Check(String what, String expected, String measured, Verdict verdict) {
    /** A figure without a target is only reported. */
    enum Verdict {
        PASS,
        FAIL,
        REPORTED
    }

    /** A number that is not finite passes no check, since every comparison with it is false. */
    static Check of(String what, String expected, String measured, boolean holds) {
        return new Check(what, expected, measured, holds ? Verdict.PASS : Verdict.FAIL);
    }

    static Check reported(String what, String expected, String measured) {
        return new Check(what, expected, measured, Verdict.REPORTED);
    }

    static Check atMost(String what, double limit, double value) {
        return of(what, "at most " + number(limit, 3), number(value, 2), value <= limit);
    }

    /** The value is a share, and the limit a percentage. */
    static Check atMostPercent(String what, double limit, double share) {
        return of(what, "at most " + number(limit, 3) + "%", percent(share), 100 * share <= limit);
    }

    static Check withinPercent(String what, double expected, double limit, double value) {
        double share = value / expected - 1;
        return of(
                what,
                number(expected, 5) + " within " + number(limit, 3) + "%",
                number(value, 5) + " (" + (share > 0 ? "+" : "") + percent(share) + ")",
                100 * Math.abs(share) <= limit);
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
