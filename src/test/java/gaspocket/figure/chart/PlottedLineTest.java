package gaspocket.figure.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.ThemeColor;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlottedLineTest {
    private static final Rect AREA = new Rect(0, 0, 100, 100);
    private final PlottedLine line = new PlottedLine(
            new double[] {-30, -10, 10, 20, 30, 40, 50, 60, 120, 150},
            new double[] {5, 5, 15, 25, Double.NaN, 10, 90, 80, 70, 60});

    /** The x of each point of a path, with a bar where the pen is lifted. */
    private static String strokes(Path2D path) {
        StringBuilder strokes = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator step = path.getPathIterator(null); !step.isDone(); step.next()) {
            strokes.append(step.currentSegment(point) == PathIterator.SEG_MOVETO ? " | " : " ")
                    .append((int) point[0]);
        }
        return strokes.toString().strip();
    }

    @Test
    void itsPathSpansTheAreaAndIsBrokenAtGapsAndHighSteps() {
        assertEquals("| -10 10 20 | 40 50 60 120", strokes(line.path(AREA, Double.POSITIVE_INFINITY)));
        assertEquals("| -10 10 20 | 50 60 120", strokes(line.path(AREA, 50)));
    }

    @Test
    void itHasAHeightOnlyOnItsPieces() {
        assertEquals(20, line.heightAt(15), 1e-12);
        assertEquals(Double.NaN, line.heightAt(25));
        assertEquals(Double.NaN, line.heightAt(151));
        assertEquals(
                List.of(4, 5), line.pieces(10).stream().map(PlottedLine::size).toList());
        assertEquals(List.of(5), line.pieces(60).stream().map(PlottedLine::size).toList());
    }

    @Test
    void aDivergingCurveStaysFinite() {
        AxisRange unit = new AxisRange(0, 1, false);
        Hotspot.Scale scale = new Hotspot.Scale("x", unit, unit, true);
        PlottedLine pole = PlottedLine.of(
                CurveSeries.of("pole", Pen.of(ThemeColor.INK, 1), x -> 1 / x),
                new Hotspot.Graph(AREA, scale, scale, false));
        assertTrue(pole.y[0] < AREA.y() && Double.isFinite(pole.y[0]));
        assertEquals(0, pole.y[pole.size() - 1], 1e-12);
    }
}
