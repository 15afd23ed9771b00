package gaspocket.figure.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.FigureName;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.result.Remark;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ViewsTest {
    private static Composition open(Session session) {
        return Views.open(SolveRequest.forScreen(session), Hand.AWAY);
    }

    @ParameterizedTest
    @EnumSource(names = {"MODES", "PIT", "FLOW", "PLUCK", "RESPONSE", "STREAMING", "ARRAY"})
    void aViewFillsItsLayoutAndARefusalStandsOnceWithItsRemedies(FigureName figure) {
        Session session = figure.shownIn(Session.forNewWindow());
        Composition shown = open(session);
        assertEquals(View.shownBy(session).layout().size(), shown.panels().size());
        assertTrue(shown.panels().stream().noneMatch(MessageFigure.class::isInstance));
        assertFalse(shown.motions().isEmpty());

        Session clash = session.with(Input.BULGE, 20).with(Settings.MODEL, FlowModel.MODIFIED);
        Composition refused = open(clash).completed();
        assertEquals(shown.panels().size(), refused.panels().size());
        assertEquals(List.of(clash.features().refusal().orElseThrow()), Remark.reasons(refused.remarks()));
        assertFalse(Views.remedies(clash, refused.outcome().reasons()).isEmpty());
    }

    @Test
    void theAxesFitAModeThatIsAloneAndOnlyItMoves() {
        Composition alone = open(Session.forNewWindow().withModeAlone(0));
        assertEquals(1.1 * 231.4e3, Chart.axesOf(alone.whole()).get(1).natural().max(), 1e3);
        assertEquals(1, alone.motions().size());
        assertFalse(alone.whole().description().contains("Mode 1"));
        assertFalse(open(Session.INITIAL.withModeAlone(1)).whole().description().contains("Miller"));
    }

    @ParameterizedTest
    @EnumSource(names = {"P", "LAMBDA"})
    void theGapsOfAHiddenModeGoUnmentioned(Input against) {
        Session thick = Session.forNewWindow().with(Input.OH, 0.6).with(Settings.AGAINST, against);
        assertFalse(open(thick).completed().remarks().isEmpty());
        assertEquals(List.of(), open(thick.withModeAlone(0)).completed().remarks());
    }

    @Test
    void aRefusalThatAnEnlargedChartHidesBecomesANote() {
        Session refused = Session.INITIAL.with(Input.OH, 5).with(Settings.AGAINST, Input.OH);
        assertEquals(Remark.Level.DRAWN, open(refused).remarks().get(0).level());
        Composition enlarged = open(refused.with(Settings.ENLARGED, PictureName.FREQUENCY));
        assertEquals(1, enlarged.layout().size());
        assertEquals(Remark.Level.NOTE, enlarged.remarks().get(0).level());
    }

    @Test
    void aPictureOfAnotherViewChangesNothing() {
        assertEquals(
                View.MODES.layout(),
                open(Session.INITIAL.with(Settings.ENLARGED, PictureName.JET)).layout());
    }
}
