package gaspocket.figure.handout;

import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Rect;
import java.util.Optional;

/**
 * Where a tile is shown. One that suits a wide screen and a phone is drawn once for both.
 *
 * @param size at which it is drawn, in units of the canvas
 * @param onStage its box in the layout of a slide, if a wide screen shows it
 * @param onPhone whether a phone shows it, across its whole width
 */
public record TilePlace(Figure.Size size, Optional<Rect> onStage, boolean onPhone) {
    /** The box in which it is drawn. */
    public Rect box() {
        return new Rect(0, 0, size.width(), size.height());
    }
}
