package gaspocket.figure.paint;

/** A part of a painted sheet that answers to the mouse. */
public sealed interface Hotspot {
    Box box();

    /** An axis as it was drawn, beside the span that it would take if left alone. */
    record Scale(String id, Span shown, Span natural) {}

    /** A drawing in three dimensions, which can be turned. */
    record Solid(Box box) implements Hotspot {}

    /** The picture of the mode with m nodal diameters and n nodal circles. */
    record Cell(Box box, int m, int n) implements Hotspot {}

    /** The plotting area of a chart. */
    record Graph(Box box, Scale x, Scale y) implements Hotspot {
        public double valueAt(double sheetX) {
            return x.shown.value((sheetX - box.x()) / box.width());
        }

        public double sheetX(double value) {
            return box.x() + box.width() * x.shown.position(value);
        }

        public double sheetY(double value) {
            return box.bottom() - box.height() * y.shown.position(value);
        }
    }
}
