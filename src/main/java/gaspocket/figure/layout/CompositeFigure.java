package gaspocket.figure.layout;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.DataPoint;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import java.util.List;
import java.util.Map;

/** A figure made of others. It says where each goes, and the rest follows. */
public interface CompositeFigure extends Figure {
    List<Figure> parts();

    /** The box of each part. */
    List<Rect> arrange(Rect box);

    @Override
    default void paint(FigureCanvas canvas, Rect box) {
        List<Rect> boxes = arrange(box);
        for (int i = 0; i < boxes.size(); i++) {
            parts().get(i).paint(canvas, boxes.get(i));
        }
    }

    @Override
    default void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        List<Rect> boxes = arrange(box);
        for (int i = 0; i < boxes.size(); i++) {
            parts().get(i).paintMoving(canvas, boxes.get(i), frame);
        }
    }

    @Override
    default Object stillKey() {
        return parts().stream().map(Figure::stillKey).toList();
    }

    @Override
    default List<DataPoint> data(Map<String, AxisRange> ranges) {
        return parts().stream().flatMap(part -> part.data(ranges).stream()).toList();
    }
}
