package gaspocket.figure.layout;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Paragraph;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.text.RichText;
import java.util.List;

/** A user's title over a figure. */
public record Title(String text) implements TextBand, StillFigure {
    private static final TextStyle STYLE = new TextStyle(13, ThemeColor.INK, true, 0.5).asTyped();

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
        return 1.3
                        * STYLE.size()
                        * Paragraph.lines(text, STYLE, width - 2 * FigureCanvas.EM)
                                .size()
                + 8;
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        canvas.notice(text, box.inset(5, 0, 0, 0), STYLE);
    }
}
