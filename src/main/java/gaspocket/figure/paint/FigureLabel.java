package gaspocket.figure.paint;

import gaspocket.figure.text.RichText;
import java.util.Map;
import java.util.Optional;

/**
 * An axis title, a curve's label or an entry of a legend, which an author may change.
 *
 * @param name what it reads unless anything is renamed, in plain text. A rename is kept under this
 * @param usual its text if it is not renamed itself
 * @param text what is drawn; empty if it has been removed
 * @param base the label that it qualifies, if any
 */
public record FigureLabel(String name, String usual, String text, Optional<FigureLabel> base) {
    /** A label with the words that some renames have for it. */
    public static FigureLabel of(String own, Map<String, String> renames) {
        return of(own, own, Optional.empty(), renames);
    }

    /**
     * A label with any qualifier in brackets, such as "mode 0 (Stokes)". It follows the renames of both its parts, and is removed
     * with either.
     */
    public static FigureLabel qualified(String own, String qualifier, Map<String, String> renames) {
        FigureLabel base = of(own, renames);
        if (qualifier.isEmpty()) {
            return base;
        }
        String added = of(qualifier, renames).text;
        String usual = base.text.isEmpty() || added.isEmpty() ? "" : base.text + " (" + added + ")";
        return of(own + " (" + qualifier + ")", usual, Optional.of(base), renames);
    }

    private static FigureLabel of(String own, String usual, Optional<FigureLabel> base, Map<String, String> renames) {
        String name = RichText.plain(own);
        return new FigureLabel(name, usual, renames.getOrDefault(name, usual), base);
    }

    /** Whether it has a rename of its own. */
    public boolean isRenamed() {
        return !text.equals(usual);
    }

    /** Whether it shows any of the author's words. */
    public boolean isRewritten() {
        return !text.isEmpty()
                && (isRenamed() || base.filter(FigureLabel::isRenamed).isPresent());
    }
}
