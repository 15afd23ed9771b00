package gaspocket.figure.paint;

import gaspocket.numerics.BoundedCache;
import gaspocket.units.TextDirection;
import gaspocket.units.Typography;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How text is set.
 *
 * @param align 0 to start at the given x, 0.5 to centre on it, 1 to end there
 * @param markup whether *stars* make italics, and ^{…} and _{…} raise and lower. Never on for a user's text.
 * @param typeset whether its numbers are {@linkplain Typography#typeset typeset}
 */
public record TextStyle(double size, ThemeColor color, boolean bold, double align, boolean markup, boolean typeset) {
    public static final TextStyle BODY = new TextStyle(FigureCanvas.EM, ThemeColor.INK, false, 0, false);
    public static final TextStyle SMALL = new TextStyle(11, ThemeColor.MUTED, false, 0, false);
    public static final TextStyle TITLE = new TextStyle(14, ThemeColor.INK, true, 0, false);

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Pattern RUN = Pattern.compile("\\*([^*]+)\\*|([_^])\\{([^}]*)}|[^*_^]+");

    /** The font of whoever opens an SVG may lack ⁰ and ⁻, so an exponent that has either, and any exponent of ten, is set in small plain signs. */
    private static final Pattern EXPONENT = Pattern.compile("(?<=10)[⁻⁰¹²³⁴-⁹]+|[¹²³⁴-⁹]*[⁻⁰][⁰¹²³⁴-⁹]*");

    private static final double RAISED = 0.38;
    private static final double LOWERED = -0.2;

    /** A drag sets the same ticks and labels in every frame. */
    private static final BoundedCache<Styled, List<Run>> RUNS = new BoundedCache<>(2000);

    /** A stretch of text in one font, raised above the baseline by {@code rise}. */
    record Run(String text, Font font, double rise, double width) {
        Run(String text, Font font, double rise) {
            this(text, font, rise, font.getStringBounds(text, METRICS).getWidth());
        }
    }

    private record Styled(TextStyle style, String text) {}

    public TextStyle(double size, ThemeColor color, boolean bold, double align, boolean markup) {
        this(size, color, bold, align, markup, true);
    }

    /** For a user's own words, in which 3e8 may be a name. */
    public TextStyle asTyped() {
        return new TextStyle(size, color, bold, align, false, false);
    }

    public TextStyle withColor(ThemeColor other) {
        return new TextStyle(size, other, bold, align, markup, typeset);
    }

    public TextStyle centred() {
        return new TextStyle(size, color, bold, 0.5, markup, typeset);
    }

    public TextStyle right() {
        return new TextStyle(size, color, bold, 1, markup, typeset);
    }

    public TextStyle math() {
        return new TextStyle(size, color, bold, align, true, typeset);
    }

    /** A text in markup as it reads, without italics or small type. */
    public static String withoutMarkup(String text) {
        return Typography.typeset(text.replace("_{0}", "₀").replaceAll("[*_{}]", ""));
    }

    public Font font() {
        return Fonts.get(bold ? Fonts.BOLD : Fonts.REGULAR, size);
    }

    public double width(String text) {
        double width = 0;
        for (Run run : runs(text)) {
            width += run.width();
        }
        return width;
    }

    /** Packs phrases into lines no wider than {@code width}, joined by {@code glue}. */
    public List<String> wrap(List<String> phrases, String glue, double width) {
        List<String> lines = new ArrayList<>();
        for (String phrase : phrases) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + glue + phrase) <= width) {
                lines.set(last, lines.get(last) + glue + phrase);
            } else {
                lines.add(phrase);
            }
        }
        return lines;
    }

    List<Run> runs(String written) {
        return RUNS.get(new Styled(this, written), missing -> List.copyOf(split(written)));
    }

    private List<Run> split(String written) {
        String text = typeset ? Typography.typeset(written) : written;
        if (TextDirection.hasRightToLeft(text)) {
            // Java puts the words in their order only within one run.
            return List.of(new Run(TextDirection.asLineOf(text, text), Fonts.hasAll(text) ? font() : fallback(), 0));
        }
        List<Run> runs = new ArrayList<>();
        if (!markup) {
            addUpright(runs, text);
            return runs;
        }
        Matcher run = RUN.matcher(text);
        while (run.find()) {
            if (run.group(1) != null) {
                runs.add(new Run(run.group(1), Fonts.get(Fonts.ITALIC, size), 0));
            } else if (run.group(2) != null) {
                runs.add(small(run.group(3), run.group(2).equals("^") ? RAISED : LOWERED));
            } else {
                addUpright(runs, run.group());
            }
        }
        return runs;
    }

    private void addUpright(List<Run> runs, String text) {
        int from = 0;
        for (Matcher exponent = EXPONENT.matcher(text); exponent.find(); from = exponent.end()) {
            addOnBaseline(runs, text.substring(from, exponent.start()));
            runs.add(small(Typography.plain(exponent.group()).substring(1).replace('-', '−'), RAISED));
        }
        if (from < text.length()) {
            addOnBaseline(runs, text.substring(from));
        }
    }

    /** A user's text may have signs that our font lacks. Only they are set in another. */
    private void addOnBaseline(List<Run> runs, String text) {
        Font own = font();
        if (Fonts.hasAll(text)) {
            runs.add(new Run(text, own, 0));
            return;
        }
        List<String> signs = SystemFonts.signsOf(text);
        for (int from = 0, to = 0; from < signs.size(); from = to) {
            boolean ours = Fonts.hasAll(signs.get(from));
            while (to < signs.size() && Fonts.hasAll(signs.get(to)) == ours) {
                to++;
            }
            runs.add(new Run(String.join("", signs.subList(from, to)), ours ? own : fallback(), 0));
        }
    }

    private Font fallback() {
        return SystemFonts.fallback(bold ? Font.BOLD : Font.PLAIN, size);
    }

    private Run small(String text, double rise) {
        return new Run(text, Fonts.get(bold ? Fonts.BOLD : Fonts.REGULAR, 0.75 * size), rise * size);
    }
}
