package gaspocket.figure.layout;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.study.session.FigureStyle;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A figure made of others. An implementation only says where each goes. */
public interface CompositeFigure extends Figure {
    @Override
    List<Figure> parts();

    @Override
    Figure styled(FigureStyle style);

    /** The box of each part. */
    List<Rect> arrange(Rect box);

    @Override
    default String description() {
        return parts().stream().map(Figure::description).collect(Collectors.joining(" "));
    }

    @Override
    default StillLayer stillLayer(Rect box) {
        List<Rect> boxes = arrange(box);
        return new StillLayer.Group(IntStream.range(0, boxes.size())
                .mapToObj(i -> parts().get(i).stillLayer(boxes.get(i)))
                .toList());
    }

    @Override
    default void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        List<Rect> boxes = arrange(box);
        for (int i = 0; i < boxes.size(); i++) {
            parts().get(i).paintMoving(canvas, boxes.get(i), frame);
        }
    }

    @Override
    default List<DataPoint> data(Map<String, AxisRange> ranges) {
        return parts().stream().flatMap(part -> part.data(ranges).stream()).toList();
    }
}
