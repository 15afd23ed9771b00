package gaspocket.study.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.physics.FitResult;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Parameter;
import gaspocket.physics.Signal;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SessionFitTest {
    @Test
    void theExampleFitsToItsOwnDepthAndTheSessionTakesIt() {
        Measurement example = ExampleSweep.example();
        SolveRequest request =
                SolveRequest.forFile(example.shownIn(Session.INITIAL).with(Input.BULGE, -25));
        SessionFit fit =
                SessionFit.of(request, false, List.of(Input.DEPTH), example.range(), curve -> {}, (poor, share) -> {});
        FitResult.Estimate depth = fit.estimate(Input.DEPTH);
        assertEquals(25e-6, depth.value(), 3 * depth.standardError());
        assertEquals(depth.value(), fit.session().get(Input.DEPTH), 1e-18);
        assertTrue(fit.isDecided());
        assertTrue(
                String.join("|", fit.summary())
                        .matches(
                                "Depth: 2[45]\\.\\d{3} ± 0\\.0\\d\\d µm\\|Signal: displacement\\|Residuals: [\\d.]+ % rms, 120 points\\|The errors take every other input as exact."),
                fit.summary().toString());
        assertEquals(1, fit.curve().model(40) / example.points().get(40).y(), 0.1);
    }

    @Test
    void asSetVariesNothingAndARangeWithNoPointStandsForAll() {
        SolveRequest request = SolveRequest.forFile(ExampleSweep.example()
                .shownIn(Session.INITIAL)
                .with(Input.BULGE, -25)
                .with(Input.DEPTH, 25e-6));
        SessionFit whole = SessionFit.asSet(request, false, Optional.of(new Interval(1, 2)));
        assertEquals(request.session(), whole.session());
        assertEquals(100, whole.result().gain().value(), 1);
        assertEquals(120, whole.curve().points().size());
        assertEquals(
                60,
                SessionFit.asSet(request, false, Optional.of(new Interval(25e3, 1e5)))
                        .curve()
                        .points()
                        .size());
        assertThrows(
                InvalidInputException.class,
                () -> SessionFit.asSet(SolveRequest.forFile(Session.INITIAL), false, Optional.empty()));
    }

    @Test
    void frequenciesAreFittedForTheirModeAndHeatLeavesTheChosenKappa() {
        Session truth = Session.INITIAL
                .with(Input.KAPPA, 1.4)
                .with(Settings.THERMAL, true)
                .with(Settings.MODE, 1);
        Solver solver = SolveRequest.forFile(truth).solver();
        Measurement measured = new Measurement(
                "radii",
                Optional.of(Input.RADIUS),
                Signal.DISPLACEMENT,
                false,
                Stream.of(10e-6, 15e-6, 20e-6)
                        .map(a -> new MeasuredPoint(
                                a,
                                solver.mode(truth.with(Input.RADIUS, a).pocket(), 1)
                                        .frequency(),
                                100))
                        .toList());
        SolveRequest start = SolveRequest.forFile(measured.shownIn(truth).with(Input.SURFACE_TENSION, 0.05));
        SessionFit fit = SessionFit.of(
                start, false, List.of(Input.SURFACE_TENSION), measured.range(), curve -> {}, (poor, share) -> {});
        assertEquals(0.073, fit.session().get(Input.SURFACE_TENSION), 1e-5);
        assertEquals(1.4, fit.session().get(Settings.POCKET).get(Parameter.KAPPA));
        assertEquals("the frequency of mode 1", fit.subject());
        assertTrue(fit.curve().summary().endsWith("3 points, weighted by their errors"));
    }

    @Test
    void aFittedRadiusComesWithTheDepthThatFollowedIt() {
        Measurement example = ExampleSweep.example();
        SolveRequest request = SolveRequest.forFile(example.shownIn(Session.INITIAL));
        SessionFit fit =
                SessionFit.of(request, false, List.of(Input.RADIUS), example.range(), curve -> {}, (poor, share) -> {});
        assertTrue(
                fit.summary()
                        .contains(
                                "Cavity: " + Input.DEPTH.equation(fit.session().get(Input.RADIUS)) + ", λ = 1"),
                fit.summary().toString());
    }
}
