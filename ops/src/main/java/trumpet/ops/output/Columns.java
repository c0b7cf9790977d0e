package trumpet.ops.output;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads the numbers of a run's own text files by column, fast enough for the millions of rows of its modes. */
final class Columns {
    private Columns() {}

    /** The complete rows, which have {@code width} numbers each. A file that does not exist has none. */
    static double[][] read(Path file, int width) throws IOException {
        byte[] text = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        int lines = 0;
        for (byte character : text) {
            lines += character == '\n' ? 1 : 0;
        }
        double[][] columns = new double[width][lines];
        int rows = 0;
        int at = 0;
        for (int line = 1; line <= lines; line++) {
            if (text[at] == '#' || Character.isLetter(text[at])) {
                while (text[at] != '\n') {
                    at++;
                }
                at++;
                continue;
            }
            try {
                at = parseRow(text, at, columns, rows++);
            } catch (NumberFormatException e) {
                throw new IOException(file + " is damaged: line " + line + " is not " + width + " numbers", e);
            }
        }
        int count = rows;
        return Arrays.stream(columns)
                .map(column -> Arrays.copyOf(column, count))
                .toArray(double[][]::new);
    }

    /** Returns where the next line starts. */
    private static int parseRow(byte[] text, int start, double[][] columns, int row) {
        int at = start;
        for (int column = 0; column < columns.length; column++) {
            int end = at;
            while (text[end] > ',' || text[end] == '+') {
                end++;
            }
            if ((text[end] == '\n') != (column == columns.length - 1)) {
                throw new NumberFormatException("the row has another length");
            }
            columns[column][row] = JavaDoubleParser.parseDouble(text, at, end - at);
            at = end + 1;
        }
        return at;
    }
}
