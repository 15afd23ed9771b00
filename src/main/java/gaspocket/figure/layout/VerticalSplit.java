package gaspocket.figure.layout;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Figure;
import java.util.List;

/** One figure above another, the upper taking {@code share} of the height. */
public record VerticalSplit(Figure upper, double share, Figure lower) implements CompositeFigure {
    @Override
    public List<Figure> parts() {
        return List.of(upper, lower);
    }

    @Override
    public List<Box> arrange(Box box) {
        double split = share * box.height();
        return List.of(box.inset(0, 0, box.height() - split, 0), box.inset(split, 0, 0, 0));
    }

    @Override
    public Extent needs(double aspect) {
        Extent above = upper.needs(aspect / share);
        Extent below = lower.needs(aspect / (1 - share));
        return new Extent(
                Math.max(above.width(), below.width()), Math.max(above.height() / share, below.height() / (1 - share)));
    }
}
