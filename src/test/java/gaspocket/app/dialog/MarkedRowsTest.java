package gaspocket.app.dialog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.io.data.CellChoice;
import gaspocket.io.data.Readings;
import gaspocket.physics.MeasuredPoint;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MarkedRowsTest {
    private static final String TABLE = "Chip,f (kHz),Amplitude,Phase\nA,1,10,0\nB,2,n/a,0\nC,3,30,0\nMean,2,20,0\n";

    private static MarkedRows marks(CellChoice cells) {
        return MarkedRows.of(Readings.read(TABLE, cells).how());
    }

    @Test
    void aRowIsTakenOrLeftOutOnlyIfItGivesAPoint() {
        MarkedRows marks = marks(CellChoice.ALL);
        assertEquals("{2, 4} {5}", marks.taken() + " " + marks.leftOut());
        assertEquals(Set.of(2, 3, 4), marks.columns());
        assertEquals(List.of(new MeasuredPoint(2e3, 20, 0)), marks.pointsLeftOut());
    }

    @Test
    void aClickTurnsARowOverAndASecondOneForgetsThat() {
        MarkedRows marks = marks(CellChoice.ALL);
        CellChoice clicked = marks.toggled(marks.toggled(CellChoice.ALL, 2), 5);
        assertEquals("{4, 5}", marks(clicked).taken().toString());
        assertEquals(CellChoice.ALL, marks.toggled(marks.toggled(clicked, 5), 2));
        assertEquals(CellChoice.ALL, marks.toggled(marks.toggled(CellChoice.ALL, 1), 3));
    }
}
