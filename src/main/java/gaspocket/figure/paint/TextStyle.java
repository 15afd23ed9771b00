package gaspocket.figure.paint;

import gaspocket.figure.text.RichText;
import gaspocket.numerics.BoundedCache;
import gaspocket.units.Typography;

/**
 * How text is set. Any text may have {@linkplain RichText mathematics between dollar signs}.
 *
 * @param align 0 to start at the given x, 0.5 to centre on it, 1 to end there
 * @param typeset whether its numbers are {@linkplain Typography#typeset typeset}
 */
public record TextStyle(double size, ThemeColor color, boolean bold, double align, boolean typeset) {
    public static final TextStyle BODY = new TextStyle(FigureCanvas.EM, ThemeColor.INK, false, 0);
    public static final TextStyle SMALL = new TextStyle(11, ThemeColor.MUTED, false, 0);
    public static final TextStyle TITLE = new TextStyle(14, ThemeColor.INK, true, 0);

    /** A drag sets the same ticks and labels in every frame. */
    private static final BoundedCache<Styled, TextLine> LINES = new BoundedCache<>(2000);

    private record Styled(TextStyle style, String text) {}

    public TextStyle(double size, ThemeColor color, boolean bold, double align) {
        this(size, color, bold, align, true);
    }

    /** For a user's own words, in which 3e8 may be a name. */
    public TextStyle asTyped() {
        return new TextStyle(size, color, bold, align, false);
    }

    public TextStyle withColor(ThemeColor other) {
        return new TextStyle(size, other, bold, align, typeset);
    }

    public TextStyle centred() {
        return new TextStyle(size, color, bold, 0.5, typeset);
    }

    public TextStyle right() {
        return new TextStyle(size, color, bold, 1, typeset);
    }

    /** One of the program's own texts as it reads, without italics or small type. */
    public static String plain(String text) {
        return RichText.plain(Typography.typeset(text));
    }

    public double width(String text) {
        return line(text).width();
    }

    RichText read(String text) {
        return RichText.parse(typeset ? Typography.typeset(text) : text);
    }

    /** A text set on one line. */
    public TextLine line(String text) {
        return LINES.get(new Styled(this, text), missing -> {
            RichText read = read(text);
            return TextLine.of(read.spans(), read.words(), this);
        });
    }
}
