package gaspocket.figure.paint;

/** A part of a painted canvas that responds to the mouse. */
public sealed interface Hotspot {
    Rect box();

    /** An axis: its range as drawn, and the range that it would have if neither zoomed nor held. */
    record Scale(String id, AxisRange shown, AxisRange natural, boolean zoomable) {}

    /** A cross-section whose meniscus can be pressed, with the mouth's centre and radius. */
    record Mouth(Rect box, double x, double y, double radius) implements Hotspot {}

    /** A drawing in three dimensions, which can be turned. */
    record Solid(Rect box) implements Hotspot {}

    /** The picture of the mode with m nodal diameters and n nodal circles. */
    record Cell(Rect box, int m, int n) implements Hotspot {}

    /** The plotting area of a chart. */
    record Graph(Rect box, Scale x, Scale y) implements Hotspot {
        public double valueAt(double canvasX) {
            return x.shown.value((canvasX - box.x()) / box.width());
        }

        public double canvasX(double value) {
            return box.x() + box.width() * x.shown.position(value);
        }

        public double canvasY(double value) {
            return box.bottom() - box.height() * y.shown.position(value);
        }
    }
}
