package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemarkTest {
    @Test
    void aSentenceStandsOnceAtItsFirstLevel() {
        Remark drawn = new Remark("One.", Remark.Level.DRAWN);
        assertEquals(
                List.of(drawn, new Remark("Two.", Remark.Level.WARNING)),
                Remark.joined(List.of(drawn), Remark.warnings(List.of("One.", "Two.", "Two."))));
    }

    @Test
    void aRefusalInPlaceOfAFigureBringsItsRemedies() {
        Session session = Session.INITIAL.with(Input.BULGE, 20).with(Settings.MODEL, FlowModel.MODIFIED);
        Remark remark =
                ModesResult.solve(SolveRequest.forScreen(session)).remarks().get(0);
        assertEquals(Remark.Level.DRAWN, remark.level());
        assertEquals(session.features().refusal().orElseThrow().getMessage(), remark.sentence());
        assertEquals(2, remark.remedies().size());
        assertEquals(List.of(), Remark.inPlaceOfFigure(Answer.of(() -> 1), session));
    }
}
