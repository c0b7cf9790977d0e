package trumpet.ops.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trumpet.ops.BadInputException;

/**
 * A table of numbers as other codes and spreadsheets write it: with any usual separator, quotes, decimal commas, titles
 * and comments. Fields are parsed only when asked for, so that a column of notes does no harm.
 *
 * @param names empty if no line above the numbers names every column
 */
record NumberTable(Path file, List<String> names, List<Line> lines, boolean decimalComma) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d[\\d.,]*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

    /** A spreadsheet's errors, such as #DIV/0!, are no comments. */
    private static final Pattern COMMENT = Pattern.compile("^\\s*\"?(?!#N/A|#[A-Z/0]+[!?])(#|%|//)+");

    private static final Pattern ORNAMENT = Pattern.compile("[\\s\\u00a0\\u202f'’]");
    private static final int LEAST_COLUMNS = 3;

    /** The fields of one line, whose number counts from 1. */
    record Line(int number, List<String> fields) {}

    static NumberTable read(Path file) throws IOException {
        List<String> text = decode(file, Files.readAllBytes(file)).lines().toList();
        List<String> sample =
                text.stream().filter(line -> !isComment(line)).limit(200).toList();
        char separator = Stream.of(';', '\t', '|', ',', ' ')
                .max(Comparator.comparingLong(candidate -> sample.stream()
                        .filter(line -> isNumeric(split(line, candidate)))
                        .count()))
                .orElseThrow();
        List<Line> lines = new ArrayList<>();
        Set<String> above = new LinkedHashSet<>();
        for (int n = 0; n < text.size(); n++) {
            String line = text.get(n);
            List<String> fields = split(line, separator);
            if (lines.isEmpty() && (isComment(line) || !looksLikeRow(fields))) {
                above.add(line);
            } else if (!fields.isEmpty() && !isComment(line) && !above.contains(line)) {
                lines.add(new Line(n + 1, fields));
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException(file + " has no rows of three numbers: the time, Re and Im");
        }
        List<String> names = header(above, separator, lines.get(0).fields().size());
        return new NumberTable(file, names, lines, hasDecimalCommas(lines));
    }

    /**
     * The column names. Of the lines above the numbers that have a field for each column, they are the last that names
     * Re and Im, or else the first.
     */
    private static List<String> header(Set<String> above, char separator, int width) {
        return above.stream()
                .map(line -> split(COMMENT.matcher(line).replaceFirst(""), separator))
                .filter(fields -> separator == ' ' ? fields.size() == width : fields.size() >= width)
                .reduce((earlier, later) -> ModeColumns.namesParts(later) ? later : earlier)
                .orElse(List.of());
    }

    private static String decode(Path file, byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(file + " is not a text file; give a run directory, a CSV file or a .asc file");
        }
        return text.replace("\ufeff", "").replace("\u001a", "");
    }

    private static boolean isComment(String line) {
        return COMMENT.matcher(line).find();
    }

    /**
     * The fields of a line, without quotes or empty fields at the end. If spaces separate, any run of white space is
     * one.
     */
    private static List<String> split(String line, char separator) {
        String text = separator == ' ' ? line.strip().replaceAll("\\s+", " ") : line;
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int n = 0; n <= text.length(); n++) {
            if (n == text.length() || (text.charAt(n) == separator && !quoted)) {
                fields.add(text.substring(start, n).replace("\"", "").strip());
                start = n + 1;
            } else if (text.charAt(n) == '"') {
                quoted = !quoted;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** Turns a typeset minus sign and Fortran's exponent letter D into what Java parses. */
    private static String plain(String field) {
        return field.replace('−', '-').replace('D', 'e').replace('d', 'e');
    }

    private static boolean isNumeric(List<String> fields) {
        return fields.stream().filter(NumberTable::isNumber).count() >= LEAST_COLUMNS;
    }

    private static boolean isNumber(String field) {
        return NUMBER.matcher(plain(field)).matches();
    }

    /** True also for a row with a damaged field, which must give an error and not be skipped as a title. */
    private static boolean looksLikeRow(List<String> fields) {
        return isNumeric(fields)
                || (fields.size() == LEAST_COLUMNS
                        && (isNumber(fields.get(0)) || (isNumber(fields.get(1)) && isNumber(fields.get(2)))));
    }

    private static boolean hasDecimalCommas(List<Line> lines) {
        return lines.stream()
                        .flatMap(line -> line.fields().stream())
                        .mapToInt(field -> Integer.signum(field.lastIndexOf(',') - field.lastIndexOf('.')))
                        .sum()
                > 0;
    }

    int width() {
        return lines.get(0).fields().size();
    }

    double[] column(int index) {
        return lines.stream().mapToDouble(line -> number(line, index)).toArray();
    }

    private double number(Line line, int index) {
        if (index >= line.fields().size() || line.fields().size() > Math.max(width(), names.size())) {
            throw error(line, "has " + line.fields().size() + " fields, where the first row has " + width());
        }
        String field = line.fields().get(index);
        String text = ORNAMENT.matcher(plain(field)).replaceAll("");
        if (decimalComma) {
            text = text.replace(',', '_').replace('.', ',').replace('_', '.');
        }
        text = GROUPED.matcher(text).matches() ? text.replace(",", "") : text;
        if (!NUMBER.matcher(text).matches()
                || text.contains(",")
                || text.indexOf('.') != text.lastIndexOf('.')
                || Double.isInfinite(Double.parseDouble(text))) {
            throw error(line, "has \"" + field + "\" in column " + (index + 1) + ", which is not a number");
        }
        return Double.parseDouble(text);
    }

    BadInputException error(Line line, String complaint) {
        return new BadInputException(file + ": line " + line.number() + " " + complaint);
    }
}
