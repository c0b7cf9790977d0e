package trumpet.ops.output;

import java.io.IOException;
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
    /** A file that does not exist has no rows. */
    public static Table read(Path file) throws IOException {
        return parse(new String(Disk.read(file).orElse(new byte[0]), StandardCharsets.UTF_8));
    }

    public static Table parse(String text) {
        List<String> lines = text.substring(0, text.lastIndexOf('\n') + 1)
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
