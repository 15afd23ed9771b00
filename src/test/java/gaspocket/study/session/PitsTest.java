package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Liquid;
import gaspocket.rules.Input;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PitsTest {
    /** Pits of 15, 22 and 32 µm, made as a user makes them. The last is under the sliders. */
    private static final Session MIXER = pinned(pinned(Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE))
                    .with(Input.RADIUS, 22e-6))
            .with(Input.RADIUS, 32e-6);

    private static final Session WALL = new Pits(MIXER).withWall(true);

    private static Session pinned(Session session) {
        return new Pits(session).withPocketPinned();
    }

    private static List<Double> values(Session session, Input input) {
        return new Pits(session).sessions().stream().map(pit -> pit.get(input)).toList();
    }

    @Test
    void pitsStandInTheOrderInWhichTheyWerePinnedWhicheverIsUnderTheSliders() {
        List<Double> radii = List.of(15e-6, 22e-6, 32e-6);
        for (int place = 0; place < 3; place++) {
            Session swapped = new Pits(MIXER).withUnderSliders(place);
            assertEquals(radii.get(place), swapped.get(Input.RADIUS));
            assertEquals(radii, values(swapped, Input.RADIUS));
            assertEquals(MIXER, new Pits(swapped).withUnderSliders(2));
            assertEquals(swapped, Session.fromData(swapped.toData()));
        }
    }

    @Test
    void removingAPinLeavesTheOthersInOrderAndTheLastTakesTheWallWithIt() {
        Session middle = new Pits(WALL).withUnderSliders(1);
        assertEquals(List.of(22e-6, 32e-6), values(new Pits(middle).withoutPin(0), Input.RADIUS));
        assertEquals(List.of(15e-6, 22e-6), values(new Pits(middle).withoutPin(1), Input.RADIUS));
        assertFalse(new Pits(pinned(new Pits(new Pits(middle).withoutPin(0)).withoutPin(0))).areInOneWall());
    }

    @Test
    void aFifthPinIsRefused() {
        Session full = pinned(pinned(MIXER));
        assertThrows(InvalidInputException.class, () -> pinned(full));
    }

    @Test
    void aPitIsNamedByWhatSetsItApart() {
        assertEquals(List.of("15 µm pit", "22 µm pit", "32 µm pit"), new Pits(MIXER).names());
        assertEquals(List.of("15 µm pit", "15 µm pit (2)"), new Pits(pinned(Session.INITIAL)).names());
        assertEquals(
                List.of("15 µm pit, h = 15 µm", "15 µm pit, h = 20 µm, θ = 30°"),
                new Pits(pinned(Session.INITIAL).with(Input.DEPTH, 20e-6).with(Input.BULGE, 30)).names());
        Session etched =
                pinned(Session.INITIAL.with(Settings.RADIUS_KEEPS_DEPTH, true)).with(Input.RADIUS, 22e-6);
        assertEquals(
                List.of("15 µm pit, Stokes", "22 µm pit, Clean"),
                new Pits(etched.with(Settings.MODEL, FlowModel.CLEAN)).names());
    }

    @Test
    void aUsersNameStaysWithItsPitThroughAnEdit() {
        Session edited = new Pits(new Pits(MIXER).withPinNamed(0, "inlet"))
                .withUnderSliders(0)
                .with(Input.RADIUS, 12e-6);
        assertEquals(List.of("inlet", "22 µm pit", "32 µm pit"), new Pits(edited).names());
        Session next = new Pits(edited).withUnderSliders(1).with(Input.RADIUS, 20e-6);
        assertEquals(List.of("inlet", "20 µm pit", "32 µm pit"), new Pits(new Pits(next).withUnderSliders(2)).names());
    }

    @Test
    void aWallSaysWhichPinsDisagreeAndTheyCanBeMadeToAgree() {
        Map<String, Session> others = Map.of(
                "pressure", WALL.with(Input.PRESSURE, 2e5),
                "liquid", WALL.with(Settings.POCKET, WALL.pocket().with(Liquid.SEAWATER)),
                "model", WALL.with(Settings.THERMAL, true));
        others.forEach((what, session) -> {
            String sentence = assertThrows(InvalidInputException.class, new Pits(session)::requirePossibleWall)
                    .getMessage();
            assertTrue(sentence.contains("“15 µm pit") && sentence.endsWith("has another " + what + "."), sentence);
            Session agreeing = new Pits(session).withPinsAgreeing();
            new Pits(agreeing).requirePossibleWall();
            assertEquals(new Pits(MIXER).names(), new Pits(agreeing).names());
        });
    }

    @Test
    void pinsFollowAnEditOnlyWhileTheirWallIsOnShow() {
        Function<Session, List<Double>> raised =
                session -> values(new Pits(session).followingEdit(session.with(Input.PRESSURE, 2e5)), Input.PRESSURE);
        assertEquals(List.of(2e5, 2e5, 2e5), raised.apply(WALL));
        assertEquals(List.of(1e5, 1e5, 2e5), raised.apply(MIXER));
        assertEquals(List.of(1e5, 1e5, 2e5), raised.apply(WALL.with(Settings.TAB, Settings.Tab.MODES)));
    }

    @Test
    void aPinThatCouldNotExistAtTheWallsPressureRefusesIt() {
        Session sealedPin =
                pinned(Session.INITIAL.withSeal(true)).withSeal(false).with(Input.PRESSURE, 5e5);
        assertThrows(InvalidInputException.class, new Pits(sealedPin)::withPinsAgreeing);
    }

    @Test
    void aPitchAtWhichPitsTouchIsRefused() {
        assertEquals(59.4e-6, new Pits(MIXER).withPitch(59.4e-6).get(Settings.WALL_PITCH));
        assertThrows(InvalidInputException.class, () -> new Pits(MIXER).withPitch(59e-6));
    }
}
