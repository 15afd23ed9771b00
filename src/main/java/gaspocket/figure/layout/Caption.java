package gaspocket.figure.layout;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import java.util.ArrayList;
import java.util.List;

/** Phrases in a small font, such as the parameters under an exported figure. */
public record Caption(List<String> phrases) implements TextBand, StillFigure {
    private static final TextStyle STYLE = new TextStyle(10.5, ThemeColor.MUTED, false, 0.5);
    private static final double LINE = 14;
    private static final String GLUE = " · ";

    @Override
    public String description() {
        return String.join(", ", phrases) + ".";
    }

    @Override
    public double height(double width) {
        return LINE * lines(width).size() + 8;
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        List<String> lines = lines(box.width());
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), box.centreX(), box.y() + 2 + LINE * (i + 0.5), STYLE);
        }
    }

    /** As few lines as fit, of about equal length. */
    private List<String> lines(double width) {
        List<String> lines = wrapped(width - 16);
        List<String> even = wrapped(STYLE.width(String.join(GLUE, phrases)) / lines.size() + 50);
        return even.size() == lines.size() && even.stream().allMatch(line -> STYLE.width(line) <= width - 16)
                ? even
                : lines;
    }

    /** Packs the phrases into lines no wider than {@code width}. */
    private List<String> wrapped(double width) {
        List<String> lines = new ArrayList<>();
        for (String phrase : phrases) {
            int last = lines.size() - 1;
            if (last >= 0 && STYLE.width(lines.get(last) + GLUE + phrase) <= width) {
                lines.set(last, lines.get(last) + GLUE + phrase);
            } else {
                lines.add(phrase);
            }
        }
        return lines;
    }
}
