package gaspocket.app.tab;

import gaspocket.app.control.FigureView;
import gaspocket.app.model.SessionEditor;
import gaspocket.figure.paint.Hotspot;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Turns the surface with the mouse or the arrow keys. */
final class SurfaceRotationHandler {
    private static final double DEGREES_PER_POINT = 0.4;
    private static final double DEGREES_PER_KEY = 5;

    private final SessionEditor editor;
    private @Nullable Point2D last;

    private SurfaceRotationHandler(SessionEditor editor) {
        this.editor = editor;
    }

    static void install(FigureView view, SessionEditor editor) {
        SurfaceRotationHandler drag = new SurfaceRotationHandler(editor);
        Predicate<MouseEvent> onSurface = event ->
                view.hotspotAt(Hotspot.Solid.class, event.getX(), event.getY()).isPresent();
        view.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> view.setCursor(onSurface.test(event) ? Cursor.OPEN_HAND : Cursor.DEFAULT));
        view.addEventHandler(
                MouseEvent.MOUSE_PRESSED,
                event -> drag.last = onSurface.test(event) ? new Point2D(event.getX(), event.getY()) : null);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, drag::onDrag);
        view.addEventHandler(KeyEvent.KEY_PRESSED, drag::onKey);
    }

    private void onDrag(MouseEvent event) {
        if (last != null) {
            turn(DEGREES_PER_POINT * (event.getX() - last.getX()), DEGREES_PER_POINT * (event.getY() - last.getY()));
            last = new Point2D(event.getX(), event.getY());
        }
    }

    private void onKey(KeyEvent event) {
        if (editor.get(Settings.PIT_VIEW) != Settings.PitView.SURFACE) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> turn(-DEGREES_PER_KEY, 0);
            case RIGHT -> turn(DEGREES_PER_KEY, 0);
            case UP -> turn(0, -DEGREES_PER_KEY);
            case DOWN -> turn(0, DEGREES_PER_KEY);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void turn(double around, double up) {
        editor.edit(session -> session.with(Settings.TURN, Math.IEEEremainder(session.get(Settings.TURN) + around, 360))
                .with(Settings.TILT, Numbers.clamp(session.get(Settings.TILT) + up, Settings.MIN_TILT, 90)));
    }
}
