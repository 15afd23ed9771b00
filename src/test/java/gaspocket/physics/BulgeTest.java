package gaspocket.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BulgeTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);

    static List<Reference.Row> modes() throws IOException {
        return Reference.table("bulge");
    }

    static List<Reference.Row> responses() throws IOException {
        return Reference.table("bulge-response");
    }

    static List<Reference.Row> losses() throws IOException {
        return Reference.table("bulge-losses");
    }

    @ParameterizedTest
    @MethodSource
    void modes(Reference.Row row) {
        Mode mode = row.solver().mode(row.pocket(), row.whole("mode"));
        Reference.assertRelative(row.zeta(), Reference.zeta(mode), row.whole("mode") == 0 ? 2e-4 : 1e-3);
        Reference.assertRelative(
                Reference.zeta(mode),
                row.solver()
                        .curve(row.pocket(), row.whole("mode"))
                        .at(row.number("P"))
                        .orElseThrow(),
                1e-3);
    }

    @ParameterizedTest
    @MethodSource
    void responses(Reference.Row row) {
        Shape shape = row.solver().response(row.pocket(), row.number("omega")).shape();
        Reference.assertRelative(row.complex("centre"), shape.elevation(0), 1e-2);
        Reference.assertRelative(row.complex("H"), shape.volumeChange(), 1e-2);
    }

    @ParameterizedTest
    @MethodSource
    void losses(Reference.Row row) {
        Pocket pocket = Pocket.DEFAULT
                .with(Parameter.BULGE, row.number("bulge_deg"))
                .with(Parameter.RADIUS, row.number("radius_m"))
                .with(Parameter.LAMBDA, row.number("lambda"));
        Mode mode = row.solver().withThermal(true).withRadiation(true).mode(pocket, 0);
        Reference.assertRelative(
                new Complex(-row.number("damping_per_s"), 2 * Math.PI * row.number("frequency_hz")),
                Reference.zeta(mode).multiply(pocket.rate()),
                2e-4);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MODIFIED")
    void aTinyBulgeIsTheFlatMeniscus(FlowModel model) {
        Solver solver =
                Solver.of(model).withThermal(true).withRadiation(true).withArray(PitArray.of(2, 3, 60e-6, true));
        for (Pocket flat : List.of(Reference.pocket(1, 0.3), Pocket.DEFAULT, Reference.pocket(2000, 0.001))) {
            for (int n = 0; n < 3; n++) {
                Reference.assertRelative(
                        Reference.zeta(solver.mode(flat, n)),
                        Reference.zeta(solver.mode(flat.with(Parameter.BULGE, 0.01), n)),
                        n == 0 ? 2e-4 : 1e-3);
            }
        }
        Flow flat = Solver.of(model).mode(Pocket.DEFAULT, 0).flow();
        Flow bulged = Solver.of(model)
                .mode(Pocket.DEFAULT.with(Parameter.BULGE, -0.01), 0)
                .flow();
        for (double r : List.of(0.0, 0.5, 1.4)) {
            for (double z : List.of(0.0, 0.05, 0.6)) {
                Reference.assertNear(flat.at(r, z).radial(), bulged.at(r, z).radial(), 0.05);
                Reference.assertNear(flat.at(r, z).axial(), bulged.at(r, z).axial(), 0.05);
                Reference.assertNear(flat.at(r, z).vorticity(), bulged.at(r, z).vorticity(), 0.3);
            }
        }
    }

    @Test
    void aHemisphereHasThePlateausOfItsLegendreSeries() {
        Pocket onAWall = Pocket.DEFAULT.with(Parameter.BULGE, 90).with(Parameter.LAMBDA, 1e4);
        double[] plateaus = IntStream.range(0, 3)
                .mapToDouble(n -> Solver.of(FlowModel.POTENTIAL)
                        .curve(onAWall, n)
                        .plateau()
                        .orElseThrow()
                        .getImaginary())
                .toArray();
        assertArrayEquals(new double[] {5.3517, 11.8178, 19.4604}, plateaus, 2e-3);
        assertTrue(onAWall.get(Parameter.P) > 1e5 && STOKES.mode(onAWall, 0).frequency() > 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-50, 60})
    void theLiquidMovesWithTheCap(double degrees) {
        double angle = Math.toRadians(degrees);
        Mode mode = STOKES.mode(Pocket.DEFAULT.with(Parameter.BULGE, degrees), 0);
        double r = Math.sin(angle / 2) / Math.sin(angle);
        Flow.Point point = mode.flow().at(r, (Math.cos(angle / 2) - Math.cos(angle)) / Math.sin(angle));
        Complex speed = mode.shape().elevation(r).multiply(Reference.zeta(mode));
        Reference.assertRelative(speed.multiply(Math.sin(angle / 2)), point.radial(), 1e-2);
        Reference.assertRelative(speed.multiply(Math.cos(angle / 2)), point.axial(), 1e-2);
    }
}
