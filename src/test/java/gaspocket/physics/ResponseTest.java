package gaspocket.physics;

import static gaspocket.Reference.assertRelative;
import static gaspocket.Reference.pocket;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.rules.Input;
import gaspocket.study.result.ResponseCurve;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResponseTest {
    @ParameterizedTest
    @EnumSource
    void aSlowDriveGivesTheStaticParabola(FlowModel model) {
        for (double omega : List.of(0.0, 1e-200, 1e-7)) {
            Shape shape = Solver.of(model)
                    .withThermal(true)
                    .withRadiation(true)
                    .response(pocket(20.5, 0.3), omega)
                    .shape();
            assertRelative(new Complex(-2 / 28.5), shape.elevation(0), 1e-6);
            assertRelative(new Complex(-1.5 / 28.5), shape.elevation(0.5), 1e-6);
            assertRelative(new Complex(-1 / 28.5), shape.volumeChange(), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MODIFIED", "STOKES", "CLEAN"})
    void aSharpPeakIsAtHalfPowerBetaAway(FlowModel model) {
        Solver solver = Solver.of(model);
        Pocket pocket = pocket(20.5, 1e-4);
        Mode mode = solver.mode(pocket, 0);
        DoubleUnaryOperator power = omega ->
                Math.pow(solver.response(pocket, omega).shape().elevation(0).abs(), 2);
        for (int side : List.of(-1, 1)) {
            assertEquals(
                    0.5,
                    power.applyAsDouble(mode.omega() + side * mode.beta()) / power.applyAsDouble(mode.omega()),
                    5e-3);
        }
    }

    @Test
    void anUndampedResonanceIsExplained() {
        Solver solver = Solver.of(FlowModel.POTENTIAL);
        for (Mode mode : solver.modes(Pocket.DEFAULT)) {
            assertTrue(assertThrows(InvalidInputException.class, () -> solver.response(Pocket.DEFAULT, mode.omega()))
                    .getMessage()
                    .contains("without bound"));
            assertTrue(solver.response(Pocket.DEFAULT, mode.omega() * (1 + 1e-6))
                            .shape()
                            .elevation(0)
                            .abs()
                    > 100);
        }
    }

    @Test
    void theVolumeStandsStillOnAPlateauFrequency() {
        Solver solver = Solver.of(FlowModel.POTENTIAL);
        double plateau = solver.curve(Pocket.DEFAULT, 0).plateau().orElseThrow().getImaginary();
        Shape shape = solver.response(Pocket.DEFAULT, plateau).shape();
        assertTrue(shape.volumeChange().abs() < 1e-9 * shape.elevation(0).abs());
    }

    @Test
    void narrowPeaksAreResolvedAndALargePitIsLoudestAboveMode0() {
        Session large = Session.INITIAL.with(Input.RADIUS, 5e-4).with(Input.OH, 1e-6);
        ResponseCurve curve =
                ResponseResult.solve(SolveRequest.forScreen(large)).curve();
        assertEquals(2, curve.loudest().orThrow().number());
        Mode first = curve.resonances().ringing().get(0);
        assertTrue(Arrays.stream(curve.omegas())
                        .filter(omega -> Math.abs(omega - first.omega()) <= 1.01 * first.beta())
                        .count()
                >= 7);
        assertEquals(
                0,
                ResponseResult.solve(SolveRequest.forScreen(Session.INITIAL))
                        .curve()
                        .loudest()
                        .orThrow()
                        .number());
    }

    @Test
    void lossSharesMatchWhatEachLossAddsToAWeakDamping() {
        Solver viscous = Solver.of(FlowModel.STOKES);
        Mode all = viscous.withThermal(true).withRadiation(true).mode(Pocket.DEFAULT, 0);
        Losses losses = all.losses();
        assertEquals(1, losses.viscous() + losses.thermal() + losses.radiation(), 1e-12);
        assertEquals(viscous.mode(Pocket.DEFAULT, 0).beta() / all.beta(), losses.viscous(), 0.02);
        assertEquals(
                1 - viscous.withThermal(true).mode(Pocket.DEFAULT, 0).beta() / all.beta(), losses.radiation(), 0.005);
        assertEquals(
                new Losses(0, 0, 0),
                Solver.of(FlowModel.POTENTIAL).mode(Pocket.DEFAULT, 0).losses());
    }

    @ParameterizedTest
    @CsvSource({"1, 500", "10, 500", "100, 10", "100, 200"})
    void aVeryViscousPocketConvergesFarAboveItsCorner(double oh, double omega) {
        Shape shape =
                Solver.of(FlowModel.CLEAN).response(pocket(20.5, oh), omega).shape();
        // With viscosity alone the meniscus is an ellipse, as for flow through an orifice: η(0) = i/(π Oh ω).
        double viscousOnly = 1 / (Math.PI * oh * omega);
        assertTrue(shape.elevation(0).abs() < 1.001 * viscousOnly);
        if (omega < oh) {
            assertEquals(viscousOnly, shape.elevation(0).getImaginary(), 0.06 * viscousOnly);
        }
    }
}
