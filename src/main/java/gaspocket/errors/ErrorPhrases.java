package gaspocket.errors;

import java.util.List;

/** Pieces of the sentences that report a failure. */
public final class ErrorPhrases {
    private static final int LONGEST_QUOTE = 40;

    private ErrorPhrases() {}

    /** Quotes a user's text so that it cannot stretch the sentence or break it over lines. */
    public static String quote(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
        boolean cut = line.codePointCount(0, line.length()) > LONGEST_QUOTE;
        return "'" + (cut ? line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : line) + "'";
    }

    /** Joins alternatives as "a, b or c". */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }
}
