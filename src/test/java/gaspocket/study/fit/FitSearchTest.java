package gaspocket.study.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FitSearchTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);
    private static final Pocket DEEP = Pocket.DEFAULT.with(Parameter.DEPTH, 31e-6);

    private static FitResult fit(Session start, Measurement measured, FitVariable... varied) {
        return FitSearch.fit(
                FitProblem.of(
                        SolveRequest.forFile(start.with(Settings.MEASUREMENT, measured)),
                        List.of(varied).contains(FitVariable.PITCH),
                        List.of(varied),
                        measured.range()),
                curve -> {});
    }

    private static FitResult fit(Measurement measured, FitVariable... varied) {
        return fit(Session.INITIAL, measured, varied);
    }

    private static Measurement sweep(Pocket pocket, long seed) {
        return ExampleSweep.of(STOKES, pocket, Measurement.Signal.DISPLACEMENT, seed);
    }

    private static void assertFound(double truth, FitResult.Estimate estimate) {
        assertEquals(truth, estimate.value(), 3.5 * estimate.standardError());
        assertTrue(estimate.standardError() < 0.1 * Math.abs(truth), estimate::toString);
    }

    private static void assertWarns(FitResult result, String words) {
        assertTrue(String.join(" ", result.warnings()).contains(words), result.warnings() + " " + result.summary());
    }

    @Test
    void theExampleGivesBackItsPocket() {
        FitResult result = fit(ExampleSweep.example(), FitVariable.BULGE, FitVariable.DEPTH);
        assertFound(-25, result.estimates().get(FitVariable.BULGE));
        assertFound(25e-6, result.estimates().get(FitVariable.DEPTH));
        assertFound(100, result.gain());
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @EnumSource
    void threeInputsAreFoundFromAfarWithEachSignal(Measurement.Signal signal) {
        Pocket truth = Pocket.DEFAULT
                .with(Parameter.RADIUS, 33e-6)
                .with(Parameter.DEPTH, 12e-6)
                .with(Parameter.VISCOSITY, 2.5e-3);
        FitResult result = fit(
                ExampleSweep.of(STOKES, truth, signal, 2),
                FitVariable.RADIUS,
                FitVariable.DEPTH,
                FitVariable.VISCOSITY);
        result.estimates()
                .forEach((variable, estimate) ->
                        assertFound(variable.input().orElseThrow().valueIn(truth), estimate));
    }

    @Test
    void aPitchIsFoundWithinAnArray() {
        PitArray array = PitArray.of(5, 5, 110e-6, false);
        Measurement measured = ExampleSweep.of(STOKES.withArray(array), Pocket.DEFAULT, Measurement.Signal.VOLUME, 3);
        assertFound(
                110e-6,
                fit(Session.INITIAL.with(Settings.ARRAY, array.withPitch(45e-6)), measured, FitVariable.PITCH)
                        .estimates()
                        .get(FitVariable.PITCH));
    }

    @Test
    void twoStandardErrorsHoldTheTruthInAbout95Of100Sweeps() {
        Pocket truth = DEEP.with(Parameter.SURFACE_TENSION, 0.06);
        List<FitResult> fits = LongStream.range(0, 100)
                .parallel()
                .mapToObj(seed -> fit(sweep(truth, seed), FitVariable.DEPTH, FitVariable.SURFACE_TENSION))
                .toList();
        for (FitVariable variable : List.of(FitVariable.DEPTH, FitVariable.SURFACE_TENSION)) {
            long held = fits.stream()
                    .map(result -> result.estimates().get(variable))
                    .filter(found -> Math.abs(found.value()
                                    - variable.input().orElseThrow().valueIn(truth))
                            < 2 * found.standardError())
                    .count();
            assertEquals(95, (double) held, 4.5);
        }
        assertTrue(fits.stream().allMatch(result -> result.warnings().isEmpty()));
    }

    @Test
    void inputsThatActOnlyThroughPAreGivenNoNumbers() {
        FitResult result = fit(sweep(DEEP, 4), FitVariable.DEPTH, FitVariable.PRESSURE, FitVariable.VISCOSITY);
        assertWarns(result, "The depth and the pressure cannot be told apart");
        assertTrue(Double.isNaN(result.estimates().get(FitVariable.DEPTH).value()) && !result.isDecided());
        assertFound(1.002e-3, result.estimates().get(FitVariable.VISCOSITY));
    }

    @Test
    void aLimitAndAWrongModelAreSaid() {
        FitResult result = fit(sweep(DEEP, 5), FitVariable.KAPPA);
        assertWarns(result, "ended on a limit");
        assertWarns(result, "follow a pattern");
    }

    @Test
    void aSecondValleyIsSaid() {
        Measurement whole = sweep(Pocket.DEFAULT.with(Parameter.BULGE, 55), 6);
        Measurement part = new Measurement(
                "", Optional.empty(), whole.signal(), whole.points().subList(0, 55));
        assertWarns(fit(part, FitVariable.BULGE), "second valley");
    }

    @Test
    void anInterruptCancels() {
        Measurement measured = sweep(DEEP, 7);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> fit(measured, FitVariable.DEPTH));
        assertTrue(Thread.interrupted());
    }
}
