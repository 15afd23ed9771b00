package gaspocket.figure.layout;

import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.PictureName;
import java.util.List;
import java.util.Optional;

/** A chart or a shape with a name, by which it can be made to fill its tab. */
public record Enlargeable(PictureName name, Figure picture) implements CompositeFigure {
    /** The picture of a name within a figure, with the legends and headlines that go with it; empty if it has none. */
    public static Optional<Figure> find(Figure figure, PictureName name) {
        if (figure instanceof Enlargeable named) {
            return named.name == name ? Optional.of(figure) : Optional.empty();
        }
        if (figure instanceof TextBand.Banded banded) {
            return find(banded.body(), name).map(body -> new TextBand.Banded(banded.band(), banded.onTop(), body));
        }
        return figure.parts().stream()
                .flatMap(part -> find(part, name).stream())
                .findFirst();
    }

    @Override
    public List<Figure> parts() {
        return List.of(picture);
    }

    @Override
    public List<Rect> arrange(Rect box) {
        return List.of(box);
    }

    @Override
    public Size minimumSize(double aspect) {
        return picture.minimumSize(aspect);
    }

    @Override
    public Figure styled(FigureStyle style) {
        return new Enlargeable(name, picture.styled(style));
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return new Layer(picture.stillLayer(box), new Hotspot.NamedPicture(box, picture.drawingIn(box), name));
    }

    private record Layer(StillLayer picture, Hotspot.NamedPicture hotspot) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            picture.paint(canvas);
            canvas.addHotspot(hotspot);
        }
    }
}
