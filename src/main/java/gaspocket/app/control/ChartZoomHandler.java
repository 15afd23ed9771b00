package gaspocket.app.control;

import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.units.Numbers;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.event.Event;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** The wheel zooms a chart about the pointer, + and − zoom about its cursor, and a double click or 0 shows it whole. */
record ChartZoomHandler(FigureView view) {
    void install() {
        view.addEventHandler(
                ScrollEvent.SCROLL,
                event -> view.hotspotAt(Hotspot.Graph.class, event.getX(), event.getY())
                        .ifPresent(graph -> {
                            Rect area = graph.box();
                            zoom(
                                    graph,
                                    (view.toCanvas(event.getX()) - area.x()) / area.width(),
                                    (area.bottom() - view.toCanvas(event.getY())) / area.height(),
                                    Math.exp(-Numbers.clamp(event.getDeltaY(), -120, 120) / 200));
                        }));
        view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                reset();
            }
        });
        view.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            switch (event.isShortcutDown() ? "" : event.getCharacter()) {
                case "+", "=" -> zoomAll(0.8);
                case "-" -> zoomAll(1.25);
                case "0" -> reset();
                default -> {}
            }
        });
    }

    private void zoom(Hotspot.Graph graph, double x, double y, double factor) {
        view.axisZoom().zoom(graph.x(), Numbers.clamp(x, 0, 1), factor);
        view.axisZoom().zoom(graph.y(), Numbers.clamp(y, 0, 1), factor);
        showZoom();
    }

    private void zoomAll(double factor) {
        Set<String> done = new HashSet<>();
        for (Hotspot hotspot : view.hotspots()) {
            if (hotspot instanceof Hotspot.Graph graph && done.add(graph.x().id())) {
                Optional<ChartCursor> cursor =
                        Optional.ofNullable(view.latest()).flatMap(Chart::cursorOf);
                view.axisZoom().zoom(graph.x(), centre(graph.x(), cursor.map(ChartCursor::x)), factor);
                if (graph.isMap()) {
                    view.axisZoom()
                            .zoom(
                                    graph.y(),
                                    centre(
                                            graph.y(),
                                            cursor.map(
                                                    point -> point.dots().get(0).y())),
                                    factor);
                }
            }
        }
        showZoom();
    }

    /** The keys zoom about the cursor, which marks what the user is looking at, or else about the middle. */
    private static double centre(Hotspot.Scale scale, Optional<Double> cursor) {
        return cursor.map(scale.shown()::position)
                .filter(position -> position >= 0 && position <= 1)
                .orElse(0.5);
    }

    private void reset() {
        view.axisZoom().resetZoom();
        showZoom();
    }

    private void showZoom() {
        view.repaint();
        view.fireEvent(new Event(FigureView.ZOOMED));
    }
}
