package trumpet.ops.casefile;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Suggests what a misspelt word was meant to be. */
final class Spelling {
    private Spelling() {}

    /** A key in the wrong section counts as near, as well as a misspelt one. */
    static String nearest(String word, Collection<String> candidates) {
        return candidates.stream()
                .sorted()
                .min(Comparator.comparingInt(candidate ->
                        Math.min(distance(word, candidate), 2 + 2 * distance(lastPart(word), lastPart(candidate)))))
                .orElseThrow();
    }

    private static String lastPart(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
