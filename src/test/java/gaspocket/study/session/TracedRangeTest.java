package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TracedRangeTest {
    private static final Session TRACING = Session.INITIAL.with(Input.P, 10).withTrace(true);

    private static void assertTraced(double from, double to, Session session) {
        Interval drawn = session.get(Settings.TRACE).drawn().orElseThrow();
        assertEquals(from, drawn.min(), 1e-9 * to);
        assertEquals(to, drawn.max(), 1e-9 * to);
    }

    @Test
    void itGrowsBothWaysAndNeverShrinks() {
        assertTraced(10, 10, TRACING);
        assertTraced(3, 200, TRACING.with(Input.P, 200).with(Input.P, 3).with(Input.P, 50));
        assertFalse(Session.INITIAL.with(Input.P, 200).isTracing());
    }

    @Test
    void anotherSliderThatMovesTheCursorDrawsToo() {
        assertTraced(10, 20, TRACING.with(Input.RADIUS, 30e-6));
        assertTraced(10, 10, TRACING.with(Input.OH, 0.1));
    }

    @Test
    void anotherAxisOrAPresetStartsItAfresh() {
        Session drawn = TRACING.with(Input.P, 200);
        assertTraced(15e-6, 15e-6, drawn.with(Settings.AGAINST, Input.RADIUS));
        assertTraced(3000, 3000, PocketPreset.PLATEAU.appliedTo(drawn));
    }

    @ParameterizedTest
    @MethodSource("gaspocket.rules.Input#chartable")
    void itIsSavedAgainstAnyInput(Input input) {
        Session traced = Session.INITIAL.with(Settings.AGAINST, input).withTraceUpToCursor();
        assertEquals(traced, Session.fromData(traced.toData()));
    }

    @Test
    void oneEndIsRefused() {
        assertEquals(
                "\"trace\" must hold the two ends of a range, or nothing.",
                assertThrows(InvalidInputException.class, () -> Session.fromData(Map.of("trace", List.of(3))))
                        .getMessage());
    }
}
