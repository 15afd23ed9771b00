package gaspocket.physics;

import static gaspocket.Reference.assertNear;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.errors.InvalidInputException;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlowTest {
    private static final double STEP = 1e-4;

    private static Mode mode(FlowModel model) {
        return Solver.of(model).mode(Reference.pocket(150, 0.05), 1);
    }

    @ParameterizedTest
    @EnumSource
    void theFlowIsDivergenceFreeAndItsCurlIsTheVorticity(FlowModel model) {
        Flow flow = mode(model).flow();
        for (double r : List.of(0.3, 0.95, 1.4)) {
            for (double z : List.of(0.04, 0.5)) {
                List<List<Flow.Point>> grid = flow.grid(List.of(r - STEP, r, r + STEP), List.of(z - STEP, z, z + STEP));
                Flow.Point here = grid.get(1).get(1);
                Function<Function<Flow.Point, Complex>, Complex> byR =
                        part -> part.apply(grid.get(1).get(2))
                                .subtract(part.apply(grid.get(1).get(0)))
                                .divide(2 * STEP);
                Function<Function<Flow.Point, Complex>, Complex> byZ =
                        part -> part.apply(grid.get(2).get(1))
                                .subtract(part.apply(grid.get(0).get(1)))
                                .divide(2 * STEP);
                assertNear(
                        Complex.ZERO,
                        byR.apply(Flow.Point::radial)
                                .add(here.radial().divide(r))
                                .add(byZ.apply(Flow.Point::axial)),
                        1e-3);
                assertNear(
                        here.vorticity(), byZ.apply(Flow.Point::radial).subtract(byR.apply(Flow.Point::axial)), 1e-3);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLiquidFollowsTheMeniscusAndDoesNotEnterTheWall(FlowModel model) {
        Mode mode = mode(model);
        for (double r : List.of(0.0, 0.4, 0.85, 1.15, 2.0)) {
            assertNear(
                    mode.shape().elevation(r).multiply(Reference.zeta(mode)),
                    mode.flow().at(r, 0).axial(),
                    1e-4 * mode.omega());
        }
    }

    @Test
    void stokesFlowSticksEverywhereAndCleanFlowOnlyToTheWall() {
        Mode clean = mode(FlowModel.CLEAN);
        Flow stokes = mode(FlowModel.STOKES).flow();
        for (double r : List.of(0.3, 0.7)) {
            assertNear(Complex.ZERO, stokes.at(r, 0).radial(), 1e-8);
            assertNear(Complex.ZERO, clean.flow().at(1 + r, 0).radial(), 1e-4);
            assertTrue(clean.flow().at(r, 0).radial().abs() > 0.1);
            // No shear means ∂u_r/∂z = −∂u_z/∂r, so the vorticity is −2ζη′.
            Complex slope = clean.shape()
                    .elevation(r + STEP)
                    .subtract(clean.shape().elevation(r - STEP))
                    .divide(2 * STEP);
            Reference.assertRelative(
                    slope.multiply(Reference.zeta(clean)).multiply(-2),
                    clean.flow().at(r, 0).vorticity(),
                    1e-2);
        }
    }

    @Test
    void onlyAxisymmetricModesHaveAFlow() {
        assertThrows(
                InvalidInputException.class,
                () -> Solver.of(FlowModel.STOKES)
                        .withAzimuthal(1)
                        .mode(Pocket.DEFAULT, 0)
                        .flow());
    }
}
