package gaspocket.figure.paint;

import java.util.List;

/**
 * The part of a figure that does not move. A view keeps its pixels for as long as the next figure's layer is equal to
 * it. An implementation is a record, so whatever it paints from is also compared, and nothing can be left out of the
 * key.
 */
public interface StillLayer {
    StillLayer EMPTY = new Group(List.of());

    void paint(FigureCanvas canvas);

    /** Layers painted in order. */
    record Group(List<StillLayer> layers) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            layers.forEach(layer -> layer.paint(canvas));
        }
    }
}
