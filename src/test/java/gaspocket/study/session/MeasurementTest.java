package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.numerics.fit.Sample;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    void aNameIsShortPrintableAndNoFormula() {
        assertEquals("data: =run1", SWEEP.seriesName());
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
}
