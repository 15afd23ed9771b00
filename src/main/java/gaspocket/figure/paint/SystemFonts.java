package gaspocket.figure.paint;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The computer's own fonts, which draw the signs that {@link Fonts ours} lacks. */
public final class SystemFonts {
    private static final Pattern SIGN = Pattern.compile("\\X");

    /** A space, or a code that only steers its neighbours, has no outline in any font. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\n\\p{Z}\\p{Cf}\\x{FE00}-\\x{FE0F}]");

    private SystemFonts() {}

    /** A text as the signs that a reader sees: a letter stays with its accents. */
    static List<String> signsOf(String text) {
        return SIGN.matcher(text).results().map(MatchResult::group).toList();
    }

    /** The system's chain of sans-serif fonts. */
    static Font fallback(int style, double size) {
        return new Font(Font.SANS_SERIF, style, 1).deriveFont((float) size);
    }

    /** The signs of a text that would be drawn as boxes, or not at all, each once. */
    public static List<String> missingSigns(String text) {
        return signsOf(text).stream()
                .distinct()
                .filter(sign -> !Fonts.hasAll(sign) && !Fonts.areSymbols(sign) && !isDrawn(sign))
                .toList();
    }

    /** A font of coloured emoji claims its signs, but has no outlines for Java to draw. */
    private static boolean isDrawn(String sign) {
        String visible = INVISIBLE.matcher(sign).replaceAll("");
        Font font = fallback(Font.PLAIN, FigureCanvas.EM);
        return visible.isEmpty()
                || (font.canDisplayUpTo(visible) < 0
                        && !font.createGlyphVector(new FontRenderContext(null, true, true), visible)
                                .getVisualBounds()
                                .isEmpty());
    }

    /** One installed family that has all of some signs by itself, and is a plain sans-serif if any is. Empty if ours has them, or none does. */
    public static Optional<String> familyWithAll(String signs) {
        if (Fonts.hasAll(signs)) {
            return Optional.empty();
        }
        List<String> chains = List.of(Font.SANS_SERIF, Font.SERIF, Font.MONOSPACED, Font.DIALOG, Font.DIALOG_INPUT);
        return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT))
                .filter(family -> !chains.contains(family))
                .sorted(Comparator.comparing((String family) -> !family.contains("Sans") || family.contains("Mono")))
                .filter(family -> new Font(family, Font.PLAIN, 1).canDisplayUpTo(signs) < 0)
                .findFirst();
    }
}
