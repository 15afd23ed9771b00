package gaspocket.figure.paint;

import gaspocket.study.session.Cap;
import gaspocket.study.session.PictureName;
import gaspocket.units.Numbers;

/** A part of a painted canvas that responds to the mouse. */
public sealed interface Hotspot {
    Rect box();

    /** An axis: its range as drawn, and the range that it would have if neither zoomed nor held. */
    record Scale(String id, AxisRange shown, AxisRange natural, boolean zoomable) {}

    /** A cross-section whose meniscus can be pressed, with the mouth's centre and radius. */
    record Mouth(Rect box, double x, double y, double radius, Cap cap) implements Hotspot {}

    /** Liquid that dye can be dropped in, over a meniscus whose rim is at the y of {@code level}. */
    record Liquid(Rect box, double level, double radius, Cap cap) implements Hotspot {}

    /** A chart or a shape that can fill its tab. The button for that goes in the lower right corner of {@code drawing}. */
    record NamedPicture(Rect box, Rect drawing, PictureName name) implements Hotspot {}

    /** A label that an author may change. Its box is {@link Rect#NONE} if it is not drawn. */
    record Label(Rect box, FigureLabel label) implements Hotspot {}

    /** The words that name a mode. */
    record ModeLabel(Rect box, int mode) implements Hotspot {}

    /** The name of the pin at a place in the row of pits. */
    record PinName(Rect box, int place) implements Hotspot {}

    /** The bars and the words that say how a shape changes the gas's volume. */
    record Gauge(Rect box) implements Hotspot {}

    /** A drawing in three dimensions, which can be turned. */
    record Solid(Rect box) implements Hotspot {}

    /** The picture of the mode with m nodal diameters and n nodal circles. */
    record Cell(Rect box, int m, int n) implements Hotspot {}

    /** Pits seen from above, which fill a box with half a pitch to spare on each side. */
    record Wall(Rect box, int rows, int columns, boolean hexagonal, double pitch) implements Hotspot {
        public double x(int pit) {
            return box.x() + pitch * (0.5 + pit % columns + (hexagonal && pit / columns % 2 == 1 ? 0.5 : 0));
        }

        public double y(int pit) {
            return box.y() + pitch * (0.5 + Math.floorDiv(pit, columns) * rowSpacing(hexagonal));
        }

        /** In pitches. */
        public static double rowSpacing(boolean hexagonal) {
            return hexagonal ? Math.sqrt(3) / 2 : 1;
        }

        /** The pit, counted row by row, in whose cell a point lies. */
        public int pitAt(double x, double y) {
            int row =
                    (int) Numbers.clamp(Math.rint(((y - box.y()) / pitch - 0.5) / rowSpacing(hexagonal)), 0, rows - 1);
            return row * columns + (int) Numbers.clamp(Math.rint((x - x(row * columns)) / pitch), 0, columns - 1);
        }
    }

    /** The plotting area of a chart. On a map, both axes are inputs. */
    record Graph(Rect box, Scale x, Scale y, boolean isMap) implements Hotspot {
        public double heightAt(double canvasY) {
            return y.shown.value((box.bottom() - canvasY) / box.height());
        }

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
