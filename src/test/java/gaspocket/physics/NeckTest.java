package gaspocket.physics;

import static gaspocket.Reference.assertRelative;
import static gaspocket.Reference.zeta;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.numerics.Quadrature;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.study.session.PocketPreset;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeckTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);

    private static Pocket necked(double ratio) {
        return Pocket.DEFAULT.with(Parameter.NECK_RATIO, ratio);
    }

    @ParameterizedTest
    @EnumSource(
            value = FlowModel.class,
            names = {"POTENTIAL", "STOKES", "CLEAN"})
    void theShortestNeckIsNearlyNone(FlowModel model) {
        assertRelative(
                zeta(Solver.of(model).mode(Pocket.DEFAULT, 0)),
                zeta(Solver.of(model).mode(necked(0.01), 0)),
                4e-3);
    }

    @Test
    void aLongNeckIsAPlug() {
        double omega = Solver.of(FlowModel.POTENTIAL)
                .mode(necked(100).with(Parameter.P, 5), 0)
                .omega();
        assertEquals((8 + 5) / 101.0, omega * omega, 2e-4);
    }

    @Test
    void theFrequencyIsSmoothWhereTheTableEndsAndTheTubeTakesOver() {
        double[] omegas = DoubleStream.of(3.98, 3.99, 4, 4.01, 4.02)
                .map(ratio -> STOKES.mode(necked(ratio), 0).omega())
                .toArray();
        assertEquals(1, (omegas[1] - omegas[0]) / (omegas[4] - omegas[3]), 0.02);
    }

    @Test
    void theNeckKeepsItsProportion() {
        assertEquals(
                16e-6,
                Pocket.DEFAULT
                        .with(Parameter.NECK, 8e-6)
                        .with(Parameter.RADIUS, 30e-6)
                        .get(Parameter.NECK),
                1e-18);
    }

    @Test
    void theFlowInALongNeckCarriesWhatTheMeniscusSweeps() {
        Mode mode = STOKES.mode(necked(5), 0);
        Flow flow = mode.flow();
        Complex flux = Complex.ZERO;
        for (Quadrature.Node node : new Quadrature().cover(0, 1, 6, r -> 0.1).nodes()) {
            flux = flux.add(flow.at(node.x(), -2.5).axial().multiply(2 * node.x() * node.weight()));
        }
        assertRelative(zeta(mode).multiply(mode.shape().volumeChange()), flux, 1e-3);
        assertTrue(flow.at(1.2, -2.5).axial().isNaN());
    }

    @Test
    void aDesignAndAFitFindTheNeck() {
        Pocket robot = PocketPreset.MICROROBOT.pocket();
        assertEquals(335e3, STOKES.mode(robot, 0).frequency(), 1e3);
        assertEquals(300e3, STOKES.design(robot, Parameter.NECK, 0, 300e3).frequency(), 1);

        Pocket truth = Pocket.DEFAULT.with(Parameter.NECK, 20e-6).with(Parameter.VOLUME, 2e-14);
        List<MeasuredPoint> points = IntStream.range(0, 40)
                .mapToDouble(i -> 3e4 * Math.pow(1.06, i))
                .mapToObj(hertz -> new MeasuredPoint(
                        hertz,
                        STOKES.responseAtHertz(truth, hertz)
                                .shape()
                                .elevation(0)
                                .abs(),
                        0))
                .toList();
        FitResult fit = Fit.ofSweep(points, Signal.DISPLACEMENT)
                .varying(Parameter.NECK, Parameter.VOLUME)
                .solve(STOKES, Pocket.DEFAULT);
        assertEquals(20e-6, fit.estimate(Parameter.NECK).value(), 1e-8);
        assertEquals(2e-14, fit.estimate(Parameter.VOLUME).value(), 1e-17);
    }

    @Test
    void aNeckLeavesTheSpheresHeatConductionAsItIs() {
        Pocket flush = Pocket.DEFAULT.with(Parameter.LAMBDA, 0.1).with(Cavity.SPHERE);
        Mode mode = STOKES.withThermal(true).mode(flush.with(Parameter.NECK_RATIO, 1), 0);
        Eigenproblem withoutNeck = STOKES.withThermal(true).mode(flush, 0).problem();
        assertEquals(
                withoutNeck.polytropicIndex(zeta(mode), flush.gasStiffness()).value(), mode.polytropicIndex());
    }

    @Test
    void noModeIsDoubledWhereThePlugHardlyCouplesToTheNextMode() {
        for (double degrees = 48; degrees <= 56; degrees += 0.25) {
            Pocket pocket = necked(1.139)
                    .with(Parameter.BULGE, degrees)
                    .with(Parameter.LAMBDA, 0.126)
                    .with(Parameter.P, 115);
            List<Mode> modes = Solver.of(FlowModel.POTENTIAL).modes(pocket);
            assertTrue(
                    modes.get(0).omega() < modes.get(1).omega()
                            && modes.get(1).omega() < modes.get(2).omega(),
                    pocket.toString());
        }
    }
}
