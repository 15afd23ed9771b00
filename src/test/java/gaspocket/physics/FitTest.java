package gaspocket.physics;

import static gaspocket.physics.Parameter.BULGE;
import static gaspocket.physics.Parameter.DEPTH;
import static gaspocket.physics.Parameter.KAPPA;
import static gaspocket.physics.Parameter.PRESSURE;
import static gaspocket.physics.Parameter.RADIUS;
import static gaspocket.physics.Parameter.SURFACE_TENSION;
import static gaspocket.physics.Parameter.VISCOSITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.study.fit.ExampleSweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FitTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);
    private static final Pocket DEEP = Pocket.DEFAULT.with(DEPTH, 31e-6);

    private static FitResult fit(List<MeasuredPoint> points, Parameter... varied) {
        return Fit.ofSweep(points, Signal.DISPLACEMENT).varying(varied).solve(STOKES, Pocket.DEFAULT);
    }

    private static List<MeasuredPoint> sweep(Pocket pocket, long seed) {
        return ExampleSweep.of(STOKES, pocket, Signal.DISPLACEMENT, seed).points();
    }

    private static void assertFound(double truth, FitResult.Estimate estimate) {
        assertEquals(truth, estimate.value(), 3.5 * estimate.standardError());
        assertTrue(estimate.standardError() < 0.1 * Math.abs(truth), estimate::toString);
    }

    private static void assertRemarks(FitResult result, String words) {
        assertTrue(String.join(" ", result.remarks()).contains(words), result::toString);
    }

    @Test
    void theExampleGivesBackItsPocket() {
        FitResult result = fit(ExampleSweep.example().points(), BULGE, DEPTH);
        assertFound(-25, result.estimate(BULGE));
        assertFound(25e-6, result.estimate(DEPTH));
        assertFound(100, result.gain());
        assertEquals(result.estimate(DEPTH).value(), result.pocket().get(DEPTH), 1e-18);
        assertEquals(List.of(), result.remarks());
    }

    @ParameterizedTest
    @EnumSource
    void threeInputsAreFoundFromAfarWithEachSignal(Signal signal) {
        Pocket truth = Pocket.DEFAULT.with(RADIUS, 33e-6).with(DEPTH, 12e-6).with(VISCOSITY, 2.5e-3);
        FitResult result = Fit.ofSweep(ExampleSweep.of(STOKES, truth, signal, 2).points(), signal)
                .varying(DEPTH, RADIUS, VISCOSITY)
                .solve(STOKES, Pocket.DEFAULT);
        List.of(RADIUS, DEPTH, VISCOSITY).forEach(each -> assertFound(truth.get(each), result.estimate(each)));
    }

    @Test
    void aPitchIsFoundWithinAnArray() {
        PitArray array = PitArray.of(5, 5, 110e-6, false);
        FitResult result = Fit.ofSweep(
                        ExampleSweep.of(STOKES.withArray(array), Pocket.DEFAULT, Signal.VOLUME, 3)
                                .points(),
                        Signal.VOLUME)
                .varyingPitch()
                .solve(STOKES.withArray(array.withPitch(45e-6)), Pocket.DEFAULT);
        assertFound(110e-6, result.pitch());
        assertEquals(result.pitch().value(), result.array().orElseThrow().pitch());
    }

    @Test
    void twoStandardErrorsHoldTheTruthInAbout95Of100Sweeps() {
        Pocket truth = DEEP.with(SURFACE_TENSION, 0.06);
        List<FitResult> fits = LongStream.range(0, 100)
                .parallel()
                .mapToObj(seed -> fit(sweep(truth, seed), DEPTH, SURFACE_TENSION))
                .toList();
        for (Parameter parameter : List.of(DEPTH, SURFACE_TENSION)) {
            long held = fits.stream()
                    .map(result -> result.estimate(parameter))
                    .filter(found -> Math.abs(found.value() - truth.get(parameter)) < 2 * found.standardError())
                    .count();
            assertEquals(95, (double) held, 4.5);
        }
        assertTrue(fits.stream().allMatch(result -> result.remarks().isEmpty()));
    }

    @Test
    void inputsThatActOnlyThroughPAreGivenNoNumbers() {
        FitResult result = fit(sweep(DEEP, 4), DEPTH, PRESSURE, VISCOSITY);
        assertRemarks(result, "The depth and the pressure cannot be told apart");
        assertTrue(Double.isNaN(result.estimate(DEPTH).value()));
        assertFound(1.002e-3, result.estimate(VISCOSITY));
    }

    @Test
    void aWrongModelIsSaidFirstAndThenALimit() {
        FitResult result = fit(sweep(DEEP, 5), KAPPA);
        assertTrue(result.isPoor() && result.remarks().get(0).matches("The fit is poor.*follow a pattern.*"));
        assertRemarks(result, "ended on a limit");
    }

    @Test
    void pureNoiseIsAPoorFit() {
        Random random = new Random(1);
        List<MeasuredPoint> noise = DoubleStream.iterate(2e4, x -> x < 2.2e4, x -> x + 50)
                .mapToObj(x -> new MeasuredPoint(x, Math.exp(0.3 * random.nextGaussian()), 0))
                .toList();
        assertTrue(fit(noise, DEPTH).isPoor());
    }

    @Test
    void aSecondValleyIsSaid() {
        assertRemarks(fit(sweep(Pocket.DEFAULT.with(BULGE, 55), 6).subList(0, 55), BULGE), "second valley");
    }

    @Test
    void anAssumedSignalIsTriedAgainstTheOthers() {
        Pocket truth = Pocket.DEFAULT.with(BULGE, -25).with(DEPTH, 25e-6);
        List<MeasuredPoint> peak =
                ExampleSweep.of(STOKES, truth, Signal.VELOCITY, 8).points().subList(47, 63);
        Fit fit = Fit.ofSweep(peak, Signal.DISPLACEMENT).varying(BULGE, DEPTH);
        FitResult assumed = fit.withSignalAssumed().solve(STOKES, DEEP);
        assertRemarks(assumed, "As velocity the sweep fits about as well");
        assertEquals(fit.solve(STOKES, DEEP).pocket(), assumed.pocket());
    }

    @ParameterizedTest
    @CsvSource({"0,1,0", "54,2,0", "30,3,0.03", "119,1,0.03"})
    void grossOutliersAreNamedAndLeftOut(int first, int count, double error) {
        List<MeasuredPoint> points = new ArrayList<>();
        for (MeasuredPoint point : sweep(DEEP, 9)) {
            boolean wild = points.size() >= first && points.size() < first + count;
            points.add(new MeasuredPoint(point.x(), point.y() * (wild ? 300 : 1), error * point.y()));
        }
        FitResult result = fit(points, DEPTH, VISCOSITY);
        assertFound(31e-6, result.estimate(DEPTH));
        assertEquals(120 - count, result.points().size());
        assertEquals(1, result.remarks().size(), result::toString);
        assertRemarks(result, "Left out " + count + " gross outlier");
    }

    @Test
    void aNarrowPeakIsNoOutlier() {
        assertEquals(
                List.of(),
                fit(sweep(DEEP.with(VISCOSITY, 1.2e-4), 10), DEPTH, VISCOSITY).remarks());
    }

    @Test
    void errorsWeightThePoints() {
        Random random = new Random(2);
        List<MeasuredPoint> points = sweep(DEEP, 11).stream()
                .map(point -> {
                    double noise = point.x() > 1.2e5 ? 0.5 : 0;
                    double y = point.y() * Math.exp(noise * random.nextGaussian());
                    return new MeasuredPoint(point.x(), y, y * Math.hypot(0.03, noise));
                })
                .toList();
        FitResult weighted = fit(points, DEPTH);
        FitResult plain = fit(
                points.stream()
                        .map(point -> new MeasuredPoint(point.x(), point.y(), 0))
                        .toList(),
                DEPTH);
        assertFound(31e-6, weighted.estimate(DEPTH));
        assertTrue(weighted.estimate(DEPTH).standardError()
                < 0.3 * plain.estimate(DEPTH).standardError());
        assertFalse(weighted.isPoor());
    }

    private static List<MeasuredPoint> frequencies(DoubleFunction<Pocket> pockets, int mode, double... xs) {
        Random random = new Random(3);
        return DoubleStream.of(xs)
                .mapToObj(x -> {
                    double hertz = STOKES.mode(pockets.apply(x), mode).frequency();
                    return new MeasuredPoint(x, hertz * (1 + 0.003 * random.nextGaussian()), 0.003 * hertz);
                })
                .toList();
    }

    @Test
    void frequenciesAgainstTheRadiusGiveTheDepthThatTheyShare() {
        Pocket truth = Pocket.DEFAULT.with(SURFACE_TENSION, 0.05);
        List<MeasuredPoint> points =
                frequencies(a -> truth.with(RADIUS, a).with(DEPTH, 40e-6), 0, 6e-6, 10e-6, 15e-6, 20e-6, 30e-6);
        Fit fit = Fit.ofFrequencies(points, RADIUS, 0).varying(SURFACE_TENSION);
        FitResult both = fit.varying(DEPTH).solve(STOKES, Pocket.DEFAULT);
        assertFound(40e-6, both.estimate(DEPTH));
        assertFound(0.05, both.estimate(SURFACE_TENSION));
        assertFound(
                0.05,
                fit.holding(DEPTH)
                        .solve(STOKES, Pocket.DEFAULT.with(DEPTH, 40e-6))
                        .estimate(SURFACE_TENSION));
        assertTrue(fit.solve(STOKES, Pocket.DEFAULT).isPoor());
    }

    @ParameterizedTest
    @CsvSource({"DEPTH,1e-5,0", "PRESSURE,5e4,1"})
    void frequenciesAgainstTheDepthOrThePressureGiveTheRadius(Parameter against, double x, int mode) {
        Pocket truth = Pocket.DEFAULT.with(RADIUS, 22e-6);
        List<MeasuredPoint> points = frequencies(value -> truth.with(against, value), mode, x, 2 * x, 3 * x, 5 * x);
        assertFound(
                22e-6,
                Fit.ofFrequencies(points, against, mode)
                        .varying(RADIUS)
                        .solve(STOKES, Pocket.DEFAULT)
                        .estimate(RADIUS));
    }

    @Test
    void aFewFrequenciesWithinTheirErrorsAreNoPoorFitThoughAllLieOnOneSide() {
        List<MeasuredPoint> points =
                frequencies(a -> Pocket.DEFAULT.with(RADIUS, a), 0, 10e-6, 15e-6, 20e-6, 30e-6).stream()
                        .map(point -> new MeasuredPoint(point.x(), 1.02 * point.y(), 0.03 * point.y()))
                        .toList();
        assertFalse(Fit.ofFrequencies(points, RADIUS, 0)
                .solve(STOKES, Pocket.DEFAULT)
                .isPoor());
    }

    @Test
    void badRequestsAreRefused() {
        List<MeasuredPoint> points = sweep(DEEP, 7);
        assertThrows(IllegalArgumentException.class, () -> new MeasuredPoint(1, 0, 0));
        assertThrows(IllegalArgumentException.class, () -> fit(points, Parameter.P));
        assertThrows(IllegalArgumentException.class, () -> fit(List.of(), DEPTH));
        assertThrows(IllegalArgumentException.class, () -> fit(points).estimate(DEPTH));
        assertThrows(IllegalArgumentException.class, () -> Fit.ofFrequencies(points, BULGE, 0));
    }

    @Test
    void anInterruptCancels() {
        List<MeasuredPoint> points = sweep(DEEP, 7);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> fit(points, DEPTH));
        assertTrue(Thread.interrupted());
    }
}
