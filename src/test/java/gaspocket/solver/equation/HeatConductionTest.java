package gaspocket.solver.equation;

import gaspocket.Reference;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeatConductionTest {
    private static final HeatConduction SPHERE = new HeatConduction(1.4, HeatConduction.SPHERE, 1);

    @Test
    void aSphereGoesFromIsothermalToAdiabatic() {
        Reference.assertNear(Complex.ONE, SPHERE.at(new Complex(0, 1e-9)).value(), 1e-9);
        Reference.assertNear(new Complex(1.4), SPHERE.at(new Complex(0, 1e14)).value(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.01, 2, 500})
    void aSpheresSlopeIsThatOfItsValueOnBothSidesOfTheSeries(double size) {
        Complex y = new Complex(-0.28, 0.96).multiply(size);
        Complex change = SPHERE.at(y.multiply(Math.exp(1e-3)))
                .value()
                .subtract(SPHERE.at(y.multiply(Math.exp(-1e-3))).value());
        Reference.assertRelative(change.divide(2e-3), SPHERE.at(y).logSlope(), 1e-5);
    }
}
