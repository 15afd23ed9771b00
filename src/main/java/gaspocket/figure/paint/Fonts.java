package gaspocket.figure.paint;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Arimo, which ships with the program so that a figure is the same everywhere. It has the metrics of Arial and of Liberation Sans,
 * and every sign of the program's own words.
 */
public final class Fonts {
    public static final String REGULAR = "Regular";
    public static final String BOLD = "Bold";
    public static final String ITALIC = "Italic";

    /** The arrows and mathematical signs that Arimo lacks. tools/symbol-font cuts this face out of DejaVu Sans. */
    static final String SYMBOLS = "Symbols";

    private static final Map<String, Font> FACES = new ConcurrentHashMap<>();
    private static final Map<Sized, Font> SIZED = new ConcurrentHashMap<>();

    private record Sized(String face, double size) {}

    private Fonts() {}

    /** The TrueType file of a face. */
    public static InputStream open(String face) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(
                "/gaspocket/fonts/" + (face.equals(SYMBOLS) ? "DejaVuSans-" : "Arimo-") + face + ".ttf"));
    }

    /** Reads the faces of every figure now, rather than at their first use. */
    public static void preload() {
        Stream.of(REGULAR, BOLD, ITALIC).forEach(face -> FACES.computeIfAbsent(face, Fonts::load));
    }

    /** Whether our font has every sign of a text. */
    public static boolean hasAll(String text) {
        return get(REGULAR, FigureCanvas.EM).canDisplayUpTo(text) < 0;
    }

    static boolean areSymbols(String text) {
        return get(SYMBOLS, FigureCanvas.EM).canDisplayUpTo(text) < 0;
    }

    /** Which of our faces a font is, if any. */
    public static Optional<String> faceOf(Font font) {
        return Stream.of(REGULAR, BOLD, ITALIC, SYMBOLS)
                .filter(face -> get(face, 1).getName().equals(font.getName()))
                .findFirst();
    }

    /** The style constant of {@link Font} for a face. */
    public static int style(String face) {
        return face.equals(BOLD) ? Font.BOLD : face.equals(ITALIC) ? Font.ITALIC : Font.PLAIN;
    }

    /** Sizes come from the few that {@link TextStyle} is given in code, which bounds the cache. */
    static Font get(String face, double size) {
        return SIZED.computeIfAbsent(
                new Sized(face, size),
                key -> FACES.computeIfAbsent(face, Fonts::load).deriveFont((float) size));
    }

    private static Font load(String face) {
        try (InputStream in = open(face)) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException unreadable) {
            // The JDK unpacks a font into the temporary folder, which may be full or read-only.
            return new Font(Font.SANS_SERIF, style(face), 1);
        }
    }
}
