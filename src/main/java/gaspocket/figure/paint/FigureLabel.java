package gaspocket.figure.paint;

import gaspocket.figure.text.RichText;
import java.util.List;
import java.util.Map;

/**
 * An axis title, a curve's label or an entry of a legend, which an author may change.
 *
 * @param name what it reads unless it is renamed, in plain text. A rename is kept under this
 * @param usual its text if it is not renamed itself
 * @param text what is drawn; empty if it has been removed
 */
public record FigureLabel(String name, String usual, String text) {
    /** A label with the words that some renames have for it. */
    public static FigureLabel of(String own, Map<String, String> renames) {
        return of(own, own, renames);
    }

    /** A label made of two others, such as "mode 0, Stokes". It follows their renames, and is removed with either. */
    public static FigureLabel joining(String first, String second, Map<String, String> renames) {
        List<String> parts = List.of(of(first, renames).text, of(second, renames).text);
        return of(first + ", " + second, parts.contains("") ? "" : String.join(", ", parts), renames);
    }

    private static FigureLabel of(String own, String usual, Map<String, String> renames) {
        String name = RichText.plain(own);
        return new FigureLabel(name, usual, renames.getOrDefault(name, usual));
    }

    public boolean isRenamed() {
        return !text.equals(usual);
    }
}
