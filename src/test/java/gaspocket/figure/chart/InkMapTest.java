package gaspocket.figure.chart;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.Rect;
import org.junit.jupiter.api.Test;

class InkMapTest {
    private static final Rect ON_LINE = new Rect(40, 45, 20, 10);

    @Test
    void aGuideTakesRoomButIsNobodysCurve() {
        InkMap ink = new InkMap(new Rect(0, 0, 100, 100));
        ink.markLine(0, 50, 100, 50, InkMap.NO_CURVE);
        assertFalse(ink.isFree(ON_LINE));
        assertTrue(ink.isFree(new Rect(40, 10, 20, 10)));
        assertFalse(ink.hasOtherCurve(ON_LINE, (byte) 1));
    }

    @Test
    void aCurveIsForeignToEveryLabelButItsOwn() {
        InkMap ink = new InkMap(new Rect(0, 0, 100, 100));
        ink.markLine(0, 50, 100, 50, (byte) 1);
        assertFalse(ink.hasOtherCurve(ON_LINE, (byte) 1));
        assertTrue(ink.hasOtherCurve(ON_LINE, (byte) 2));
    }
}
