package gaspocket.physics;

import static gaspocket.physics.InstrumentTerm.CROSSTALK;
import static gaspocket.physics.InstrumentTerm.FLOOR;
import static gaspocket.physics.InstrumentTerm.SLOPE;
import static gaspocket.physics.SpoiledSweep.STOKES;
import static gaspocket.physics.SpoiledSweep.TRUTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotCombinableException;
import gaspocket.rules.Input;
import gaspocket.units.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BenchFitTest {
    private static void assertHeldInAbout95Of100(
            List<FitResult> fits, Function<FitResult, FitResult.Estimate> estimate, double truth) {
        long held = fits.stream()
                .map(estimate)
                .filter(found -> Math.abs(found.value() - truth) < 2 * found.standardError())
                .count();
        assertTrue(held >= 90, held + " of 100 hold " + truth);
        // Errors that are far too wide would hold the truth too.
        long heldByHalf = fits.stream()
                .map(estimate)
                .filter(found -> Math.abs(found.value() - truth) < found.standardError() / 2)
                .count();
        assertTrue(heldByHalf < 70, heldByHalf + " of 100 lie within half an error of " + truth);
    }

    @ParameterizedTest
    @EnumSource
    void twoStandardErrorsHoldTheTruthInAbout95Of100Sweeps(InstrumentTerm term) {
        SpoiledSweep sweep = SpoiledSweep.by(41, term);
        List<FitResult> fits = LongStream.range(0, 100)
                .parallel()
                .mapToObj(seed -> sweep.fit(seed, term))
                .toList();
        assertHeldInAbout95Of100(fits, fit -> fit.instrument(term), sweep.truth(term));
        assertHeldInAbout95Of100(fits, fit -> fit.estimate(Parameter.VISCOSITY), TRUTH.get(Parameter.VISCOSITY));
        assertHeldInAbout95Of100(fits, fit -> fit.estimate(Parameter.DEPTH), 25e-6);
    }

    @ParameterizedTest
    @CsvSource({"10,160", "14,160", "30,40", "500,4"})
    void fewerThanOneCleanSweepInTwentyIsCalledPoor(int points, int sweeps) {
        long poor = LongStream.range(0, sweeps)
                .parallel()
                .filter(seed -> SpoiledSweep.clean(points).fit(seed).isPoor())
                .count();
        assertTrue(20 * poor < sweeps, poor + " of " + sweeps);
    }

    @ParameterizedTest
    @EnumSource
    void aPoorFitNamesTheTermThatMendsItWithItsValuesEvenFromFewPoints(InstrumentTerm term) {
        for (int points : List.of(14, 81)) {
            FitResult poor = SpoiledSweep.by(points, term).fit(1);
            FitResult mended = SpoiledSweep.by(points, term).fit(1, term);
            assertEquals(Set.of(term), poor.remedy(), poor::toString);
            String viscosity = Input.VISCOSITY.format(
                    Numbers.round(mended.estimate(Parameter.VISCOSITY).value(), 3));
            String first = poor.remarks().get(0).toLowerCase(Locale.ROOT);
            assertTrue(first.contains(term.label()) && first.contains(viscosity.toLowerCase(Locale.ROOT)), first);
            assertEquals(List.of(false, Set.of()), List.of(mended.isPoor(), mended.remedy()));
        }
    }

    @Test
    void twoFaultsAreMendedTogether() {
        FitResult poor = new SpoiledSweep(161, 0.2, Complex.ZERO, 3).fit(2);
        assertEquals(Set.of(FLOOR, SLOPE), poor.remedy(), poor::toString);
    }

    @Test
    void theWrongSignalIsStillNamedBesideTheSlopeThatImitatesIt() {
        FitResult poor = new SpoiledSweep(81, 0, Complex.ZERO, 1).fit(3);
        assertEquals(Set.of(SLOPE), poor.remedy());
        assertTrue(poor.remarks().get(1).startsWith("As velocity the sweep fits better"), poor::toString);
        assertEquals(1, SpoiledSweep.by(81, FLOOR).fit(3).remarks().size());
    }

    @Test
    void aFloorThatIsNotThereIsNearZeroWithAnErrorThatMeansSomething() {
        FitResult.Estimate floor = SpoiledSweep.clean(81).fit(4, FLOOR).instrument(FLOOR);
        assertTrue(floor.value() < 2 * floor.standardError() && floor.standardError() < 0.02, floor::toString);
    }

    @Test
    void aWideSweepGivesThePhaseOfCrosstalkAndOnePeakSaysItsMirror() {
        List<MeasuredPoint> wide = DoubleStream.iterate(25e3, hertz -> hertz < 4e5, hertz -> 1.04 * hertz)
                .mapToObj(hertz -> {
                    Response response = STOKES.responseAtHertz(TRUTH, hertz);
                    return new MeasuredPoint(
                            hertz,
                            response.shape()
                                    .elevation(0)
                                    .multiply(new Complex(0, response.omega()))
                                    .add(new Complex(0.1, -0.1))
                                    .abs(),
                            0);
                })
                .toList();
        FitResult velocity =
                Fit.ofSweep(wide, Signal.VELOCITY).withInstrument(CROSSTALK).solve(STOKES, TRUTH);
        assertEquals(-45, velocity.crosstalkPhase().value(), 1e-3);
        assertEquals(1, velocity.gain().value(), 1e-5);

        FitResult narrow = new SpoiledSweep(81, 0, new Complex(0.11, 0.04), 0).fit(5, CROSSTALK);
        assertTrue(narrow.remarks().get(0).matches("Crosstalk of .* fits about as well.*"), narrow::toString);
        assertEquals(
                20, narrow.crosstalkPhase().value(), 2 * narrow.crosstalkPhase().standardError());
    }

    @Test
    void aTermThatCannotBeToldFromAnInputIsSaid() {
        FitResult flank = Fit.ofSweep(SpoiledSweep.clean(241).points(6).subList(0, 25), Signal.DISPLACEMENT)
                .varying(Parameter.DEPTH)
                .withInstrument(SLOPE)
                .solve(STOKES, TRUTH);
        assertTrue(
                String.join(" ", flank.remarks())
                        .matches(".*The depth can(not| hardly) be told apart from the sloping gain.*"),
                flank::toString);
    }

    @Test
    void thePitAloneIsTheCurveWithoutTheBench() {
        FitResult fit = SpoiledSweep.by(41, FLOOR).fit(7, FLOOR);
        double peak = Collections.max(fit.pitAlone());
        for (int i = 0; i < 41; i++) {
            assertEquals(
                    fit.points().get(i).y() / Math.exp(fit.residuals().get(i)),
                    Math.hypot(fit.pitAlone().get(i), fit.instrument(FLOOR).value() * peak),
                    1e-9 * peak);
        }
        assertEquals(List.of(), SpoiledSweep.clean(41).fit(7).pitAlone());
    }

    @Test
    void aReferenceIsDividedOutAndThePointsBeyondItAreCounted() {
        List<MeasuredPoint> clean = SpoiledSweep.clean(41).points(8);
        List<MeasuredPoint> driven = clean.stream()
                .map(point -> new MeasuredPoint(point.x(), point.y() * Math.pow(point.x(), 3), 0))
                .toList();
        Fit divided = Fit.ofSweep(driven, Signal.DISPLACEMENT)
                .dividedBy(List.of(new MeasuredPoint(2e5, 8e15, 0), new MeasuredPoint(75e3, Math.pow(75e3, 3), 0)));
        FitResult result = divided.varying(Parameter.DEPTH).solve(STOKES, TRUTH);
        assertEquals(clean.get(3).y(), result.points().get(0).y(), 1e-12);
        assertEquals(List.of("Left out 3 points that lie outside the range of the reference."), result.remarks());
    }

    @Test
    void badRequestsAreRefused() {
        List<MeasuredPoint> points = SpoiledSweep.clean(8).points(9);
        Fit frequencies = Fit.ofFrequencies(points, Parameter.RADIUS, 0);
        assertThrows(NotCombinableException.class, () -> frequencies.withInstrument(FLOOR));
        assertThrows(NotCombinableException.class, () -> frequencies.dividedBy(points));
        assertThrows(
                InvalidInputException.class,
                () -> Fit.ofSweep(points, Signal.SOUND).dividedBy(List.of()));
        assertThrows(InvalidInputException.class, () -> SpoiledSweep.clean(8).fit(9, FLOOR, CROSSTALK, SLOPE));
        assertThrows(
                InvalidInputException.class,
                () -> SpoiledSweep.clean(8).fit(9, FLOOR).crosstalkPhase());
    }

    private static final Pocket WIDE =
            Pocket.DEFAULT.with(Parameter.DEPTH, 20e-6).with(Parameter.VISCOSITY, 1.5e-3);

    /** From 40 to 250 kHz. */
    private static List<MeasuredPoint> wide(int count, DoubleUnaryOperator value) {
        return IntStream.range(0, count)
                .mapToDouble(i -> 40e3 + 210e3 * i / (count - 1))
                .mapToObj(hertz -> new MeasuredPoint(hertz, value.applyAsDouble(hertz), 0))
                .toList();
    }

    private static Complex wideSignal(double hertz) {
        return STOKES.responseAtHertz(WIDE, hertz).shape().elevation(0);
    }

    private static double widePeak() {
        return wide(120, hertz -> wideSignal(hertz).abs()).stream()
                .mapToDouble(MeasuredPoint::y)
                .max()
                .orElseThrow();
    }

    @Test
    void crosstalkIsFoundAllRoundTheCircle() {
        double size = 0.15 * widePeak();
        IntStream.range(0, 36).map(step -> 10 * step - 177).parallel().forEach(degrees -> {
            Complex crosstalk = ComplexUtils.polar2Complex(size, Math.toRadians(degrees));
            FitResult fit = Fit.ofSweep(
                            wide(120, hertz -> wideSignal(hertz).add(crosstalk).abs()), Signal.DISPLACEMENT)
                    .varying(Parameter.DEPTH, Parameter.VISCOSITY)
                    .withInstrument(CROSSTALK)
                    .solve(STOKES, Pocket.DEFAULT);
            assertEquals(degrees, fit.crosstalkPhase().value(), 0.01, fit::toString);
            assertEquals(1.5e-3, fit.estimate(Parameter.VISCOSITY).value(), 1e-7, fit::toString);
        });
    }

    /** With 1 % of noise, divided by a reference of 40 points with 3 %. {@code floor} is a share of the peak. */
    private static FitResult overNoisyReference(long seed, double floor) {
        SplittableRandom random = new SplittableRandom(seed);
        double level = floor * widePeak();
        return Fit.ofSweep(
                        wide(
                                120,
                                hertz -> Math.hypot(wideSignal(hertz).abs(), level)
                                        * hertz
                                        * Math.exp(0.01 * random.nextGaussian())),
                        Signal.DISPLACEMENT)
                .dividedBy(wide(40, hertz -> hertz * Math.exp(0.03 * random.nextGaussian())))
                .varying(Parameter.DEPTH, Parameter.VISCOSITY)
                .solve(STOKES, Pocket.DEFAULT);
    }

    @Test
    void aSparseNoisyReferenceWidensTheErrorsAndIsNoPatternButHidesNone() {
        List<FitResult> fits = LongStream.range(0, 100)
                .parallel()
                .mapToObj(seed -> overNoisyReference(seed, 0))
                .toList();
        assertTrue(fits.stream().filter(FitResult::isPoor).count() < 5);
        assertHeldInAbout95Of100(fits, fit -> fit.estimate(Parameter.VISCOSITY), 1.5e-3);
        assertHeldInAbout95Of100(fits, fit -> fit.estimate(Parameter.DEPTH), 20e-6);
        assertEquals(Set.of(FLOOR), overNoisyReference(1, 0.15).remedy());
    }

    @Test
    void theVerdictComesBeforeTheRemedyAndItsSearchCanBeCancelled() {
        Fit fit = Fit.ofSweep(SpoiledSweep.by(41, FLOOR).points(1), Signal.DISPLACEMENT)
                .varying(Parameter.DEPTH, Parameter.VISCOSITY);
        NavigableMap<Double, FitResult> shown = new TreeMap<>();
        FitResult whole = fit.solve(
                STOKES, Pocket.DEFAULT, (points, residuals) -> {}, (verdict, share) -> shown.put(share, verdict));
        FitResult first = shown.get(0.0);
        assertEquals(List.of(true, Set.of(), whole.pocket()), List.of(first.isPoor(), first.remedy(), first.pocket()));
        assertTrue(shown.size() > 2 && shown.lastKey() < 1, shown.keySet()::toString);

        assertThrows(
                CancellationException.class,
                () -> fit.solve(
                        STOKES,
                        Pocket.DEFAULT,
                        (points, residuals) -> {},
                        (verdict, share) -> Thread.currentThread().interrupt()));
        assertTrue(Thread.interrupted());
    }
}
