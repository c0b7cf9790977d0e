package trumpet.ops.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trumpet.actors.storage.Disk;
import trumpet.actors.storage.DurableFiles;
import trumpet.actors.storage.Fence;

/**
 * The text files that grow by one row for each time. A row is appended whole, so that readers never see half of one.
 */
final class SeriesFiles {
    private static final int BLOCK = 1 << 16;

    /** So many characters at the start of a row are sure to hold its time. */
    private static final int HEAD = 64;

    private final Path directory;
    private final Map<String, FileChannel> open = new HashMap<>();
    private boolean hasUnsyncedNames;

    /** A regular expression for the names of all series. */
    private String names = HoleFiles.SERIES;

    SeriesFiles(Path directory) {
        this.directory = directory;
    }

    /** Adds series, by a regular expression for their names. No others may be written, since none would be cut back. */
    void declare(String moreNames) {
        names += "|" + moreNames;
    }

    /** Numbers in full precision, so that they read back to the same bits. */
    static String row(String separator, Stream<?> values) {
        return values.map(String::valueOf).collect(Collectors.joining(separator, "", "\n"));
    }

    /** Keeps the rows up to a time. It reads only those that it drops, however long the series are. */
    void rewind(double time, Fence fence) throws IOException {
        for (Path file : RunDirectory.list(directory, names)) {
            String name = file.getFileName().toString();
            FileChannel channel = channel(name);
            long end = Disk.retry(() -> endOfRowsUpTo(time, channel, name.endsWith(".gp") ? 1 : 0));
            if (end == 0) {
                open.remove(name);
                channel.close();
                fence.requireCurrent();
                Disk.delete(file);
                continue;
            }
            if (end < channel.size()) {
                fence.requireCurrent();
                channel.truncate(end);
            }
            channel.position(end);
        }
    }

    /** Where the last whole row up to a time ends, or 0 if there is none. The first line is a header. */
    private static long endOfRowsUpTo(double time, FileChannel file, int column) throws IOException {
        long endOfLine = 0;
        for (long to = file.size(); to > 0; to -= BLOCK) {
            long from = Math.max(0, to - BLOCK);
            String text = textAt(file, from, BLOCK + HEAD);
            for (int at = text.lastIndexOf('\n', (int) (to - from - 1)); at >= 0; at = text.lastIndexOf('\n', at - 1)) {
                String head = text.substring(at + 1, Math.min(text.length(), at + 1 + HEAD));
                if (endOfLine > 0 && timeOf(head, column) <= time) {
                    return endOfLine;
                }
                endOfLine = from + at + 1;
            }
        }
        return 0;
    }

    /** Decodes each byte as one character, so that indices in the text are offsets in the file. */
    static String textAt(FileChannel file, long offset, int length) throws IOException {
        return new String(Disk.readAt(file, offset, length), StandardCharsets.ISO_8859_1);
    }

    /** NaN for a header, and for a row that a crash has left incomplete. */
    private static double timeOf(String row, int column) {
        String[] words = row.split("[,\\s]", column + 2);
        try {
            return words.length > column + 1 && Character.isDigit(row.charAt(0))
                    ? Double.parseDouble(words[column])
                    : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * Rows go to this writer's own position, not to the end of the file. Every generation computes the same rows, so
     * the writer of an older one that wakes from a freeze only writes what is there already, or will be.
     */
    void append(String name, Supplier<String> header, String rows) throws IOException {
        String text = open.containsKey(name) ? rows : header.get() + rows;
        FileChannel channel = channel(name);
        for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(text); bytes.hasRemaining(); ) {
            channel.write(bytes);
        }
    }

    /** Appends rows to a CSV file. Each row maps the names of the columns to its values. */
    void appendCsv(String name, List<Map<String, Object>> rows) throws IOException {
        if (!rows.isEmpty()) {
            append(name, () -> header(rows), body(rows));
        }
    }

    static byte[] csv(List<Map<String, Object>> rows) {
        return (header(rows) + body(rows)).getBytes(StandardCharsets.UTF_8);
    }

    private static String header(List<Map<String, Object>> rows) {
        return row(",", rows.get(0).keySet().stream());
    }

    private static String body(List<Map<String, Object>> rows) {
        return rows.stream().map(values -> row(",", values.values().stream())).collect(Collectors.joining());
    }

    private FileChannel channel(String name) throws IOException {
        FileChannel channel = open.get(name);
        if (channel == null) {
            if (!name.matches(names)) {
                throw new IllegalArgumentException("No diagnostic has " + name + " among its series()");
            }
            channel = Disk.retry(() -> FileChannel.open(
                    directory.resolve(name),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE));
            hasUnsyncedNames = true;
            open.put(name, channel);
        }
        return channel;
    }

    void sync() throws IOException {
        for (FileChannel channel : open.values()) {
            channel.force(false);
        }
        if (hasUnsyncedNames) {
            DurableFiles.sync(directory);
            hasUnsyncedNames = false;
        }
    }

    void close() throws IOException {
        for (FileChannel channel : open.values()) {
            channel.close();
        }
    }
}
