package gaspocket.app.control;

import gaspocket.app.model.SessionEditor;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.view.View;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Settings;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.event.Event;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A button that appears over a part of a figure while the mouse is there. The menus do the same for the keyboard. */
public final class HotspotButton<T extends Hotspot> extends Label {
    /** The side of the button that enlarges a picture, in units of the canvas. */
    private static final double SIDE = 22;

    private @Nullable T under;

    private HotspotButton(FigureView view, Class<T> type, Function<T, Rect> place, Consumer<T> action) {
        getStyleClass().add("hotspot-button");
        setCursor(Cursor.HAND);
        setVisible(false);
        view.overlay(this);
        view.addEventFilter(MouseEvent.MOUSE_MOVED, event -> {
            under = view.hotspotAt(type, event.getX(), event.getY()).orElse(null);
            setVisible(under != null);
            if (under != null) {
                Rect box = view.fromCanvas(place.apply(under));
                resizeRelocate(box.x(), box.y(), box.width(), box.height());
            }
        });
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> setVisible(false));
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> setVisible(false));
        view.onHotspotsChanged(() -> setVisible(isVisible() && view.hotspots().contains(under)));
        // The figure under it takes no part in a click, or it would pluck the meniscus or drop dye.
        addEventHandler(MouseEvent.MOUSE_PRESSED, Event::consume);
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            event.consume();
            // The second click of a double one would undo the first.
            if (under != null && event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                action.accept(under);
            }
        });
    }

    /** Lets each picture of a view fill the tab, and come back. */
    public static void addEnlarger(FigureView view, SessionEditor editor) {
        HotspotButton<Hotspot.NamedPicture> button = new HotspotButton<>(
                view,
                Hotspot.NamedPicture.class,
                picture -> new Rect(
                        picture.drawing().right() - SIDE - 2, picture.drawing().bottom() - SIDE - 2, SIDE, SIDE),
                picture -> editor.set(
                        Settings.ENLARGED, View.isEnlarged(editor.session()) ? PictureName.NONE : picture.name()));
        Controls.describe(button, view.getId() + "-enlarge", "Fill the tab", "")
                .getStyleClass()
                .add("plated");
        editor.watch(View::isEnlarged, enlarged -> {
            button.setGraphic(new FontIcon(enlarged ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
            Controls.setTip(button, enlarged ? "Back to the whole tab" : "Fill the tab with this picture");
        });
    }

    /** Lets a mode's label show that mode alone, and then all of them again. */
    public static void addModeChooser(FigureView view, SessionEditor editor) {
        HotspotButton<Hotspot.ModeLabel> button = new HotspotButton<>(
                view,
                Hotspot.ModeLabel.class,
                label -> label.box().inset(-3, -3, -3, -3),
                label -> editor.edit(session -> session.withModeAlone(
                        session.get(Settings.MODE_ALONE) == label.mode() ? Settings.ALL_MODES : label.mode())));
        Controls.describe(button, view.getId() + "-alone", "One mode alone", "");
        editor.watch(
                Settings.MODE_ALONE,
                alone -> Controls.setTip(
                        button, alone == Settings.ALL_MODES ? "Show this mode alone" : "Show all the modes"));
    }

    /** Lets a pin's name put that pit under the sliders. */
    public static void addPinChooser(FigureView view, SessionEditor editor) {
        HotspotButton<Hotspot.PinName> button = new HotspotButton<>(
                view,
                Hotspot.PinName.class,
                name -> name.box().inset(-3, -3, -3, -3),
                name -> editor.edit(session ->
                        new Pits(session).withUnderSliders(Math.min(name.place(), new Pits(session).count() - 1))));
        Controls.describe(
                button,
                view.getId() + "-pin",
                "Edit this pit",
                "Put this pit under the sliders; the pocket that is there now becomes a pin");
    }

    /** Gives the gauges of a view a tooltip. */
    public static void addGaugeTip(FigureView view) {
        HotspotButton<Hotspot.Gauge> tip =
                new HotspotButton<>(view, Hotspot.Gauge.class, Hotspot.Gauge::box, gauge -> {});
        tip.setCursor(Cursor.DEFAULT);
        tip.getStyleClass().remove("hotspot-button");
        Controls.describe(
                tip,
                view.getId() + "-gauge",
                "Volumes",
                "The bars are the volumes above and below rest. A lobe near the rim goes all the way round, so it holds more than it seems to. "
                        + "What is left over squeezes the gas, which turns orange, or lets it swell, violet. "
                        + "When the two cancel, the gas is not squeezed, and a stiffer gas cannot raise the frequency.");
    }
}
