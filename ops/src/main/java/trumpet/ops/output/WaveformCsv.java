package trumpet.ops.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Signal;
import trumpet.physics.waves.Waveform;

/** All modes of a waveform against retarded time, as in strain.csv. */
final class WaveformCsv {
    private static final String HEADER = Mode.ALL.stream()
            .map(mode -> ",re_" + mode.label() + ",im_" + mode.label())
            .collect(Collectors.joining("", "retarded_time", "\n"));

    /** The characters of −1.234567890e−12 and a comma. */
    private static final int WIDTH = 17;

    private static final int LONGEST_TIME = 25;
    private static final int BLOCK = 128;
    private static final int BLOCKS_AT_ONCE = 32;
    private static final int LEAST_EXPONENT = -99;

    /** 10^(9 − e), which scales a number with the decimal exponent e to ten digits. The first is for the least e. */
    private static final double[] TO_TEN_DIGITS = IntStream.rangeClosed(LEAST_EXPONENT, -LEAST_EXPONENT)
            .mapToDouble(exponent -> Double.parseDouble("1e" + (9 - exponent)))
            .toArray();

    private WaveformCsv() {}

    /** Reads a file that {@link #write} wrote. */
    static Waveform read(Path file) throws IOException {
        double[][] columns = Columns.read(file, 1 + 2 * Mode.ALL.size());
        double[] times = columns[0];
        if (times.length < 2) {
            throw new IOException(file + " holds no waveform");
        }
        double spacing = (times[times.length - 1] - times[0]) / (times.length - 1);
        return new Waveform(IntStream.range(0, Mode.ALL.size())
                .mapToObj(n -> new Signal(times[0], spacing, columns[1 + 2 * n], columns[2 + 2 * n]))
                .toList());
    }

    static void write(Path file, Waveform waveform) throws IOException {
        double[] times = waveform.times();
        List<double[]> columns = new ArrayList<>();
        waveform.modes().forEach(mode -> columns.addAll(List.of(mode.real(), mode.imaginary())));
        AtomicFile.replace(file, draft -> {
            try (OutputStream out = Files.newOutputStream(draft)) {
                out.write(HEADER.getBytes(StandardCharsets.UTF_8));
                for (int row = 0; row < times.length; row += BLOCK * BLOCKS_AT_ONCE) {
                    int first = row;
                    for (byte[] block : IntStream.range(0, BLOCKS_AT_ONCE)
                            .parallel()
                            .mapToObj(n -> block(times, columns, first + n * BLOCK))
                            .toList()) {
                        out.write(block);
                    }
                }
            }
        });
    }

    private static byte[] block(double[] times, List<double[]> columns, int first) {
        int rows = Math.max(0, Math.min(BLOCK, times.length - first));
        byte[] text = new byte[rows * (LONGEST_TIME + WIDTH * columns.size())];
        // Columns lie far apart in memory, so each is read in one go.
        double[] values = new double[rows * columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            double[] source = columns.get(column);
            for (int row = 0; row < rows; row++) {
                values[row * columns.size() + column] = source[first + row];
            }
        }
        int at = 0;
        for (int row = 0; row < rows; row++) {
            for (byte character : Double.toString(times[first + row]).getBytes(StandardCharsets.UTF_8)) {
                text[at++] = character;
            }
            for (int column = 0; column < columns.size(); column++) {
                text[at++] = ',';
                at = putNumber(values[row * columns.size() + column], text, at);
            }
            text[at++] = '\n';
        }
        return Arrays.copyOf(text, at);
    }

    /**
     * Ten digits, as %.9e gives them: the JDK's formatting would take a minute for a long run. Returns the index after
     * the number.
     */
    private static int putNumber(double value, byte[] text, int start) {
        double size = Math.abs(value);
        if (!(size < 1e98)) {
            throw new IllegalArgumentException("the waveform holds " + value);
        }
        int at = start;
        if (size < 1e-98) {
            text[at++] = '0';
            return at;
        }
        // The binary exponent times log₁₀ 2 is the decimal one, or one less.
        int exponent = (int) Math.floor(Math.getExponent(size) * 0.3010299956639812);
        long digits = (long) (size * TO_TEN_DIGITS[exponent - LEAST_EXPONENT] + 0.5);
        if (digits >= 10_000_000_000L) {
            exponent++;
            digits = (long) (size * TO_TEN_DIGITS[exponent - LEAST_EXPONENT] + 0.5);
        }
        text[at] = '-';
        at += value < 0 ? 1 : 0;
        int lead = (int) (digits / 1_000_000_000);
        int rest = (int) (digits % 1_000_000_000);
        text[at] = (byte) ('0' + lead);
        text[at + 1] = '.';
        putThreeDigits(rest / 1_000_000, text, at + 2);
        putThreeDigits(rest / 1000 % 1000, text, at + 5);
        putThreeDigits(rest % 1000, text, at + 8);
        text[at + 11] = 'e';
        text[at + 12] = (byte) (exponent < 0 ? '-' : '+');
        text[at + 13] = (byte) ('0' + Math.abs(exponent) / 10);
        text[at + 14] = (byte) ('0' + Math.abs(exponent) % 10);
        return at + 15;
    }

    private static void putThreeDigits(int number, byte[] text, int at) {
        text[at] = (byte) ('0' + number / 100);
        text[at + 1] = (byte) ('0' + number / 10 % 10);
        text[at + 2] = (byte) ('0' + number % 10);
    }
}
