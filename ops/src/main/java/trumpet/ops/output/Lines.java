package trumpet.ops.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import trumpet.actors.storage.Disk;

/** Reads the complete lines of a text file that another process may be appending to. */
final class Lines {
    private static final int BLOCK = 1 << 16;

    /** A line without its line break, from the byte {@code start} of the file to just before {@code end}. */
    record Line(long start, long end, String text) {}

    private Lines() {}

    /**
     * Visits the lines from a byte on, while the visitor returns true. One block of the file is in memory at a time.
     */
    static void visit(FileChannel file, long from, Predicate<Line> visitor) throws IOException {
        long offset = from;
        int length = BLOCK;
        for (boolean more = true; more; ) {
            byte[] bytes = Disk.readAt(file, offset, length);
            int start = 0;
            for (int at = 0; at < bytes.length; at++) {
                if (bytes[at] == '\n') {
                    String text = new String(bytes, start, at - start, StandardCharsets.UTF_8);
                    if (!visitor.test(new Line(offset + start, offset + at + 1, text))) {
                        return;
                    }
                    start = at + 1;
                }
            }
            more = bytes.length == length;
            offset += start;
            length = start == 0 ? 2 * length : BLOCK;
        }
    }
}
