package trumpet.ops.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trumpet.ops.BadInputException;
import trumpet.physics.waves.Resampler;
import trumpet.physics.waves.Signal;

/** The places of the time and of the (2, 2) mode among the columns of a table. */
record ModeColumns(int time, int real, int imaginary) {
    private static final Pattern TIME = Pattern.compile("^[tu]([^a-z]|$)|time|^tret");
    private static final Pattern REAL = Pattern.compile("(^|[^a-z])re(al)?([^a-z]|$|h|psi)");
    private static final Pattern IMAGINARY = Pattern.compile("(^|[^a-z])im(ag|aginary)?([^a-z]|$|h|psi)");
    private static final Pattern OTHER_PARTS = Pattern.compile("amp|phase|abs|arg|cross");
    private static final int FEWEST_ROWS = 16;

    /** A step so many times longer than the mean one and the one before it means that rows are missing. */
    private static final double WIDEST_GAP = 4;

    static boolean namesParts(List<String> names) {
        return matching(names, REAL).length > 0 && matching(names, IMAGINARY).length > 0;
    }

    private static int[] matching(List<String> names, Pattern pattern) {
        return IntStream.range(0, names.size())
                .filter(n ->
                        pattern.matcher(names.get(n).toLowerCase(Locale.ROOT)).find())
                .toArray();
    }

    /** Finds the columns by their names. A table of just three columns needs none, and is taken as t, Re and Im. */
    static ModeColumns of(NumberTable table) {
        List<String> names = table.names();
        if (namesParts(names)) {
            int[] times = matching(names, TIME);
            ModeColumns found = new ModeColumns(
                    times.length > 0 ? times[0] : 0, quadrupole(table, REAL), quadrupole(table, IMAGINARY));
            if (IntStream.of(found.time, found.real, found.imaginary).distinct().count() == 3) {
                return found;
            }
        } else if (table.width() == 3 && matching(names, OTHER_PARTS).length == 0) {
            return new ModeColumns(0, 1, 2);
        }
        throw new BadInputException(table.file() + ": cannot tell the time, Re and Im among its " + table.width()
                + " columns; name them t, re and im in a header, or keep only those three");
    }

    private static int quadrupole(NumberTable table, Pattern part) {
        int[] all = matching(table.names(), part);
        int[] chosen = Arrays.stream(all)
                .filter(n -> all.length == 1
                        || table.names()
                                .get(n)
                                .replaceAll("(?i)psi.?4|-(?=\\D)|[^\\d-]", "")
                                .equals("22"))
                .toArray();
        if (chosen.length != 1) {
            throw new BadInputException(table.file()
                    + " has several modes, and not one pair of columns that is named like re22 or re_l2_m2");
        }
        return chosen[0];
    }

    /** Where a restarted run has written some times again, the later rows count. */
    Signal read(NumberTable table, Consumer<String> warn) {
        double[] times = table.column(time);
        int size = times.length;
        boolean reversed = IntStream.range(1, size).allMatch(n -> times[n] < times[n - 1]);
        int[] kept = new int[size];
        int count = 0;
        for (int n = 0; n < size; n++) {
            int row = reversed ? size - 1 - n : n;
            while (count > 0 && times[kept[count - 1]] >= times[row]) {
                count--;
            }
            kept[count++] = row;
        }
        if (count < FEWEST_ROWS || count < size / 2) {
            throw new BadInputException(table.file() + " needs at least " + FEWEST_ROWS + " rows, in the order of their"
                    + " times; " + count + " of its " + size + " are");
        }
        if (count < size) {
            warn.accept(table.file() + " repeats times, as after a restart; the later rows replace " + (size - count));
        }
        int[] rows = Arrays.copyOf(kept, count);
        double[] rising = pick(times, rows);
        for (int n = 1; n < count; n++) {
            double usual = Math.max(
                    Resampler.meanSpacing(rising), n > 1 ? rising[n - 1] - rising[n - 2] : rising[2] - rising[1]);
            if (rising[n] - rising[n - 1] > WIDEST_GAP * usual) {
                throw table.error(table.lines().get(rows[n]), "follows a gap from t = " + rising[n - 1]);
            }
        }
        return Signal.resampled(rising, pick(table.column(real), rows), pick(table.column(imaginary), rows));
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
