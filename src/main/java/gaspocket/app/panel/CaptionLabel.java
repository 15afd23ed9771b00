package gaspocket.app.panel;

import gaspocket.app.control.FxImages;
import gaspocket.app.model.Appearance;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Paragraph;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.TextLine;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.text.RichText;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.stage.Window;

/**
 * A caption, drawn as it is on a slide. JavaFX sets no formulas, and its version 21 on Linux scrambles Arabic at a bracket. The
 * label's own text is for a screen reader.
 */
final class CaptionLabel extends Label {
    private static final TextStyle STYLE = TextStyle.BODY.asTyped();
    private static final double LINE = 1.25 * FigureCanvas.EM;

    /** The share of the window's height that a caption may take. A longer one gets smaller type. */
    private static final double GREATEST_SHARE = 0.3;

    private final Appearance appearance;
    private final ObservableValue<Number> pixelsPerPoint = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::outputScaleXProperty)
            .orElse(1);
    private final ObservableValue<Number> windowHeight =
            sceneProperty().flatMap(Scene::heightProperty).orElse(0);

    /** A caption in lines, at so many points to a unit of the canvas. */
    private record Fitted(List<TextLine> lines, double scale) {
        double height() {
            return scale * LINE * lines.size();
        }
    }

    CaptionLabel(Appearance appearance) {
        this.appearance = appearance;
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setMinSize(0, 0);
        setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        accessibleTextProperty().bind(textProperty().map(RichText::plain));
        Stream.of(textProperty(), widthProperty(), fontProperty(), appearance.dark, pixelsPerPoint, windowHeight)
                .forEach(each ->
                        each.addListener((property, before, after) -> setGraphic(getWidth() > 0 ? picture() : null)));
    }

    /** The height that a caption would have in this label, if that were so wide. */
    double heightOf(String caption, double width) {
        return fitted(caption, width).height();
    }

    double lineHeight() {
        return LINE * usualScale();
    }

    private double usualScale() {
        return getFont().getSize() / FigureCanvas.EM;
    }

    private Fitted fitted(String caption, double width) {
        double room =
                Math.max(lineHeight(), GREATEST_SHARE * windowHeight.getValue().doubleValue());
        return DoubleStream.iterate(usualScale(), scale -> 0.93 * scale)
                .mapToObj(scale -> new Fitted(Paragraph.lines(caption, STYLE, width / scale), scale))
                .filter(fitted -> fitted.height() <= room)
                .findFirst()
                .orElseThrow();
    }

    private ImageView picture() {
        Fitted fitted = fitted(getText(), getWidth());
        double density = pixelsPerPoint.getValue().doubleValue();
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(density * getWidth()),
                (int) Math.ceil(density * fitted.height()),
                BufferedImage.TYPE_INT_ARGB);
        boolean fromRight = RichText.parse(getText()).isRightToLeft();
        Graphics2D graphics = image.createGraphics();
        try (FigureCanvas canvas = new FigureCanvas(
                graphics, density * fitted.scale, RenderOptions.pixels(appearance.dark.get(), 1, Map.of()))) {
            for (int i = 0; i < fitted.lines.size(); i++) {
                canvas.text(
                        fitted.lines.get(i),
                        fromRight ? getWidth() / fitted.scale : 0,
                        LINE * (i + 0.45),
                        fromRight ? STYLE.right() : STYLE);
            }
        }
        graphics.dispose();
        ImageView view = new ImageView(FxImages.of(image));
        view.setFitWidth(image.getWidth() / density);
        view.setPreserveRatio(true);
        return view;
    }
}
