package gaspocket.physics;

import static gaspocket.Reference.assertNear;
import static gaspocket.Reference.assertRelative;
import static gaspocket.Reference.pocket;
import static gaspocket.Reference.zeta;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import gaspocket.errors.UserFacingException;
import gaspocket.solver.equation.HeatConduction;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);

    @ParameterizedTest
    @CsvSource({
        "STOKES, 0, 0.24",
        "STOKES, 1, 0.087",
        "STOKES, 2, 0.043",
        "CLEAN, 0, 0.18",
        "CLEAN, 1, 0.064",
        "CLEAN, 2, 0.035",
        "MODIFIED, 0, 0.102",
        "MODIFIED, 1, 0.045",
        "MODIFIED, 2, 0.027"
    })
    void thePlateauIsLostAtTheCriticalOh(FlowModel model, int number, double critical) {
        assertTrue(Solver.of(model)
                .curve(pocket(1, 0.95 * critical), number)
                .plateau()
                .isPresent());
        assertTrue(Solver.of(model)
                .curve(pocket(1, 1.05 * critical), number)
                .plateau()
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"0, 41.28", "1, 255.7", "2, 789.5"})
    void theExtraNodeIsBornAtTheRim(int number, double p) {
        Solver solver = Solver.of(FlowModel.POTENTIAL);
        assertEquals(
                number,
                new SampledShape(solver.mode(pocket(0.999 * p, 0), number).shape(), 0, Cap.FLAT)
                        .nodes()
                        .size());
        assertEquals(
                number + 1,
                new SampledShape(solver.mode(pocket(1.001 * p, 0), number).shape(), 0, Cap.FLAT)
                        .nodes()
                        .size());
    }

    @Test
    void anOverdampedModeHasNoNumbers() {
        List<Mode> modes = STOKES.modes(pocket(20.5, 1));
        assertEquals(
                List.of(false, true, true),
                modes.stream().map(Mode::isOverdamped).toList());
        assertThrows(IllegalStateException.class, () -> modes.get(1).omega());
    }

    @Test
    void limitsAreNamed() {
        assertEquals(
                "Oh must be at most 0.5 for the modes of the Modified model, not 0.6.",
                assertThrows(
                                InvalidInputException.class,
                                () -> Solver.of(FlowModel.MODIFIED).modes(pocket(1, 0.6)))
                        .getMessage());
        assertThrows(InvalidInputException.class, () -> STOKES.modes(pocket(1, 1.01)));
        assertThrows(InvalidInputException.class, () -> STOKES.modes(Pocket.DEFAULT.with(Parameter.PRESSURE, 1e9)));
        assertThrows(InvalidInputException.class, () -> STOKES.withModes(9));
        assertThrows(InvalidInputException.class, () -> STOKES.withAzimuthal(7));
        assertThrows(InvalidInputException.class, () -> STOKES.withTerms(2).modes(Pocket.DEFAULT));
    }

    @Test
    void stretchedPhysicsIsAnsweredWithAWarning() {
        assertEquals(List.of(), STOKES.mode(Pocket.DEFAULT, 2).warnings());
        assertWarns("Bond", Pocket.DEFAULT.with(Parameter.RADIUS, 2e-3));
        assertWarns("vapour", Pocket.DEFAULT.with(Parameter.PRESSURE, 3e3));
        assertWarns("ωa/c", pocket(1e5, 0.3));
    }

    private static void assertWarns(String word, Pocket pocket) {
        assertTrue(STOKES.mode(pocket, 0).warnings().stream().anyMatch(warning -> warning.contains(word)));
    }

    @ParameterizedTest
    @EnumSource(names = {"POTENTIAL", "MODIFIED", "STOKES"})
    void thePapersMethodConvergesToTheDefault(FlowModel model) {
        for (Pocket pocket : List.of(Pocket.DEFAULT, pocket(5000, 0.0303))) {
            for (Mode exact : Solver.of(model).modes(pocket)) {
                double last = 1;
                for (int terms : List.of(8, 25, 100)) {
                    Mode series = Solver.of(model)
                            .withMethod(Method.BESSEL)
                            .withTerms(terms)
                            .mode(pocket, exact.number());
                    double error = zeta(series).subtract(zeta(exact)).abs()
                            / zeta(exact).abs();
                    assertTrue(error < last / 4, error + " after " + last);
                    last = error;
                }
                assertTrue(last < (pocket.equals(Pocket.DEFAULT) ? 1e-6 : 1e-4), "" + last);
            }
        }
    }

    @Test
    void thePapersIterationSaysWhenItFails() {
        Solver paper = STOKES.withMethod(Method.BESSEL);
        UserFacingException refusal =
                assertThrows(NotConvergedException.class, () -> paper.mode(pocket(88, 0.2444), 1));
        assertTrue(refusal.getMessage().contains("does not converge for mode 1"));
    }

    @Test
    void heatConductionMatchesItsCheckValueAndItsLimits() {
        HeatConduction heat = new HeatConduction(1.4, 0.5, 1);
        Complex y = new Complex(-1, 30);
        assertNear(new Complex(1.2044450, 0.1173446), heat.at(y).value(), 1e-7);
        assertNear(Complex.ONE, heat.at(new Complex(0, 1e-9)).value(), 1e-9);
        assertNear(new Complex(1.4), heat.at(new Complex(0, 1e14)).value(), 1e-6);
        Complex difference = heat.at(y.multiply(1 + 1e-5))
                .value()
                .subtract(heat.at(y.multiply(1 - 1e-5)).value());
        assertRelative(difference.divide(2e-5), heat.at(y).logSlope(), 1e-6);
    }

    @Test
    void nonAxisymmetricModesIgnoreTheGas() {
        Solver solver = STOKES.withAzimuthal(2).withThermal(true).withRadiation(true);
        Mode soft = solver.mode(pocket(0, 0.03), 1);
        assertRelative(zeta(soft), zeta(solver.mode(pocket(1e5, 0.03), 1)), 1e-12);
        double largest = IntStream.range(0, 1000)
                .mapToDouble(i -> soft.shape().elevation(i / 1000.0).abs())
                .max()
                .orElseThrow();
        assertEquals(1, largest, 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"MODIFIED, 1, 0.044955559413", "STOKES, 0, 0.244369279080", "CLEAN, 1, 0.063127378136"})
    void twoModesThatAlmostTouchStayApart(FlowModel model, int number, double critical) {
        for (int i = -100; i <= 100; i++) {
            List<Mode> modes = Solver.of(model).modes(pocket(5000, critical * (1 + Math.pow(i / 1e3, 9) * 10)));
            assertTrue(
                    Math.abs(modes.get(number).omega() - modes.get(number + 1).omega()) > 30);
        }
    }
}
