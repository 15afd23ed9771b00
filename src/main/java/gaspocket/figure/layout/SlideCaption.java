package gaspocket.figure.layout;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Paragraph;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextLine;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.text.RichText;
import java.util.List;

/** A speaker's caption under a slide. One paragraph is centred, and several, such as the parts of a problem, start at one margin. */
public record SlideCaption(String text) implements TextBand, StillFigure {
    private static final TextStyle STYLE = new TextStyle(15, ThemeColor.INK, false, 0.5).asTyped();
    private static final double LINE = 20;
    private static final double MARGIN = 24;

    @Override
    public String description() {
        return RichText.plain(text);
    }

    @Override
    public List<String> typedTexts() {
        return List.of(text);
    }

    @Override
    public double height(double width) {
        return LINE * lines(width).size() + 18;
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        List<TextLine> lines = lines(box.width());
        boolean fromRight = RichText.parse(text).isRightToLeft();
        double widest = lines.stream().mapToDouble(TextLine::width).max().orElse(0);
        for (int i = 0; i < lines.size(); i++) {
            double slack = text.contains("\n") ? (widest - lines.get(i).width()) / 2 : 0;
            canvas.text(
                    lines.get(i), box.centreX() + (fromRight ? slack : -slack), box.y() + 6 + LINE * (i + 0.5), STYLE);
        }
    }

    private List<TextLine> lines(double width) {
        return Paragraph.lines(text, STYLE, width - 2 * MARGIN);
    }
}
