package gaspocket.units;

import java.text.Bidi;

/** The direction of a user's words, which may be Arabic or Hebrew with numbers and symbols among them. */
public final class TextDirection {
    private static final String LEFT_TO_RIGHT_EMBEDDING = Character.toString(0x202a);
    private static final String RIGHT_TO_LEFT_EMBEDDING = Character.toString(0x202b);
    private static final String END_OF_EMBEDDING = Character.toString(0x202c);

    private TextDirection() {}

    /** Whether any part of a text runs from right to left. */
    public static boolean hasRightToLeft(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /** Whether a paragraph as a whole does, which its first letter decides. */
    public static boolean isRightToLeft(String paragraph) {
        return hasRightToLeft(paragraph) && !bidi(paragraph).baseIsLeftToRight();
    }

    /** The signs of a paragraph that stand in its stretches from right to left, with their brackets and spaces. */
    public static String rightToLeftSigns(String paragraph) {
        Bidi bidi = bidi(paragraph);
        StringBuilder signs = new StringBuilder();
        for (int run = 0; run < bidi.getRunCount(); run++) {
            if (bidi.getRunLevel(run) % 2 == 1) {
                signs.append(paragraph, bidi.getRunStart(run), bidi.getRunLimit(run));
            }
        }
        return signs.toString();
    }

    /** A line of a paragraph, between invisible signs that give it the paragraph's direction whatever its own first letter is. */
    public static String asLineOf(String paragraph, String line) {
        return hasRightToLeft(paragraph) && !line.endsWith(END_OF_EMBEDDING)
                ? (isRightToLeft(paragraph) ? RIGHT_TO_LEFT_EMBEDDING : LEFT_TO_RIGHT_EMBEDDING)
                        + line
                        + END_OF_EMBEDDING
                : line;
    }

    /** The signs of a line as they stand from left to right, without those that only steer the direction. */
    public static String inVisualOrder(String line) {
        Bidi bidi = bidi(line);
        byte[] levels = new byte[bidi.getRunCount()];
        String[] runs = new String[levels.length];
        for (int run = 0; run < runs.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            StringBuilder signs = new StringBuilder(line.substring(bidi.getRunStart(run), bidi.getRunLimit(run)));
            runs[run] = (levels[run] % 2 == 1 ? signs.reverse() : signs).toString();
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs)
                .replace(LEFT_TO_RIGHT_EMBEDDING, "")
                .replace(RIGHT_TO_LEFT_EMBEDDING, "")
                .replace(END_OF_EMBEDDING, "");
    }

    private static Bidi bidi(String paragraph) {
        return new Bidi(paragraph, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    }
}
