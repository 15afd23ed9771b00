package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.errors.Caution;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemarkTest {
    @Test
    void aReasonStandsOnceAtItsFirstLevel() {
        Reason undamped = Note.UNDAMPED.of();
        Reason gravity = Caution.GRAVITY_MATTERS.of();
        Remark drawn = new Remark(undamped, Remark.Level.DRAWN);
        assertEquals(
                List.of(drawn, new Remark(gravity, Remark.Level.WARNING)),
                Remark.joined(List.of(drawn), Remark.warnings(List.of(undamped, gravity, gravity))));
    }

    @Test
    void whatIsLeftOutIsAWarningOnlyIfTheMethodFailed() {
        assertEquals(
                Remark.Level.WARNING,
                Remark.leftOut(Note.NO_MODE_MARKED.of(Refusal.MODE_NOT_CONVERGED.of(0)))
                        .level());
        assertEquals(
                Remark.Level.NOTE,
                Remark.leftOut(Note.NO_MODE_MARKED.of(Refusal.TOO_FEW_TERMS.of(2, 3, 1)))
                        .level());
    }
}
