package trumpet.ops.casefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trumpet.ops.BadInputException;

/** The text of a configuration file, however an editor has saved it. */
final class SourceText {
    private static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST_NESTING = 32;

    /**
     * A quoted string or a comment, which stay as they are, or else a number with a plus sign or a Fortran exponent.
     */
    private static final Pattern NUMBER = Pattern.compile(
            "(\"[^\"\\n]*+\"|(?:#|//)[^\\n]*+)|(?<=[\\s=:,\\[])\\+?(-?[\\d.]++)(?:[dDeE]([+-]?\\d++))?(?![\\w+])");

    private SourceText() {}

    static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(file + " is larger than 1 MB, which no case or cluster file is");
            }
            return tidy(decode(bytes), file.toString());
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + " does not exist");
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": "
                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    /**
     * Detects UTF-16 and UTF-8, and else assumes Latin-1. A wrong guess can only garble comments and paths, since keys
     * are ASCII.
     */
    private static String decode(byte[] bytes) {
        int head = bytes.length < 2 ? -1 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        if (head == 0xfffe || head == 0xfeff) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (head > 0 && (bytes[0] == 0 || bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** Rewrites what HOCON does not accept: byte-order marks, old line ends, the Unicode minus, +1 and 1d-3. */
    static String tidy(String text, String source) {
        String plain = text.replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u2212', '-');
        int depth = 0;
        for (char c : NUMBER.matcher(plain).replaceAll("").toCharArray()) {
            depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            if (depth > DEEPEST_NESTING) {
                throw new BadInputException(source + " nests brackets more than " + DEEPEST_NESTING + " deep");
            }
        }
        return NUMBER.matcher(plain)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? found.group(1)
                                : found.group(2) + (found.group(3) == null ? "" : "e" + found.group(3))));
    }
}
