package gaspocket.figure.layout;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import java.util.List;

/** Phrases in a small font, such as the parameters under an exported figure. */
public record Caption(List<String> phrases) implements TextBand, StillFigure {
    private static final TextStyle STYLE = new TextStyle(10.5, ThemeColor.MUTED, false, 0.5, false);
    private static final double LINE = 14;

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
        List<String> lines = STYLE.wrap(phrases, " · ", width - 16);
        List<String> even = STYLE.wrap(phrases, " · ", STYLE.width(String.join(" · ", phrases)) / lines.size() + 50);
        return even.size() == lines.size() && even.stream().allMatch(line -> STYLE.width(line) <= width - 16)
                ? even
                : lines;
    }
}
