package trumpet.ops.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import trumpet.actors.storage.Disk;

/** The complete rows of a time series or a cut. Files without a CSV header have no names. */
public record Table(List<String> names, double[][] rows) {
    private static final int SAMPLES = 2000;

    private static final int LONGEST_HEADER = 1 << 14;

    /** A file that does not exist has no rows. */
    public static Table read(Path file) throws IOException {
        return parse(new String(Disk.read(file).orElse(new byte[0]), StandardCharsets.UTF_8));
    }

    /** For a figure: a short series whole, and of a long one the rows of evenly spread times and of the last few. */
    public static Table sampled(Path file) throws IOException {
        return excerpt(file, SAMPLES);
    }

    /** The names, and the last few rows of a series. */
    public static Table last(Path file) throws IOException {
        return excerpt(file, 0);
    }

    private static Table excerpt(Path file, int samples) throws IOException {
        return parse(Disk.ifPresent(file, () -> {
                    try (FileChannel channel = FileChannel.open(file)) {
                        return excerpt(channel, samples);
                    }
                })
                .orElse(""));
    }

    private static String excerpt(FileChannel file, int samples) throws IOException {
        long size = file.size();
        String start = SeriesFiles.textAt(file, 0, LONGEST_HEADER);
        String header = start.substring(0, start.indexOf('\n') + 1);
        // Enough for the rows of several times: a number is a few times longer than its name.
        int window = Math.max(2048, 12 * header.length());
        if (size <= (samples + 2L) * window) {
            return SeriesFiles.textAt(file, 0, (int) size);
        }
        StringBuilder text = new StringBuilder(header);
        for (int n = 0; n < samples; n++) {
            List<List<String>> times = byTime(SeriesFiles.textAt(file, n * (size - window) / samples, window));
            // A window may begin amid the rows of one time, unless it begins with the header.
            times.stream().skip(n == 0 ? 0 : 1).limit(1).flatMap(List::stream).forEach(text::append);
        }
        byTime(SeriesFiles.textAt(file, size - window, window)).stream()
                .skip(1)
                .flatMap(List::stream)
                .forEach(text::append);
        return text.toString();
    }

    /** The whole lines of a window but its first, grouped by their first column. */
    private static List<List<String>> byTime(String window) {
        return List.copyOf(window.substring(0, window.lastIndexOf('\n') + 1)
                .lines()
                .skip(1)
                .map(line -> line + "\n")
                .collect(Collectors.groupingBy(
                        line -> line.split("[, ]", 2)[0], LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Zero bytes are a part of the file that has yet to be written, and end the table. */
    public static Table parse(String text) {
        int written = text.indexOf(0) < 0 ? text.length() : text.indexOf(0);
        List<String> lines = text.substring(0, text.lastIndexOf('\n', written) + 1)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList();
        boolean named = !lines.isEmpty() && Character.isLetter(lines.get(0).charAt(0));
        return new Table(
                named ? List.of(lines.get(0).split(",", -1)) : List.of(),
                lines.stream()
                        .skip(named ? 1 : 0)
                        .map(line -> Arrays.stream(line.split(named ? "," : " ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new));
    }

    public double[] column(int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    public double[] column(String name) {
        return column(names.indexOf(name));
    }

    /** The rows whose entry in a column lies between two bounds, which are included. */
    public Table between(int column, double from, double to) {
        return new Table(
                names,
                Arrays.stream(rows)
                        .filter(row -> row[column] >= from && row[column] <= to)
                        .toArray(double[][]::new));
    }

    /** One table for each value of a column that numbers something. */
    public Map<Integer, Table> groupedBy(String name) {
        int index = names.indexOf(name);
        return Arrays.stream(rows)
                .collect(Collectors.groupingBy(
                        row -> (int) row[index],
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(), group -> new Table(names, group.toArray(double[][]::new)))));
    }
}
