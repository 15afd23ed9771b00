package gaspocket.solver.bulge;

import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.Reference;
import gaspocket.errors.NotConvergedException;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.solver.Limits;
import gaspocket.solver.equation.LiquidOperator;
import gaspocket.solver.equation.ViscousModel;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped table against solutions made afresh, and against the flat wall, which another method solves exactly. */
class CapTableTest {
    @ParameterizedTest
    @CsvSource({
        "NO_SLIP, -63, 40, 1.57",
        "NO_SLIP, 21, 9, 2.3",
        "SLIPPING_MENISCUS, 84, 3e4, 1.58",
        "SLIPPING_MENISCUS, -38, 0.5, 1"
    })
    void anEntryBetweenTheTabulatedAnglesIsWhatAFinerGridGives(
            ViscousModel model, double degrees, double size, double argument) {
        Complex s = ComplexUtils.polar2Complex(size, argument);
        SymmetricMatrix fresh = new CapLiquid(
                        new StreamFunctions.Grid(8, 5, 1.3, 1.5, 1e-5, 1e-4, 0.15, 18, 8),
                        Math.toRadians(degrees),
                        model)
                .viscous(s)
                .schur();
        SymmetricMatrix shipped = new SymmetricMatrix(8);
        LiquidOperator liquid = new BulgedMeniscus(degrees, 8).liquid(model, 1);
        liquid.addInstantaneous(s, shipped, new SymmetricMatrix(8));
        liquid.addMemory(s, shipped);
        for (int n = 0; n < 4; n++) {
            int at = SymmetricMatrix.index(n, n);
            Reference.assertRelative(
                    new Complex(fresh.re[at], fresh.im[at]).multiply(s),
                    new Complex(shipped.re[at], shipped.im[at]),
                    1e-4);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "STOKES, 20, 3e-4",
        "STOKES, 9000, 0.03",
        "STOKES, 40000, 0.3",
        "CLEAN, 5, 0.1",
        "CLEAN, 3000, 0.003",
        "POTENTIAL, 1e4, 0"
    })
    void withNoBulgeToSpeakOfEveryModeUpToTheLimitsIsTheFlatOne(FlowModel model, double p, double oh) {
        Solver solver = Solver.of(model).withModes(Limits.MAX_MODES);
        Pocket flat = Reference.pocket(p, oh);
        for (Mode mode : solver.modes(flat.with(Parameter.BULGE, 1e-6))) {
            if (!mode.isOverdamped()) {
                Reference.assertRelative(Reference.zeta(solver.mode(flat, mode.number())), Reference.zeta(mode), 1e-3);
            }
        }
    }

    @Test
    void whatTheGridCannotResolveIsRefused() {
        Solver stokes = Solver.of(FlowModel.STOKES);
        assertThrows(NotConvergedException.class, () -> stokes.response(Pocket.DEFAULT.with(Parameter.BULGE, 30), 300));
        assertThrows(
                NotConvergedException.class,
                () -> stokes.mode(Reference.pocket(20, 1e-7).with(Parameter.BULGE, 30), 0));
    }
}
