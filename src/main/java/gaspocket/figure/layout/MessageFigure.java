package gaspocket.figure.layout;

import gaspocket.errors.Reason;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;

/** A sentence in place of a drawing. */
public record MessageFigure(String sentence) implements StillFigure {
    public MessageFigure(Reason reason) {
        this(reason.sentence());
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        canvas.notice(sentence, box);
    }

    @Override
    public String description() {
        return sentence;
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(200, 80);
    }
}
