package gaspocket.app.control;

import gaspocket.app.model.Appearance;
import gaspocket.app.model.AxisZoom;
import gaspocket.app.model.FramePacer;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Shows a figure. It is painted on a background thread, and the last picture stays until the next is ready. */
public final class FigureView extends Region {
    /** Fired when the user has zoomed a chart, in or out. */
    public static final EventType<Event> ZOOMED = new EventType<>("FIGURE_ZOOMED");

    private static final Executor PAINTER = LatestJobRunner.thread("painter");
    /** Screen points per canvas unit, chosen to make body text 13 points. */
    private static final double SCALE = 1.09;

    private final WindowContext context;
    private boolean animated;
    private final ImageView view = new ImageView();
    private final Region focusRing = new Region();
    private final FigureRasterizer raster = new FigureRasterizer();
    private final AxisZoom axisZoom = new AxisZoom();
    private final ReadOnlyObjectWrapper<@Nullable Figure> shown = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<List<Hotspot>> hotspots = new SimpleObjectProperty<>(List.of());
    private final FramePacer paintings = new FramePacer(() -> !this.painting);
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private @Nullable Figure figure;
    private @Nullable Point2D pointer;
    private Optional<Double> cursorAtRest = Optional.empty();
    private double pointsPerUnit = SCALE;
    private boolean painting;
    private boolean discarded;

    /** A view that is {@code animated} repaints with the clock; any other, only when something changes. */
    public FigureView(WindowContext context, String id, String name, boolean animated) {
        this.context = context;
        this.animated = animated;
        setId(id);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(name);
        setFocusTraversable(true);
        setMinSize(0, 0);
        getStyleClass().add("figure");
        setPrefSize(100, 100);
        view.setManaged(false);
        view.setSmooth(false);
        focusRing.setMouseTransparent(true);
        focusRing.getStyleClass().add("focus-ring");
        focusRing.visibleProperty().bind(focusVisibleProperty());
        getChildren().addAll(view, focusRing);
        context.appearance().onChange(this::repaint);
        context.editor().dragging().addListener((property, before, on) -> {
            axisZoom.hold(on);
            repaint();
        });
        // A view that is resized under a mouse at rest is not told that the mouse has left it.
        layoutBoundsProperty().addListener((property, before, after) -> {
            pointer = null;
            repaint();
        });
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .addListener((property, before, after) -> repaint());
        sceneProperty().addListener((property, before, after) -> {
            releaseIfHidden();
            repaint();
        });
        addEventHandler(MouseEvent.MOUSE_MOVED, event -> point(event));
        addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> point(null));
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> point(null));
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        new ChartZoomHandler(this).install();
    }

    @Override
    protected void layoutChildren() {
        focusRing.resize(getWidth(), getHeight());
    }

    public void show(Figure next) {
        figure = next;
        repaint();
    }

    /** Shows nothing until it is given the next figure. A painting that is under way is dropped. */
    public void clear() {
        figure = null;
        pointer = null;
        discarded = painting;
        buffer = null;
        view.setImage(null);
        hotspots.set(List.of());
        shown.set(null);
    }

    /** Puts a node over the picture. It places itself. */
    void overlay(Node node) {
        node.setManaged(false);
        getChildren().add(node);
    }

    /** The figure last given, which may not be painted yet. */
    public @Nullable Figure latest() {
        return figure;
    }

    /** The figure whose pixels are on show. */
    public ReadOnlyObjectProperty<@Nullable Figure> shown() {
        return shown.getReadOnlyProperty();
    }

    /** Whether the figure last given is on show, at any phase. A view that has no room is never painted, and counts as showing it. */
    public boolean showsLatest() {
        return getScene() == null || getWidth() < 1 || getHeight() < 1 || Objects.equals(figure, shown.get());
    }

    /** Whether the pixels on show are those of the latest request. */
    public boolean isSettled() {
        return !painting && !paintings.hasWaiting();
    }

    public AxisZoom axisZoom() {
        return axisZoom;
    }

    public void setAnimated(boolean on) {
        animated = on;
    }

    /** Called each time the animation clock advances. */
    public void tick() {
        if (animated) {
            repaint();
        }
    }

    public List<Hotspot> hotspots() {
        return hotspots.get();
    }

    /** Calls a listener after each painting that has moved a hotspot, as any change of an axis does. */
    public void onHotspotsChanged(Runnable listener) {
        hotspots.addListener((property, before, after) -> listener.run());
    }

    /** The part of the figure under a point of this view, with a little room to spare. */
    public <T extends Hotspot> Optional<T> hotspotAt(Class<T> type, double x, double y) {
        return hotspots().stream()
                .filter(hotspot -> type.isInstance(hotspot)
                        && hotspot.box()
                                .inset(type == Hotspot.Graph.class ? -22 : 0, -3, -3, -3)
                                .contains(toCanvas(x), toCanvas(y)))
                .map(type::cast)
                .findFirst();
    }

    /** A coordinate of this view in units of the canvas. */
    public double toCanvas(double coordinate) {
        return coordinate / pointsPerUnit;
    }

    /** A box of the canvas in the coordinates of this view. */
    Rect fromCanvas(Rect box) {
        return new Rect(
                pointsPerUnit * box.x(),
                pointsPerUnit * box.y(),
                pointsPerUnit * box.width(),
                pointsPerUnit * box.height());
    }

    private void point(@Nullable MouseEvent event) {
        boolean onChart = event != null
                && hotspotAt(Hotspot.Graph.class, event.getX(), event.getY()).isPresent();
        if (onChart || pointer != null) {
            pointer = event == null || !onChart
                    ? null
                    : new Point2D.Double(event.getX() * density(), event.getY() * density());
            repaint();
        }
    }

    private double density() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }

    /** A view in a hidden tab has no scene, and paints only when it is shown again. */
    public void repaint() {
        paintings.execute(this::startPainting);
    }

    private void startPainting() {
        Figure current = figure;
        double density = density();
        int width = (int) Math.round(getWidth() * density);
        int height = (int) Math.round(getHeight() * density);
        if (getScene() == null || current == null || width < 1 || height < 1) {
            return;
        }
        painting = true;
        Appearance appearance = context.appearance();
        double scale = SCALE * appearance.scale() * density;
        if (!context.editor().dragging().get()) {
            cursorAtRest = Chart.cursorOf(current).map(ChartCursor::x);
        }
        RenderOptions options = RenderOptions.pixels(
                        appearance.dark.get(), appearance.lineWidthFactor(), axisZoom.ranges())
                .withCursorAtRest(cursorAtRest);
        AnimationFrame frame = new AnimationFrame(
                animated ? context.clock().phasors() : AnimationFrame.CREST.phasors(),
                animated ? context.clock().phase() : 0,
                pointer);
        PAINTER.execute(() -> {
            try {
                raster.paint(current, width, height, scale, options, frame);
            } catch (RuntimeException | Error failure) {
                MessageFigure notice = new MessageFigure(WindowWording.report(failure));
                raster.paint(notice, width, height, scale, options, frame);
                Platform.runLater(() -> figure = current.equals(figure) ? notice : figure);
            } finally {
                Platform.runLater(() -> present(current, density));
            }
        });
    }

    private void present(Figure painted, double density) {
        painting = false;
        if (discarded) {
            discarded = false;
            releaseIfHidden();
            repaint();
            return;
        }
        BufferedImage frame = raster.frame();
        if (buffer == null || buffer.getWidth() != frame.getWidth() || buffer.getHeight() != frame.getHeight()) {
            IntBuffer pixels = IntBuffer.allocate(frame.getWidth() * frame.getHeight());
            buffer =
                    new PixelBuffer<>(frame.getWidth(), frame.getHeight(), pixels, PixelFormat.getIntArgbPreInstance());
            view.setImage(new WritableImage(buffer));
        }
        buffer.updateBuffer(target -> {
            target.getBuffer().put(0, FigureCanvas.pixelsOf(frame));
            return null;
        });
        view.setFitWidth(frame.getWidth() / density);
        view.setFitHeight(frame.getHeight() / density);
        hotspots.set(raster.hotspots());
        pointsPerUnit = raster.scale() / density;
        shown.set(painted);
        if (axisZoom.updateAxes(hotspots())) {
            repaint();
        }
        paintings.retry();
        releaseIfHidden();
    }

    /** A closed tab gives up its layers and is painted afresh when it is opened. JavaFX holds its last image until then. */
    private void releaseIfHidden() {
        if (getScene() == null && !painting) {
            raster.release();
            buffer = null;
            view.setImage(null);
        }
    }
}
