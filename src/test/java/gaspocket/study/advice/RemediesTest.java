package gaspocket.study.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.model.WindowWording;
import gaspocket.errors.Reason;
import gaspocket.figure.FigureName;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.Views;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Change;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RemediesTest {
    private static final Session PIT = Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT);
    private static final Session RESPONSE = Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE);
    private static final Session STREAMING = RESPONSE.with(Settings.RESPONSE_VIEW, Settings.ResponseView.STREAMING);
    private static final Session ARRAY = Session.forNewWindow().with(Settings.TAB, Settings.Tab.ARRAY);
    private static final Session MODIFIED = Session.INITIAL.with(Settings.MODEL, FlowModel.MODIFIED);

    private static Remedies.Outcome outcome(Session session) {
        return Views.open(SolveRequest.forScreen(session), Hand.AWAY).outcome();
    }

    static Stream<Arguments> offers() {
        return Stream.of(
                Arguments.of(MODIFIED.with(Input.BULGE, 20), "Use the Stokes model; Set the bulge to 0"),
                Arguments.of(MODIFIED.with(Input.BULGE, 20).with(Input.NECK, 5e-6), "Use the Stokes model"),
                Arguments.of(PIT.with(Input.NECK, 5e-6).with(Settings.AZIMUTHAL, 2), "Set m to 0; Set the neck to 0"),
                Arguments.of(
                        PIT.with(Input.NECK, 5e-6).with(Settings.PIT_VIEW, Settings.PitView.PRESSURE),
                        "Show the vorticity; Set the neck to 0"),
                Arguments.of(
                        PIT.with(Input.BULGE, 20)
                                .with(Settings.AZIMUTHAL, 1)
                                .with(Settings.PIT_VIEW, Settings.PitView.PRESSURE),
                        "Set m to 0, and show the vorticity"),
                Arguments.of(
                        Session.INITIAL.with(Settings.THERMAL, true).with(Settings.AGAINST, Input.KAPPA),
                        "Chart against P"),
                Arguments.of(STREAMING.with(Settings.MODEL, FlowModel.MODIFIED), "Use the Stokes model"),
                Arguments.of(STREAMING.with(Input.RADIUS, 2e-3).with(Settings.DRIVE, 100.0), "Set Oh to 0.003"),
                Arguments.of(MODIFIED.with(Input.OH, 0.7), "Use the Stokes model"),
                Arguments.of(ARRAY.with(Input.OH, 5), "Show the response to sound"),
                Arguments.of(ARRAY.with(Input.PITCH, 20e-6), "Set the pitch to 35 µm"),
                Arguments.of(ARRAY.with(Settings.DRIVE, 5e6), "Follow the loudest mode"),
                Arguments.of(RESPONSE.with(Input.RADIUS, 300e-9), "Follow the loudest mode"),
                Arguments.of(RESPONSE.with(Input.OH, 5).with(Settings.DRIVE, 1.0), "Drive at 23.4 kHz"),
                Arguments.of(
                        STREAMING.with(Input.P, 3000).with(Settings.DRIVE, 1.0), "Drive at 11.8 kHz; Follow mode 2"),
                Arguments.of(
                        RESPONSE.with(Settings.DRIVE, 116e3).with(Settings.SOUND_PRESSURE, 1e4),
                        "Lower the sound to 490 Pa"));
    }

    @ParameterizedTest
    @MethodSource("offers")
    void theWindowOffersWhatMendsAReason(Session session, String labels) {
        assertEquals(
                labels,
                Views.remedies(session, outcome(session).reasons()).stream()
                        .map(WindowWording::label)
                        .collect(Collectors.joining("; ")));
    }

    @Test
    void aChangeThatFailsItsTrialOrHasNoControlIsNotOffered() {
        SolveRequest request = SolveRequest.forScreen(MODIFIED.with(Input.BULGE, 20));
        Reason clash = request.features().refusal().orElseThrow();
        assertEquals(
                List.of(),
                new Remedies(changed -> new Remedies.Outcome(Optional.of(clash), List.of()), change -> true)
                        .against(clash, request));
        assertEquals(
                List.of(Remedy.of(Change.setting(Input.BULGE, 0))),
                new Remedies(
                                changed -> new Remedies.Outcome(Optional.empty(), List.of()),
                                change -> change.input().isPresent())
                        .against(clash, request));
    }

    /** Most of these sessions are refused or stretched in some way, and many in several. */
    private static Session troubled(Random random) {
        List<FigureName> figures = List.of(
                FigureName.MODES,
                FigureName.PIT,
                FigureName.FLOW,
                FigureName.PLUCK,
                FigureName.RESPONSE,
                FigureName.ARRAY);
        Session session = Session.forNewWindow()
                .withArrayFollowingRadius(2, 3, 4, false)
                .with(Settings.MODEL, List.of(FlowModel.values()).get(random.nextInt(FlowModel.values().length)))
                .with(Settings.AZIMUTHAL, random.nextInt(2))
                .with(Settings.PIT_VIEW, random.nextBoolean() ? Settings.PitView.PRESSURE : Settings.PitView.SURFACE)
                .with(Settings.ARRAY_DRIVEN, random.nextBoolean())
                .with(Settings.DRIVE, 1e3 * Math.pow(1e4, random.nextDouble()))
                .with(Settings.SOUND_PRESSURE, 1e3 * Math.pow(100, random.nextDouble()))
                .with(Input.RADIUS, 5e-6 * Math.pow(10, random.nextDouble()))
                .with(Input.BULGE, random.nextInt(3) == 0 ? 30 : 0)
                .with(Input.NECK_RATIO, random.nextInt(4) == 0 ? 1 : 0)
                .with(Input.OH, List.of(1e-6, 0.03, 0.03, 0.7, 3.0).get(random.nextInt(5)));
        session = random.nextInt(4) == 0 ? session.with(Input.PITCH, 30e-6) : session;
        // Streaming is slow to solve, so it is drawn less often, and for a flat pit.
        return random.nextInt(12) == 0
                ? FigureName.STREAMING.shownIn(session.with(Input.BULGE, 0).with(Input.NECK, 0))
                : figures.get(random.nextInt(figures.size())).shownIn(session);
    }

    @Test
    void everyRemedyThatIsOfferedLeavesAnAnswerWithoutItsReason() {
        Random random = new Random(Long.getLong("stress.seed", 39));
        Set<Change.Action> offered = EnumSet.noneOf(Change.Action.class);
        for (int i = 0; i < 120; i++) {
            Session session = troubled(random);
            for (Reason reason : outcome(session).reasons()) {
                for (Remedy remedy : Views.remedies(session, List.of(reason))) {
                    Composition after = Views.open(
                                    SolveRequest.forScreen(
                                            remedy.applyTo(session).checked()),
                                    Hand.AWAY)
                            .completed();
                    String what =
                            WindowWording.label(remedy) + " against: " + reason.sentence() + " " + session.pocket();
                    assertEquals(Optional.empty(), after.refusal(), what);
                    assertFalse(after.outcome().has(reason), what);
                    remedy.changes().forEach(change -> offered.add(change.action()));
                }
            }
        }
        assertTrue(offered.size() >= 8, offered.toString());
    }
}
