package gaspocket.figure.handout;

import gaspocket.figure.layout.CompositeFigure;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Rect;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A part of a figure, in the box that the figure gives it. */
public record Piece(Figure figure, Rect box) {
    /** Its smallest parts, in reading order. */
    public List<Piece> split() {
        return split(part -> false);
    }

    List<Piece> split(Predicate<Figure> keptWhole) {
        if (!(figure instanceof CompositeFigure composite) || keptWhole.test(figure)) {
            return List.of(this);
        }
        List<Rect> boxes = composite.arrange(box);
        return IntStream.range(0, boxes.size())
                .mapToObj(i -> new Piece(composite.parts().get(i), boxes.get(i)))
                .flatMap(part -> part.split(keptWhole).stream())
                .toList();
    }
}
