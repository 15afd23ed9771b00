package gaspocket.figure.layout;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Figure;
import java.util.List;

/** Two figures side by side, the first taking {@code share} of the width; on a tall sheet, one above the other. */
public record SideBySide(Figure first, double share, Figure second) implements CompositeFigure {
    private static final double TALL = 0.95;

    @Override
    public List<Figure> parts() {
        return List.of(first, second);
    }

    @Override
    public List<Box> arrange(Box box) {
        if (box.width() < TALL * box.height()) {
            return new VerticalSplit(first, 0.5, second).arrange(box);
        }
        double split = share * box.width();
        return List.of(box.inset(0, box.width() - split, 0, 0), box.inset(0, 0, 0, split));
    }

    @Override
    public Extent needs(double aspect) {
        if (aspect < TALL) {
            return new VerticalSplit(first, 0.5, second).needs(aspect);
        }
        Extent left = first.needs(aspect * share);
        Extent right = second.needs(aspect * (1 - share));
        return new Extent(
                Math.max(left.width() / share, right.width() / (1 - share)), Math.max(left.height(), right.height()));
    }
}
