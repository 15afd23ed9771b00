package gaspocket.figure.paint;

/** A figure in which nothing moves, so that it is its own still layer. */
public interface StillFigure extends Figure {
    void paint(FigureCanvas canvas, Rect box);

    @Override
    default StillLayer stillLayer(Rect box) {
        return new Placed(this, box);
    }

    /** The figure in its box. */
    record Placed(StillFigure figure, Rect box) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            figure.paint(canvas, box);
        }
    }
}
