package gaspocket.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GasShareTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 20, 80, 700, 3e4})
    void inPotentialFlowItIsTheSlopeOfTheFrequencySquared(double p) {
        Solver solver = Solver.of(FlowModel.POTENTIAL);
        for (int n = 0; n < 3; n++) {
            double above = solver.mode(Pocket.DEFAULT.with(Parameter.P, p * Math.exp(1e-3)), n)
                    .omega();
            double below = solver.mode(Pocket.DEFAULT.with(Parameter.P, p * Math.exp(-1e-3)), n)
                    .omega();
            assertEquals(
                    Math.log(above / below) / 1e-3,
                    solver.mode(Pocket.DEFAULT.with(Parameter.P, p), n).gasShare(),
                    2e-6);
        }
    }

    @Test
    void aCurveGivesTheModesShareWithABulgeAndHeat() {
        Solver solver = Solver.of(FlowModel.CLEAN).withThermal(true);
        Pocket pocket = Pocket.DEFAULT.with(Parameter.BULGE, 40);
        assertEquals(
                solver.mode(pocket, 0).gasShare(),
                solver.curve(pocket, 0).gasShare(pocket.get(Parameter.P)).orElseThrow(),
                1e-4);
    }

    @Test
    void aModeWithNodalDiametersLeavesTheGasAlone() {
        assertEquals(
                0,
                Solver.of(FlowModel.STOKES)
                        .withAzimuthal(1)
                        .mode(Pocket.DEFAULT, 0)
                        .gasShare());
    }
}
