package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.Views;
import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a figure says is missing is held to its data, both ways: every empty value is announced, and every announced stretch is empty. */
class AnnouncedGapsTest {
    private static final Session PAPER = Session.INITIAL;
    private static final Session HEMISPHERE = PAPER.with(Input.RADIUS, 1.684e-3)
            .with(Input.BULGE, 90)
            .with(Input.LAMBDA, 1000)
            .with(Settings.MODEL, FlowModel.CLEAN);

    /**
     * A stretch as it is announced.
     *
     * @param curves empty if it is of all of them
     * @param whole whether it is said to be missing throughout, and not only in places
     */
    private record Stretch(Interval x, List<?> curves, boolean whole, boolean ofPitch) {
        boolean isOf(String curve, Figure.DataPoint point) {
            return (curves.isEmpty() || curves.contains(curve))
                    && ofPitch == point.xQuantity().equals("pitch_m");
        }

        /** Its ends are rounded to three digits, so each may be off by this much. */
        boolean holds(double at, double slack) {
            return at >= x.min() - slack * Math.abs(x.min()) && at <= x.max() + slack * Math.abs(x.max());
        }
    }

    private static Stream<Stretch> stretches(Object where, List<?> curves, boolean inArray) {
        if (where instanceof List<?> several) {
            return several.stream().flatMap(each -> stretches(each, curves, inArray));
        }
        Reason place = (Reason) where;
        if (place.is(Note.FOR_CURVES)) {
            return stretches(place.values().get(0), (List<?>) place.values().get(1), inArray);
        }
        int last = place.values().size() - 1;
        return Stream.of(new Stretch(
                new Interval(place.number(Math.max(0, last - 1)), place.number(last)),
                curves,
                place.is(Note.AT) || place.is(Note.BETWEEN),
                inArray && !place.values().get(last).toString().endsWith("Hz")));
    }

    /** The name by which a remark knows a series of the data; empty for a line that is not solved. */
    private static Optional<String> curveOf(String series, Session session) {
        Matcher mode = Pattern.compile("(mode \\d), (.*)").matcher(series);
        if (mode.matches()) {
            return Optional.of(mode.group(1)
                    + (mode.group(2).equals(session.get(Settings.MODEL).label()) ? "" : " (" + mode.group(2) + ")"));
        }
        return Optional.ofNullable(Map.of(
                        "loudest mode", "the loudest mode",
                        "centre", DrivenMotion.CENTRE,
                        "volume", DrivenMotion.VOLUME,
                        "mean of the array", "the mean",
                        "one pit alone", "one pit alone",
                        "in phase", "in phase")
                .get(series));
    }

    /** Returns how many stretches are announced. */
    private static int assertHeldToData(FigureName name, Session session) {
        Drawing drawing = Drawing.of(name, SolveRequest.forFile(session));
        List<Stretch> announced = drawing.warnings().stream()
                .filter(warning -> warning.is(Note.GAP))
                .flatMap(gap -> stretches(gap.values().get(1), List.of(), name == FigureName.ARRAY))
                .toList();
        String said = name + " against " + session.get(Settings.AGAINST) + " of " + session.pocket()
                + Sentences.ofReasons(drawing.warnings());
        Set<Stretch> met = new HashSet<>();
        for (Figure.DataPoint point : drawing.figure().data(Map.of())) {
            curveOf(point.series(), session).ifPresent(curve -> {
                List<Stretch> own = announced.stream()
                        .filter(stretch -> stretch.isOf(curve, point))
                        .toList();
                if (Double.isNaN(point.y())) {
                    List<Stretch> holding = own.stream()
                            .filter(stretch -> stretch.holds(point.x(), 0.006))
                            .toList();
                    assertFalse(holding.isEmpty(), () -> point + " is not announced in " + said);
                    met.addAll(holding);
                } else {
                    assertTrue(
                            own.stream()
                                    .noneMatch(stretch -> stretch.whole
                                            && stretch.x.min() < stretch.x.max()
                                            && stretch.holds(point.x(), -0.006)),
                            () -> point + " is said to be missing in " + said);
                }
            });
        }
        assertEquals(Set.copyOf(announced), met, said);
        return announced.size();
    }

    @Test
    void theChartAgainstTheRadiusIsWholeAlthoughTheLoudestModeSteps() {
        Session session = PAPER.with(Settings.AGAINST, Input.RADIUS);
        assertEquals(0, assertHeldToData(FigureName.FREQUENCY, session));
        assertEquals(
                List.of(),
                Views.open(SolveRequest.forScreen(session), Hand.AWAY)
                        .completed()
                        .remarks());
    }

    static Stream<Arguments> withGaps() {
        return Stream.of(
                Arguments.of(FigureName.FREQUENCY, PAPER.with(Settings.AGAINST, Input.OH)),
                Arguments.of(FigureName.FREQUENCY, PAPER.with(Input.NECK, 1e-5).with(Settings.AGAINST, Input.BULGE)),
                Arguments.of(FigureName.FREQUENCY, PAPER.with(Input.OH, 0.5)),
                Arguments.of(FigureName.RESPONSE, HEMISPHERE),
                Arguments.of(FigureName.RESPONSE, PAPER.with(Input.BULGE, 30).with(Input.OH, 1e-5)),
                Arguments.of(
                        FigureName.RESPONSE,
                        PAPER.with(Settings.MODEL, FlowModel.CLEAN).with(Input.OH, 1e-6)),
                Arguments.of(
                        FigureName.ARRAY,
                        PAPER.with(Settings.RADIATION, true).with(Settings.ARRAY, PitArray.of(12, 12, 60e-6, false))));
    }

    @ParameterizedTest
    @MethodSource("withGaps")
    void eachKindOfGapIsHeldToTheData(FigureName name, Session session) {
        assertTrue(assertHeldToData(name, session) > 0);
    }

    @Test
    void soAreTheChartsOfSeededPocketsAgainstEveryInput() {
        Random random = new Random(Long.getLong("stress.seed", 39));
        for (Input against : Input.offeredFor(Input.Use.CHART)) {
            assertHeldToData(
                    FigureName.FREQUENCY,
                    PAPER.with(Input.RADIUS, 5e-6 * Math.pow(20, random.nextDouble()))
                            .with(Input.OH, 0.01 * Math.pow(50, random.nextDouble()))
                            .with(Input.BULGE, random.nextBoolean() ? 0 : -30)
                            .with(Input.SATURATION, 0.5)
                            .with(Settings.AGAINST, against));
        }
    }
}
