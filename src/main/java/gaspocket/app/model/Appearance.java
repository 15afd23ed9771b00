package gaspocket.app.model;

import gaspocket.io.session.SavedWindowState;
import gaspocket.units.Numbers;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** How the window looks, apart from what it shows. */
public final class Appearance {
    /** A presentation is laid out as if the screen were this many points high, so its text size suits any projector. */
    private static final double PRESENTING_HEIGHT = 590;

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final BooleanProperty presenting = new SimpleBooleanProperty();

    /** Whether a presentation shows only black. It ends with the presentation. */
    public final BooleanProperty blank = new SimpleBooleanProperty();

    public final DoubleProperty zoom = new SimpleDoubleProperty(1);

    private final DoubleProperty presentingZoom = new SimpleDoubleProperty(1);

    public Appearance() {
        presenting.addListener((property, before, on) -> blank.set(false));
    }

    /** Sizes a presentation for a screen of this height in points. */
    public void fitPresentationTo(double screenHeight) {
        presentingZoom.set(Numbers.clamp(screenHeight / PRESENTING_HEIGHT, 1.2, 3));
    }

    /** The size of text and controls, as a multiple of normal. */
    public double scale() {
        return presenting.get() ? presentingZoom.get() * Math.sqrt(zoom.get()) : zoom.get();
    }

    /** The thickness of lines, beyond what the scale gives them. */
    public double lineWidthFactor() {
        return presenting.get() ? 1.4 : 1;
    }

    /** Zooms the interface by a number of steps, in or out. */
    public void zoomBy(int steps) {
        zoom.set(Numbers.clamp(
                Math.round(10 * zoom.get() + steps) / 10.0, SavedWindowState.MIN_ZOOM, SavedWindowState.MAX_ZOOM));
    }

    public void resetZoom() {
        zoom.set(1);
    }

    public void onChange(Runnable listener) {
        Stream.of(dark, presenting, presentingZoom, zoom)
                .forEach(each -> each.addListener((property, before, after) -> listener.run()));
    }
}
