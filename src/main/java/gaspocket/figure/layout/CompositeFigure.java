package gaspocket.figure.layout;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Datum;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Span;
import java.util.List;
import java.util.Map;

/** A figure made of others. It says where each goes, and the rest follows. */
public interface CompositeFigure extends Figure {
    List<Figure> parts();

    /** The box of each part. */
    List<Box> arrange(Box box);

    @Override
    default void paint(Sheet sheet, Box box) {
        List<Box> boxes = arrange(box);
        for (int i = 0; i < boxes.size(); i++) {
            parts().get(i).paint(sheet, boxes.get(i));
        }
    }

    @Override
    default void paintMoving(Sheet sheet, Box box, Moment moment) {
        List<Box> boxes = arrange(box);
        for (int i = 0; i < boxes.size(); i++) {
            parts().get(i).paintMoving(sheet, boxes.get(i), moment);
        }
    }

    @Override
    default Object stillKey() {
        return parts().stream().map(Figure::stillKey).toList();
    }

    @Override
    default List<Datum> data(Map<String, Span> spans) {
        return parts().stream().flatMap(part -> part.data(spans).stream()).toList();
    }
}
