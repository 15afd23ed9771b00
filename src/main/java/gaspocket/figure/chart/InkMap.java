package gaspocket.figure.chart;

import gaspocket.figure.paint.Rect;
import java.util.function.IntPredicate;

/** A coarse map of what is drawn in a chart's area, and of the label that each line belongs to. */
final class InkMap {
    /** The owner of a line that belongs to no label, and of a cell that lines of two labels cross. */
    static final byte OTHER = -1;

    /** The owner of guides and written labels. They take up room, but nobody would take them for a curve. */
    static final byte NO_CURVE = Byte.MAX_VALUE;

    private static final byte EMPTY = 0;

    /** The side of a cell, in units of the canvas. */
    private static final double CELL = 2;

    private final Rect area;
    private final int columns;

    /** For each cell, row by row, the owner of what passes through it. The labels are numbered from 1. */
    private final byte[] owners;

    InkMap(Rect area) {
        this.area = area;
        columns = (int) (area.width() / CELL) + 1;
        owners = new byte[columns * ((int) (area.height() / CELL) + 1)];
    }

    /** Marks the points of a series, and the lines between them if they are {@code joined}. */
    void markSeries(PlottedLine line, boolean joined, byte owner) {
        int step = joined ? 1 : 0;
        for (int i = step; i < line.size(); i++) {
            markLine(line.x[i - step], line.y[i - step], line.x[i], line.y[i], owner);
        }
    }

    void markLine(double x1, double y1, double x2, double y2, byte owner) {
        double steps = Math.min(2000, Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) / CELL * 1.5 + 1);
        for (int i = 0; i <= steps; i++) {
            double x = x1 + (x2 - x1) * i / steps;
            double y = y1 + (y2 - y1) * i / steps;
            if (area.contains(x, y)) {
                int cell = ((int) ((y - area.y()) / CELL)) * columns + (int) ((x - area.x()) / CELL);
                owners[cell] =
                        owners[cell] == EMPTY || owners[cell] == NO_CURVE || owners[cell] == owner ? owner : OTHER;
            }
        }
    }

    void markLabel(Rect box) {
        for (double y = box.y(); y <= box.bottom(); y += CELL) {
            markLine(box.x(), y, box.right(), y, NO_CURVE);
        }
    }

    /** Whether a box lies inside the area and holds nothing at all. */
    boolean isFree(Rect box) {
        return area.contains(box.x() - 2, box.y())
                && area.contains(box.right(), box.bottom() + 1)
                && !anyCell(box, found -> found != EMPTY);
    }

    /** Whether a curve that is not this owner's passes through a box. */
    boolean hasOtherCurve(Rect box, byte owner) {
        return anyCell(box, found -> found != EMPTY && found != NO_CURVE && found != owner);
    }

    private boolean anyCell(Rect box, IntPredicate wanted) {
        int lastRow = Math.min(owners.length / columns - 1, (int) ((box.bottom() - area.y()) / CELL));
        int lastColumn = Math.min(columns - 1, (int) ((box.right() - area.x()) / CELL));
        for (int row = Math.max(0, (int) ((box.y() - area.y()) / CELL)); row <= lastRow; row++) {
            for (int column = Math.max(0, (int) ((box.x() - area.x()) / CELL)); column <= lastColumn; column++) {
                if (wanted.test(owners[row * columns + column])) {
                    return true;
                }
            }
        }
        return false;
    }
}
