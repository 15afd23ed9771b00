package gaspocket.figure.paint;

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
 */
public record TextStyle(double size, ThemeColor color, boolean bold, double align, boolean markup) {
    public static final TextStyle BODY = new TextStyle(FigureCanvas.EM, ThemeColor.INK, false, 0, false);
    public static final TextStyle SMALL = new TextStyle(11, ThemeColor.MUTED, false, 0, false);
    public static final TextStyle TITLE = new TextStyle(14, ThemeColor.INK, true, 0, false);

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Pattern RUN = Pattern.compile("\\*([^*]+)\\*|([_^])\\{([^}]*)}|[^*_^]+");

    /** A stretch of text in one font, raised above the baseline by {@code rise}. */
    record Run(String text, Font font, double rise) {
        double width() {
            return font.getStringBounds(text, METRICS).getWidth();
        }
    }

    public TextStyle withColor(ThemeColor other) {
        return new TextStyle(size, other, bold, align, markup);
    }

    public TextStyle centred() {
        return new TextStyle(size, color, bold, 0.5, markup);
    }

    public TextStyle right() {
        return new TextStyle(size, color, bold, 1, markup);
    }

    public TextStyle math() {
        return new TextStyle(size, color, bold, align, true);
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

    List<Run> runs(String text) {
        if (!markup) {
            boolean covered = font().canDisplayUpTo(text) < 0;
            return List.of(new Run(text, covered ? font() : new Font(Font.SANS_SERIF, Font.PLAIN, (int) size), 0));
        }
        List<Run> runs = new ArrayList<>();
        Matcher run = RUN.matcher(text);
        while (run.find()) {
            if (run.group(1) != null) {
                runs.add(new Run(run.group(1), Fonts.get(Fonts.ITALIC, size), 0));
            } else if (run.group(2) != null) {
                double rise = run.group(2).equals("^") ? 0.38 : -0.2;
                runs.add(new Run(run.group(3), Fonts.get(Fonts.REGULAR, 0.75 * size), rise * size));
            } else {
                runs.add(new Run(run.group(), font(), 0));
            }
        }
        return runs;
    }
}
