package gaspocket.figure.text;

/**
 * A stretch of text in one style.
 *
 * @param scripts the way to it from the baseline, with ^ for each superscript and _ for each subscript. The 0 of
 *     e^{t_0} has "^_"
 */
public record Span(String text, Kind kind, String scripts) {
    /** What a span is part of. */
    public enum Kind {
        WORDS,
        /** A letter of a formula, which is italic. */
        VARIABLE,
        /** The rest of a formula. */
        UPRIGHT
    }

    /** One on the baseline. */
    public Span(String text, Kind kind) {
        this(text, kind, "");
    }

    public boolean isFormula() {
        return kind != Kind.WORDS;
    }

    public Span withText(String other) {
        return new Span(other, kind, scripts);
    }

    Span upright() {
        return new Span(text, Kind.UPRIGHT, scripts);
    }

    /** This span within a superscript or a subscript. */
    Span inScript(char sign) {
        return new Span(text, kind, sign + scripts);
    }
}
