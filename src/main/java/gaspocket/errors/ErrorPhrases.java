package gaspocket.errors;

import java.util.List;
import java.util.regex.Pattern;

/** Pieces of the sentences that report a failure. */
public final class ErrorPhrases {
    private static final int LONGEST_QUOTE = 40;

    /** A sentence that advises a change gives that last, as an order after a semicolon. */
    private static final Pattern ADVICE =
            Pattern.compile("; (?:ask|change|choose|leave|lower|move|raise|set|use) [^;]*\\.$");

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

    /** A sentence as the end of another: "No such file." becomes "no such file". */
    public static String clause(String sentence) {
        String text = sentence.strip().replaceAll("\\.$", "");
        return text.matches("(?s)(A |[A-Z][a-z]{2}|No |It |Is ).*")
                ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
                : text;
    }

    /** A sentence for a reader who can change nothing: "It is too loud; lower the sound pressure." becomes "It is too loud." */
    public static String withoutAdvice(String sentence) {
        return ADVICE.matcher(sentence).replaceFirst(".");
    }
}
