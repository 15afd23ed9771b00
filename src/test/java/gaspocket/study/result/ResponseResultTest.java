package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.errors.NotCombinableException;
import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseResultTest {
    private static ResponseResult solved(Session session) {
        return ResponseResult.solve(SolveRequest.forScreen(session.with(Settings.TAB, Settings.Tab.RESPONSE)));
    }

    @ParameterizedTest
    @CsvSource({
        "P, 20, 0.5, 50",
        "P, 1100, 0.5, 200",
        "P, 9e4, 0.5, 500",
        "OH, 1, 0.5, 50",
        "OH, 10, 0.02, 50",
        "OH, 11, 0.002, 50",
        "NECK_RATIO, 6, 0.1, 50"
    })
    void theChartTakesInTheResonanceAndTheFall(Input input, double value, double from, double to) {
        assertEquals(
                new Interval(from, to),
                solved(Session.INITIAL.with(input, value)).curve().range());
    }

    @Test
    void aMeasuredSweepWidensTheChart() {
        Measurement measured = new Measurement(
                "wide",
                Optional.empty(),
                Signal.DISPLACEMENT,
                false,
                List.of(new MeasuredPoint(3e3, 1, 0), new MeasuredPoint(2e6, 1, 0)));
        assertEquals(
                new Interval(0.1, 100),
                solved(measured.shownIn(Session.INITIAL)).curve().range());
    }

    @Test
    void thePapersPitHasNoRemarkUntilTheSoundIsLoud() {
        ResponseResult quiet = solved(Session.INITIAL);
        assertEquals(List.of(), Sentences.of(quiet));
        assertEquals(1e5, quiet.driven().orThrow().frequency(), 1e-6);
        assertFalse(quiet.curve().undamped());
        assertEquals(
                Remark.Level.WARNING,
                solved(Session.INITIAL.with(Settings.SOUND_PRESSURE, 5e4))
                        .remarks()
                        .get(0)
                        .level());
    }

    @Test
    void potentialFlowIsUndampedWhateverItsOh() {
        ResponseCurve curve = solved(Session.INITIAL
                        .with(Settings.MODEL, FlowModel.POTENTIAL)
                        .with(Input.OH, 20))
                .curve();
        assertTrue(curve.undamped());
        assertEquals(0.5, curve.range().min());
    }

    @Test
    void whatIsNotResolvedIsAnnouncedWithItsFrequencies() {
        ResponseResult result = solved(Session.INITIAL.with(Input.BULGE, 30).with(Input.OH, 1e-5));
        assertTrue(Arrays.stream(result.curve().omegas())
                .anyMatch(omega -> result.curve().drawnAt(omega, false).isNaN()));
        assertTrue(
                Sentences.of(result).stream()
                        .anyMatch(sentence -> sentence.matches("Values are missing between .*Hz and .*Hz: .*")),
                result.remarks().toString());
    }

    @Test
    void aRangeThatIsTypedPastTheSolversReachIsAnnounced() {
        ResponseResult result = ResponseResult.solve(SolveRequest.forFile(Session.INITIAL.with(Input.BULGE, 30))
                .withOverrides(Overrides.NONE.showing(Optional.of(new Interval(1, 400)))));
        assertTrue(
                Sentences.of(result).stream()
                        .anyMatch(sentence ->
                                sentence.matches("Values are missing between .* and 9.36 MHz: .*resolved up to 250.*")),
                Sentences.of(result)::toString);
    }

    @Test
    void whatHasNoResponseAtAllIsRefusedWhole() {
        assertThrows(
                NotCombinableException.class,
                () -> solved(Session.INITIAL.with(Input.BULGE, 30).with(Settings.MODEL, FlowModel.MODIFIED)));
    }
}
