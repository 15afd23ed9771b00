package gaspocket.figure.layout;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Paragraph;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextLine;
import gaspocket.figure.paint.TextStyle;
import gaspocket.study.session.FigureStyle;
import java.util.List;

/** Sentences of the program's own over a figure, each on its own lines. An export leaves them out with the parameters. */
public record Headline(List<String> sentences) implements TextBand, StillFigure {
    private static final double LINE = 16;

    @Override
    public String description() {
        return String.join(" ", sentences);
    }

    @Override
    public double height(double width) {
        return LINE * lines(width).size() + 5;
    }

    @Override
    public boolean isShownIn(FigureStyle style) {
        return style.parameters();
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        List<TextLine> lines = lines(box.width());
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), box.centreX(), box.y() + 5 + LINE * (i + 0.5), TextStyle.BODY.centred());
        }
    }

    private List<TextLine> lines(double width) {
        return Paragraph.lines(String.join("\n", sentences), TextStyle.BODY.centred(), width - FigureCanvas.EM);
    }
}
