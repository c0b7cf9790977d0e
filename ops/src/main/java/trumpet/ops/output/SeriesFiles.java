package trumpet.ops.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trumpet.actors.storage.DurableFiles;

/**
 * The text files that grow by one row for each time. A row is appended whole, so that readers never see half of one.
 */
final class SeriesFiles {
    private static final String NAMES =
            "(constraints|matter|probes|punctures|horizons)\\.csv|mp_Psi4_.*\\.asc|BH_diagnostics\\.ah\\d+\\.gp";

    private final Path directory;
    private final Map<String, FileChannel> open = new HashMap<>();

    SeriesFiles(Path directory) {
        this.directory = directory;
    }

    /** Numbers in full precision, so that they read back to the same bits. */
    static String row(String separator, Stream<?> values) {
        return values.map(String::valueOf).collect(Collectors.joining(separator, "", "\n"));
    }

    static boolean isData(String line) {
        return !line.isEmpty() && Character.isDigit(line.charAt(0));
    }

    /**
     * Keeps the rows up to a time. Each file is replaced, not cut, and opened at once: a stale writer that wakes later
     * then appends to a file that has no name any more.
     */
    void rewind(double time) throws IOException {
        for (Path file : RunDirectory.list(directory, NAMES)) {
            String name = file.getFileName().toString();
            String text = Files.readString(directory.resolve(name));
            int column = name.endsWith(".gp") ? 1 : 0;
            List<String> kept = text.substring(0, text.lastIndexOf('\n') + 1)
                    .lines()
                    .filter(line ->
                            !isData(line) || Double.parseDouble(line.split("[,\\s]", column + 2)[column]) <= time)
                    .toList();
            if (kept.stream().noneMatch(SeriesFiles::isData)) {
                Files.delete(directory.resolve(name));
            } else {
                DurableFiles.replace(
                        directory.resolve(name), row("\n", kept.stream()).getBytes(StandardCharsets.UTF_8));
                channel(name);
            }
        }
    }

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
            channel = FileChannel.open(directory.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            open.put(name, channel);
        }
        return channel;
    }

    void sync() throws IOException {
        for (FileChannel channel : open.values()) {
            channel.force(false);
        }
    }

    void close() throws IOException {
        for (FileChannel channel : open.values()) {
            channel.close();
        }
    }
}
