package gaspocket.figure.layout;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Paragraph;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextLine;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.text.RichText;
import gaspocket.study.session.FigureStyle;
import java.util.List;

/**
 * Sentences over a figure, each on its own lines. They may quote a user's words, so their numbers must be typeset already. They are
 * painted with what moves, since they may follow a cursor. An export leaves them out with the parameters.
 *
 * @param ofCursor whether they read out the cursor, and so are left out with that too
 */
public record Headline(List<String> sentences, boolean ofCursor) implements TextBand {
    private static final double LINE = 16;
    private static final TextStyle STYLE = TextStyle.BODY.centred().asTyped();

    @Override
    public String description() {
        return RichText.plain(String.join(" ", sentences));
    }

    @Override
    public double height(double width) {
        return LINE * lines(width).size() + 5;
    }

    @Override
    public boolean isShownIn(FigureStyle style) {
        return style.parameters() && (style.cursor() || !ofCursor);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return StillLayer.EMPTY;
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        List<TextLine> lines = lines(box.width());
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), box.centreX(), box.y() + 5 + LINE * (i + 0.5), STYLE);
        }
    }

    private List<TextLine> lines(double width) {
        return Paragraph.lines(String.join("\n", sentences), STYLE, width - FigureCanvas.EM);
    }
}
