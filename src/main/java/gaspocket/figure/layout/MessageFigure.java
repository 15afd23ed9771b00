package gaspocket.figure.layout;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Sheet;

/** A sentence in place of a drawing. */
public record MessageFigure(String sentence) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        sheet.notice(sentence, box);
    }

    @Override
    public Extent needs(double aspect) {
        return new Extent(200, 80);
    }
}
