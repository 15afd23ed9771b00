package gaspocket.solver.neck;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.Reference;
import gaspocket.numerics.BorderedBandMatrix;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.spline.Grid;
import gaspocket.solver.spline.NeckMap;
import gaspocket.solver.spline.SplineLiquid;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table against a direct solve, between its points and beyond its longest neck. */
class NeckTableTest {
    @ParameterizedTest
    @CsvSource({"-57, 0.013", "-33, 0.6", "8, 0.07", "52, 2.2", "20, 30"})
    void theTableIsTheDirectSolve(double degrees, double length) {
        NeckedMeniscus neck = new NeckedMeniscus(degrees, length, 24);
        SplineLiquid liquid = new SplineLiquid(new NeckMap(neck.angle(), length, Grid.FINE, true), 24);
        for (Complex s : List.of(new Complex(0, 0.3), new Complex(-20, 30), new Complex(0, 170), new Complex(0, 4e4))) {
            BorderedBandMatrix.Condensed direct = liquid.condense(s, 1);
            for (ViscousModel model : List.of(ViscousModel.NO_SLIP, ViscousModel.SLIPPING_MENISCUS)) {
                // At Oh = 1 the liquid's part of T is s times the condensed matrix.
                SymmetricMatrix tabulated = new SymmetricMatrix(24);
                neck.liquid(model, 1).addInstantaneous(s, tabulated, new SymmetricMatrix(24));
                neck.liquid(model, 1).addMemory(s, tabulated);
                SymmetricMatrix exact = direct.schur(liquid.space().free(model));
                for (int n = 0; n < 4; n++) {
                    int at = SymmetricMatrix.index(n, n);
                    Reference.assertRelative(
                            new Complex(exact.re[at], exact.im[at]).multiply(s),
                            new Complex(tabulated.re[at], tabulated.im[at]),
                            1e-3);
                }
            }
        }
    }

    @Test
    void aSlowFlowInTheTubeIsPoiseuilles() {
        assertEquals(8.0 / 32, NeckTableWriter.tube(new Complex(1e-9)).re[0], 1e-8);
    }
}
