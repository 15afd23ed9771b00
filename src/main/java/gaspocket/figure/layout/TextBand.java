package gaspocket.figure.layout;

import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Rect;
import gaspocket.study.session.FigureStyle;
import java.util.List;

/** A band of wrapped items, whose height follows from its width: a legend or a caption. */
public interface TextBand extends Figure {
    double height(double width);

    default boolean isShownIn(FigureStyle style) {
        return true;
    }

    @Override
    default TextBand styled(FigureStyle style) {
        return this;
    }

    @Override
    default Size minimumSize(double aspect) {
        return new Size(1, 1);
    }

    /** A figure with this band above it. */
    default Figure above(Figure body) {
        return new Banded(this, true, body);
    }

    /** A figure with this band below it. */
    default Figure below(Figure body) {
        return new Banded(this, false, body);
    }

    /** A figure and its band. */
    record Banded(TextBand band, boolean onTop, Figure body) implements CompositeFigure {
        @Override
        public List<Figure> parts() {
            return List.of(band, body);
        }

        @Override
        public Figure styled(FigureStyle style) {
            return band.isShownIn(style)
                    ? new Banded(band.styled(style), onTop, body.styled(style))
                    : body.styled(style);
        }

        @Override
        public List<Rect> arrange(Rect box) {
            double height = band.height(box.width());
            double rest = box.height() - height;
            return onTop
                    ? List.of(box.inset(0, 0, rest, 0), box.inset(height, 0, 0, 0))
                    : List.of(box.inset(rest, 0, 0, 0), box.inset(0, 0, height, 0));
        }

        @Override
        public Size minimumSize(double aspect) {
            Size inner = body.minimumSize(aspect * 1.1);
            double width = Math.max(inner.width(), inner.height() * aspect);
            return new Size(inner.width(), inner.height() + band.height(width));
        }
    }
}
