package trumpet.ops.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trumpet.actors.storage.Disk;

/**
 * Follows one time series for the charts, at a cost that does not grow with the age of the run. Each reading takes only
 * the rows that are new. A long series is thinned to every second time, then every fourth, and so on.
 */
public final class SeriesReader {
    /** Enough for ten samples in a period of the ringdown, over 10,000 M. */
    static final int MOST_TIMES = 25_000;

    /**
     * The rows of one time, such as those of all punctures.
     *
     * @param number how many times come before it in the file
     * @param start where its text begins in the file, in bytes
     * @param hash of its text, to see whether the file still holds that
     */
    private record Sample(long number, long start, int length, int hash, List<double[]> rows) {}

    private final Path file;
    private final List<Sample> kept = new ArrayList<>();
    private List<String> names = List.of();
    private long stride = 1;

    /** The lines of the newest time, to which the run may still add. */
    private final List<Lines.Line> newest = new ArrayList<>();

    private long newestNumber;

    public SeriesReader(Path file) {
        this.file = file;
    }

    /** The series as it stands now, with its first and its last time. A file that does not exist has no rows. */
    public synchronized Table read() throws IOException {
        return Disk.ifPresent(file, () -> {
                    try (FileChannel channel = FileChannel.open(file)) {
                        return readOn(channel);
                    }
                })
                .orElse(Table.parse(""));
    }

    private Table readOn(FileChannel channel) throws IOException {
        // A roll-back cuts the file, and the run may have written other rows there since. So the reading goes on from
        // the last sample that the file still holds.
        long from = 0;
        newestNumber = 0;
        newest.clear();
        while (from == 0 && !kept.isEmpty()) {
            Sample last = kept.remove(kept.size() - 1);
            String text = new String(Disk.readAt(channel, last.start(), last.length()), StandardCharsets.UTF_8);
            if (text.hashCode() == last.hash() && !kept.isEmpty()) {
                from = last.start();
                newestNumber = last.number();
            }
        }
        if (from == 0) {
            names = List.of();
            stride = 1;
        }
        Lines.visit(channel, from, this::take);
        return new Table(
                names,
                Stream.concat(kept.stream().flatMap(sample -> sample.rows().stream()), newestRows().stream())
                        .toArray(double[][]::new));
    }

    private boolean take(Lines.Line line) {
        String text = line.text();
        if (text.isEmpty() || text.indexOf(0) >= 0) {
            // Zero bytes are a part of the file that has yet to be written.
            return false;
        }
        if (Character.isLetter(text.charAt(0))) {
            names = List.of(text.split(",", -1));
        } else if (!text.startsWith("#")) {
            if (!newest.isEmpty() && !timeOf(text).equals(timeOf(newest.get(0).text()))) {
                completeTime();
            }
            newest.add(line);
        }
        return true;
    }

    private String separator() {
        return names.isEmpty() ? " " : ",";
    }

    private String timeOf(String row) {
        return row.split(separator(), 2)[0];
    }

    private List<double[]> newestRows() {
        return newest.stream()
                .map(line -> Table.numbers(line.text(), separator()))
                .toList();
    }

    private void completeTime() {
        if (newestNumber % stride == 0) {
            String text = newest.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
            kept.add(new Sample(newestNumber, newest.get(0).start(), text.length(), text.hashCode(), newestRows()));
        }
        if (kept.size() > MOST_TIMES) {
            stride *= 2;
            kept.removeIf(sample -> sample.number() % stride != 0);
        }
        newestNumber++;
        newest.clear();
    }
}
