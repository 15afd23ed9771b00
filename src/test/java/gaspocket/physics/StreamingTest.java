package gaspocket.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class StreamingTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);

    @TestFactory
    Stream<DynamicTest> theReferenceJetsVorticesAndPoints() throws IOException {
        List<Reference.Row> points = Reference.table("streaming-points");
        List<String> keys = List.of("model", "bulge_deg", "neck_over_radius", "P", "Oh", "omega");
        return Reference.table("streaming").stream()
                .map(row -> DynamicTest.dynamicTest(row.toString(), () -> {
                    Streaming streaming = row.solver().streaming(row.pocket(), row.number("omega"));
                    Streaming.Vortex vortex = streaming.vortex();
                    assertEquals(1, streaming.jet() / row.number("jet"), 0.03);
                    assertEquals(1, vortex.circulation() / row.number("circulation"), 0.03);
                    assertArrayEquals(
                            new double[] {row.number("jet_z"), row.number("vortex_r"), row.number("vortex_z")},
                            new double[] {streaming.jetHeight(), vortex.r(), vortex.z()},
                            0.1);
                    List<Reference.Row> own = points.stream()
                            .filter(point -> keys.stream()
                                    .allMatch(key -> point.cells()
                                            .get(key)
                                            .equals(row.cells().get(key))))
                            .toList();
                    assertEquals(4, own.size());
                    for (Reference.Row point : own) {
                        Streaming.Velocity velocity = streaming.velocity(point.number("r"), point.number("z"));
                        assertEquals(
                                0,
                                Math.hypot(
                                        velocity.radial() - point.number("u_r"),
                                        velocity.axial() - point.number("u_z")),
                                0.03 * Math.abs(row.number("jet")));
                    }
                }));
    }

    @Test
    void theFlowGoesAsTheSquareOfThePressure() {
        Streaming streaming = STOKES.streaming(Pocket.DEFAULT, 5);
        assertEquals(9, streaming.speedScale(300) / streaming.speedScale(100), 1e-12);
        assertEquals(
                streaming.jet() * streaming.speedScale(100) * 15e-6 * 1000 / 1.002e-3, streaming.reynolds(100), 1e-12);
    }

    @Test
    void theGasAndItsLossesOnlyScaleThePatternByTheVolumeSquared() {
        Streaming soft = STOKES.streaming(Pocket.DEFAULT, 5);
        Streaming stiff =
                STOKES.withThermal(true).withRadiation(true).streaming(Pocket.DEFAULT.with(Parameter.P, 700), 5);
        double factor = Math.pow(
                stiff.response().shape().volumeChange().abs()
                        / soft.response().shape().volumeChange().abs(),
                2);
        assertEquals(factor, stiff.jet() / soft.jet(), 1e-5 * factor);
        assertEquals(
                factor,
                stiff.velocity(1.4, 0.3).radial() / soft.velocity(1.4, 0.3).radial(),
                1e-5 * factor);
    }

    @Test
    void aWarningNamesAPressureAtWhichThereIsNone() {
        Streaming streaming = STOKES.streaming(Pocket.DEFAULT, 5);
        double limit = streaming.greatestSoundPressure();
        assertEquals(List.of(), streaming.warnings(0.99 * limit));
        assertTrue(streaming.warnings(1.01 * limit).get(0).contains("holds up to a sound pressure of"));
    }

    @Test
    void aLargePitInWaterIsResolvedAtItsLoudestMode() {
        Pocket large = Pocket.DEFAULT.with(Parameter.RADIUS, 500e-6);
        assertTrue(STOKES.streaming(large, STOKES.loudest(large).orElseThrow().omega())
                        .jet()
                != 0);
    }
}
