package gaspocket.study.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.FlowModel;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Signal;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Measurements of pits that do conduct heat, fitted without it. */
class FitLossesTest {
    private static final Solver TRUTH = Solver.of(FlowModel.STOKES).withThermal(true);

    private static Session measured(Optional<Input> against, DoubleStream xs, DoubleUnaryOperator y) {
        List<MeasuredPoint> points =
                xs.mapToObj(x -> new MeasuredPoint(x, y.applyAsDouble(x), 0)).toList();
        return Session.INITIAL.with(
                Settings.MEASUREMENT, new Measurement("bench", against, Signal.DISPLACEMENT, false, points));
    }

    private static Session sweep(double from, double to) {
        return measured(
                Optional.empty(),
                DoubleStream.iterate(from, hertz -> hertz <= to, hertz -> hertz + (to - from) / 20),
                hertz -> TRUTH.responseAtHertz(Pocket.DEFAULT, hertz)
                        .shape()
                        .elevation(0)
                        .abs());
    }

    private static SessionFit fit(Session session, Input... varied) {
        return SessionFit.of(
                SolveRequest.forFile(session),
                false,
                List.of(varied),
                session.get(Settings.MEASUREMENT).range(),
                curve -> {},
                (poor, share) -> {});
    }

    private static Optional<OmittedLosses> omitted(Session session, Input... varied) {
        return FitLosses.of(SolveRequest.forFile(session), fit(session, varied));
    }

    @Test
    void aViscosityThatHasTakenUpTheHeatIsFlaggedAndTheOfferMendsIt() {
        Session session = sweep(80e3, 150e3);
        assertTrue(fit(session, Input.VISCOSITY, Input.DEPTH).session().get(Input.VISCOSITY) > 2e-3);
        Session again = omitted(session, Input.VISCOSITY, Input.DEPTH)
                .orElseThrow()
                .remedy()
                .orElseThrow()
                .applyTo(session);
        assertEquals(
                1.002e-3, fit(again, Input.VISCOSITY, Input.DEPTH).session().get(Input.VISCOSITY), 1e-6);
        assertEquals(Optional.empty(), omitted(again, Input.VISCOSITY, Input.DEPTH));
    }

    @Test
    void aSweepWithNoPeakIsJudgedAtItsHighestPoint() {
        assertEquals(Optional.empty(), omitted(sweep(5e3, 25e3)));
        assertTrue(omitted(sweep(92e3, 112e3)).orElseThrow().reason().sentence().contains("the amplitude at 112 kHz"));
    }

    @Test
    void ofMeasuredFrequenciesOnlyTheFrequencyCounts() {
        Session session = measured(
                Optional.of(Input.RADIUS),
                DoubleStream.of(8e-6, 12e-6, 15e-6),
                radius -> TRUTH.mode(Pocket.DEFAULT.with(Parameter.RADIUS, radius), 0)
                        .frequency());
        assertEquals(Optional.empty(), omitted(session, Input.SURFACE_TENSION));
        String sentence = omitted(session.with(Input.KAPPA, 1.4), Input.DEPTH)
                .orElseThrow()
                .reason()
                .sentence();
        assertTrue(sentence.contains("lower mode 0's frequency") && !sentence.contains("Q"), sentence);
    }
}
