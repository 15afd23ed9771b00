package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotCombinableException;
import gaspocket.numerics.Interval;
import gaspocket.numerics.fit.Sample;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementTest {
    private static final List<MeasuredPoint> POINTS =
            List.of(new MeasuredPoint(3, 30, 0), new MeasuredPoint(1, 10, 0.5), new MeasuredPoint(2, 20, 0));
    private static final Measurement SWEEP =
            new Measurement("=run\n1", Optional.empty(), Signal.VELOCITY, true, POINTS);
    private static final Measurement RADII =
            new Measurement("radii", Optional.of(Input.RADIUS), Signal.DISPLACEMENT, false, POINTS.subList(0, 1));

    @Test
    void pointsAreSortedAndARangeTakesInItsEnds() {
        assertEquals(new Interval(1, 3), SWEEP.range());
        assertEquals(List.of(POINTS.get(1), POINTS.get(2)), SWEEP.pointsWithin(new Interval(1 + 1e-12, 2 - 1e-12)));
        assertEquals(List.of(POINTS.get(2)), SWEEP.pointsWithin(new Interval(1.001, 2.999)));
    }

    @Test
    void aNameIsShort() {

        assertEquals("x".repeat(32), SWEEP.withName("x".repeat(32)).name());
        assertEquals("x".repeat(31) + "…", SWEEP.withName("x".repeat(33)).name());
    }

    @Test
    void aChosenSignalIsNoLongerAssumed() {
        assertEquals("velocity (assumed)", SWEEP.signalName());
        assertEquals("displacement", SWEEP.withSignal(Signal.DISPLACEMENT).signalName());
    }

    @Test
    void eachKindOpensTheChartThatShowsIt() {
        Session streaming = Session.INITIAL.with(Settings.RESPONSE_VIEW, Settings.ResponseView.STREAMING);
        assertEquals(
                Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE).with(Settings.MEASUREMENT, SWEEP),
                SWEEP.shownIn(streaming));
        Session array = Session.INITIAL.with(Settings.TAB, Settings.Tab.ARRAY);
        assertEquals(array.with(Settings.MEASUREMENT, SWEEP), SWEEP.shownIn(array));
        assertEquals(
                Session.INITIAL.with(Settings.AGAINST, Input.RADIUS).with(Settings.MEASUREMENT, RADII),
                RADII.shownIn(array));
        assertEquals(
                List.of(true, false, false),
                Stream.of(SWEEP, RADII, Measurement.NONE)
                        .map(Measurement::isSweep)
                        .toList());
    }

    @Test
    void itSurvivesItsDataAndUnevenListsAreRefused() {
        for (Measurement measured : List.of(SWEEP, RADII, Measurement.NONE)) {
            assertEquals(measured, Measurement.CODEC.read("m", Measurement.CODEC.write(measured)));
        }
        assertFalse(Measurement.CODEC.write(RADII).toString().contains("error"));
        assertThrows(
                InvalidInputException.class,
                () -> Measurement.CODEC.read("m", Map.of("x", List.of(1, 2), "y", List.of(1))));
        assertEquals(Measurement.NONE, Measurement.CODEC.read("m", Map.of("x", List.of(0, 2), "y", List.of(1, 0))));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0, true", "0, 1, 0, false", "1, 0, 0, false", "1e250, 1, 0, false", "1, 1, 1e250, false"})
    void aPointMustFitOnLogarithmicAxes(double x, double y, double error, boolean fits) {
        assertEquals(
                fits,
                !MeasuredTrace.of(List.of(new Sample(x, y, Double.NaN, error)))
                        .points()
                        .isEmpty());
    }

    @Test
    void aDivisionIsSavedWithItsPhasesAndCanBeUndoneOrReplaced() {
        Measurement sweep = new Measurement(
                "run",
                Optional.empty(),
                Signal.SOUND,
                false,
                MeasuredTrace.of(List.of(new Sample(1, 8, 0, 0), new Sample(2, 8, 370, 0), new Sample(4, 8, -170, 0))),
                Optional.empty());
        MeasuredTrace reference = MeasuredTrace.of(List.of(new Sample(2, 2, 20, 0), new Sample(4, 4, 20, 0)));
        Measurement divided = sweep.dividedBy("drive", reference);
        assertEquals(List.of(new MeasuredPoint(2, 4, 0), new MeasuredPoint(4, 2, 0)), divided.points());
        assertEquals(
                List.of(new MeasuredPhase(2, -10), new MeasuredPhase(4, 170)),
                divided.trace().phases());
        assertEquals(1, divided.outsideReference());
        Measurement opened = Measurement.CODEC.read("m", Measurement.CODEC.write(divided));
        assertEquals(
                List.of(divided, sweep, divided),
                List.of(opened, opened.undivided(), opened.dividedBy("drive", reference)));
        assertThrows(NotCombinableException.class, () -> RADII.dividedBy("drive", reference));
    }

    @Test
    void manyPhasesAreAveragedAsDirections() {
        List<MeasuredPhase> kept = new MeasuredTrace(
                        List.of(),
                        IntStream.range(0, 30_000)
                                .mapToObj(i -> new MeasuredPhase(1e5 + i, i % 2 == 0 ? 179 : -179))
                                .toList())
                .phases();
        assertTrue(kept.size() <= 2000 && kept.stream().allMatch(phase -> Math.abs(phase.degrees()) >= 179));
    }
}
