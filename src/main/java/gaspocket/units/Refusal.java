package gaspocket.units;

import java.util.List;

/** Bad input, or a request that has no answer. The message is one sentence, fit to show a user as it is. */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    public Refusal(String sentence) {
        super(sentence);
    }

    public Refusal(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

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

    /** Returns {@code value} if it lies from {@code least} to {@code most}, and refuses it otherwise. */
    public static int unlessWithin(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new Refusal(name + " must be from " + least + " to " + most + ", not " + value + ".");
        }
        return value;
    }

    /** A sentence as the end of another: "No such file." becomes "no such file". */
    public static String clause(String sentence) {
        String text = sentence.strip().replaceAll("\\.$", "");
        return text.matches("(?s)(A |[A-Z][a-z]{2}|No |It |Is ).*")
                ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
                : text;
    }
}
