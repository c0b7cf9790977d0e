package trumpet.ops.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import trumpet.actors.storage.Disk;

/** The complete rows of a time series or a cut. Files without a CSV header have no names. */
public record Table(List<String> names, double[][] rows) {
    private static final int LONGEST_HEADER = 1 << 14;

    /** Holds several rows of the widest series. */
    private static final int TAIL = 1 << 14;

    /** A file that does not exist has no rows. */
    public static Table read(Path file) throws IOException {
        return parse(new String(Disk.read(file).orElse(new byte[0]), StandardCharsets.UTF_8));
    }

    /** The names, and the last few rows of a series. */
    public static Table last(Path file) throws IOException {
        return tail(file, Double.POSITIVE_INFINITY);
    }

    /** The rows of a series that are later than a time. It reads from the end, and not much more than those. */
    static Table after(Path file, double time) throws IOException {
        return tail(file, time).between(0, Math.nextUp(time), Double.POSITIVE_INFINITY);
    }

    /** The end of a CSV file, from a row that is no later than a time, or else from the first. */
    private static Table tail(Path file, double time) throws IOException {
        return Disk.ifPresent(file, () -> {
                    try (FileChannel channel = FileChannel.open(file)) {
                        return tail(channel, time);
                    }
                })
                .orElse(parse(""));
    }

    private static Table tail(FileChannel file, double time) throws IOException {
        long size = file.size();
        String start = SeriesFiles.textAt(file, 0, LONGEST_HEADER);
        String header = start.substring(0, start.indexOf('\n') + 1);
        for (long length = TAIL; length < size; length *= 4) {
            String text = SeriesFiles.textAt(file, size - length, Math.toIntExact(length));
            // The text begins in the middle of a line.
            Table table = parse(header + text.substring(text.indexOf('\n') + 1));
            if (table.rows.length > 0 && table.rows[0][0] <= time) {
                return table;
            }
        }
        return parse(SeriesFiles.textAt(file, 0, Math.toIntExact(size)));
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
                        .map(line -> numbers(line, named ? "," : " "))
                        .toArray(double[][]::new));
    }

    static double[] numbers(String row, String separator) {
        return Arrays.stream(row.split(separator, -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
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

    /** One table for each value of an integer column, such as the number of the puncture. */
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
