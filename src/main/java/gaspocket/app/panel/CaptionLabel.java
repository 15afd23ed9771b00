package gaspocket.app.panel;

import gaspocket.app.control.FxImages;
import gaspocket.app.model.Appearance;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Fonts;
import gaspocket.figure.paint.Paragraph;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.TextLine;
import gaspocket.figure.paint.TextStyle;
import gaspocket.units.TextDirection;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.stage.Window;

/**
 * A caption, wrapped. JavaFX 21 on Linux scrambles Arabic at a bracket, and fails to wrap it or an Indian script. So a caption
 * that runs from right to left, or that needs another font, is drawn as it is on a slide.
 */
final class CaptionLabel extends Label {
    private static final TextStyle STYLE = TextStyle.BODY.asTyped();
    private static final double LINE = 1.25 * FigureCanvas.EM;

    private final Appearance appearance;
    private final ObservableValue<Number> pixelsPerPoint = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::outputScaleXProperty)
            .orElse(1);

    CaptionLabel(Appearance appearance) {
        this.appearance = appearance;
        setWrapText(true);
        setMinSize(0, USE_PREF_SIZE);
        setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        Stream.of(textProperty(), widthProperty(), fontProperty(), appearance.dark, pixelsPerPoint)
                .forEach(each -> each.addListener((property, before, after) -> redraw()));
    }

    private void redraw() {
        boolean drawn = getWidth() > 0 && (TextDirection.hasRightToLeft(getText()) || !Fonts.hasAll(getText()));
        setContentDisplay(drawn ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
        setGraphic(drawn ? picture() : null);
    }

    private ImageView picture() {
        double pointsPerUnit = getFont().getSize() / FigureCanvas.EM;
        double density = pixelsPerPoint.getValue().doubleValue();
        double scale = pointsPerUnit * density;
        double width = getWidth() / pointsPerUnit;
        List<TextLine> lines = Paragraph.lines(getText(), STYLE, width);
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * width),
                (int) Math.ceil(scale * LINE * lines.size()),
                BufferedImage.TYPE_INT_ARGB);
        boolean fromRight = TextDirection.isRightToLeft(getText());
        Graphics2D graphics = image.createGraphics();
        try (FigureCanvas canvas =
                new FigureCanvas(graphics, scale, RenderOptions.pixels(appearance.dark.get(), 1, Map.of()))) {
            for (int i = 0; i < lines.size(); i++) {
                canvas.text(lines.get(i), fromRight ? width : 0, LINE * (i + 0.45), fromRight ? STYLE.right() : STYLE);
            }
        }
        graphics.dispose();
        ImageView view = new ImageView(FxImages.of(image));
        view.setFitWidth(image.getWidth() / density);
        view.setPreserveRatio(true);
        return view;
    }
}
