package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.NoSuchModeException;
import gaspocket.errors.Refusal;
import gaspocket.physics.Method;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ResonancesTest {
    private static Resonances of(Session session) {
        return Resonances.of(SolveRequest.forScreen(session));
    }

    @Test
    void allEightModesOfThePapersPitRing() {
        Resonances resonances = of(Session.INITIAL);
        assertEquals(
                List.of(0, 1, 2, 3, 4, 5, 6, 7),
                resonances.ringing().stream().map(Mode::number).toList());
        assertEquals(0, resonances.loudest().orThrow().number());
        assertEquals(List.of(), resonances.remarks());
        assertEquals(List.of(), resonances.validityWarnings());
        assertFalse(resonances.areOverdamped());
    }

    @Test
    void aShortSeriesIsNotCalledViscous() {
        SolveRequest request = new SolveRequest(
                Session.INITIAL,
                new SolverOptions(Method.JACOBI, OptionalInt.of(7), 0, 3),
                true,
                Overrides.NONE,
                new RecentResults());
        Resonances resonances = Resonances.of(request);
        assertFalse(resonances.areOverdamped());
        assertEquals(10.8, resonances.ringing().get(0).quality(), 0.1);
        assertTrue(
                resonances.remarks().get(0).reason().sentence().matches("Some free modes are not marked: .*terms.*"),
                resonances.remarks().toString());
    }

    @Test
    void overdampedModesAreToldFromModesThatAreRefused() {
        Resonances thick = of(Session.INITIAL.with(Input.P, 0).with(Input.OH, 1));
        assertEquals(1, thick.ringing().size());
        assertEquals(List.of(), thick.remarks());
        assertThrows(
                NoSuchModeException.class,
                () -> Resonances.requireRinging(thick.answers().get(1).orThrow()));
        Resonances plugged =
                of(Session.INITIAL.with(Input.P, 0).with(Input.OH, 1).with(Input.NECK_RATIO, 5));
        assertTrue(plugged.areOverdamped());
        assertEquals(
                Optional.of(Refusal.EVERY_MODE_OVERDAMPED.of()),
                plugged.loudest().refusal());
        Resonances past = of(Session.INITIAL.with(Input.OH, 3));
        assertFalse(past.areOverdamped());
        assertTrue(
                past.remarks().get(0).reason().sentence().startsWith("No free mode is marked: Oh must be at most 1"));
    }

    @Test
    void aPitThatGravityBendsIsWarnedOf() {
        assertFalse(
                of(Session.INITIAL.with(Input.RADIUS, 3e-3)).validityWarnings().isEmpty());
    }
}
