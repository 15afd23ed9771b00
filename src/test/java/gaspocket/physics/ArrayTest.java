package gaspocket.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.errors.InvalidInputException;
import gaspocket.solver.array.CollectivePattern;
import gaspocket.solver.array.Lattice;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArrayTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);

    static List<Reference.Row> modes() throws IOException {
        return Reference.table("arrays");
    }

    static List<Reference.Row> responses() throws IOException {
        return Reference.table("array-response");
    }

    private static PitArray array(Reference.Row row) {
        return PitArray.of(
                row.whole("rows"),
                row.whole("columns"),
                row.number("pitch_m"),
                row.cells().get("lattice").equals("hexagonal"));
    }

    @ParameterizedTest
    @MethodSource
    void modes(Reference.Row row) {
        PitArray array = array(row).withPattern(row.whole("pattern"));
        Pocket pocket = Pocket.DEFAULT.with(Parameter.RADIUS, row.number("radius_m"));
        Mode mode = row.solver()
                .withRadiation(row.whole("radiation") == 1)
                .withArray(array)
                .mode(pocket, 0);
        assertEquals(1, array.coupling(pocket) / row.number("g"), 1e-6);
        Reference.assertRelative(
                new Complex(-row.number("damping_per_s"), 2 * Math.PI * row.number("frequency_hz")),
                Reference.zeta(mode).multiply(pocket.rate()),
                1e-5);
    }

    @ParameterizedTest
    @MethodSource
    void responses(Reference.Row row) {
        Shape mean = row.solver()
                .withRadiation(row.whole("radiation") == 1)
                .withArray(array(row))
                .response(Pocket.DEFAULT, row.number("omega"))
                .shape();
        Reference.assertRelative(row.complex("centre"), mean.elevation(0), 1e-3);
        Reference.assertRelative(row.complex("H"), mean.volumeChange(), 1e-3);
    }

    private static RealMatrix inverseDistances(Lattice lattice) {
        RealMatrix matrix = new Array2DRowRealMatrix(lattice.count(), lattice.count());
        for (int j = 0; j < lattice.count(); j++) {
            for (int k = 0; k < lattice.count(); k++) {
                matrix.setEntry(
                        j, k, j == k ? 0 : 1 / Math.hypot(lattice.x(j) - lattice.x(k), lattice.y(j) - lattice.y(k)));
            }
        }
        return matrix;
    }

    @Property(tries = 40, seed = "21")
    void everyPatternIsThatOfTheWholeMatrix(
            @ForAll @IntRange(min = 1, max = 7) int rows,
            @ForAll @IntRange(min = 1, max = 7) int columns,
            @ForAll boolean hexagonal) {
        Lattice lattice = new Lattice(rows, columns, hexagonal);
        RealMatrix matrix = inverseDistances(lattice);
        double[] expected = new EigenDecomposition(matrix).getRealEigenvalues();
        for (int k = 0; k < lattice.count(); k++) {
            CollectivePattern pattern = CollectivePattern.of(lattice, k);
            RealVector v = new ArrayRealVector(IntStream.range(0, lattice.count())
                    .mapToDouble(pattern::amplitude)
                    .toArray());
            assertEquals(expected[k], pattern.eigenvalue(), 1e-9);
            assertEquals(
                    0, matrix.operate(v).subtract(v.mapMultiply(expected[k])).getNorm(), 1e-6);
        }
        assertEquals(
                1
                        / Arrays.stream(matrix.getData())
                                .flatMapToDouble(Arrays::stream)
                                .filter(x -> x > 0)
                                .min()
                                .orElse(Double.POSITIVE_INFINITY),
                lattice.diagonal(),
                1e-9);
    }

    @Property(tries = 30, seed = "22")
    void everyPitObeysItsOwnEquation(
            @ForAll @IntRange(min = 1, max = 24) int rows,
            @ForAll @IntRange(min = 1, max = 24) int columns,
            @ForAll boolean hexagonal,
            @ForAll boolean radiation,
            @ForAll @DoubleRange(min = 0.5, max = 12) double omega) {
        Lattice lattice = new Lattice(rows, columns, hexagonal);
        Solver solver = STOKES.withRadiation(radiation);
        Complex alone = solver.response(Pocket.DEFAULT, omega).shape().volumeChange();
        Response all =
                solver.withArray(PitArray.of(rows, columns, 60e-6, hexagonal)).response(Pocket.DEFAULT, omega);
        Complex pressure = Complex.ONE;
        for (int k = 1; k < lattice.count(); k++) {
            double d = 4 * Math.hypot(lattice.x(k), lattice.y(k));
            Complex delay = new Complex(0, radiation ? -omega * Pocket.DEFAULT.mach() * d : 0).exp();
            pressure = pressure.add(all.shape(k / columns, k % columns)
                    .volumeChange()
                    .multiply(delay)
                    .multiply(-omega * omega / 2 / d));
        }
        Reference.assertRelative(alone.multiply(pressure), all.shape(0, 0).volumeChange(), 2e-3);
    }

    @Property(tries = 40, seed = "23")
    void theLimitsOfAnArrayHold(
            @ForAll FlowModel model,
            @ForAll @IntRange(min = 1, max = 9) int rows,
            @ForAll @IntRange(min = 2, max = 9) int columns,
            @ForAll @DoubleRange(min = 0, max = 900) double p,
            @ForAll boolean losses) {
        Pocket pocket = Reference.pocket(p, 0.01);
        Solver solver = Solver.of(model).withThermal(losses);
        Complex alone = Reference.zeta(solver.withRadiation(losses).mode(pocket, 0));
        assertEquals(
                alone,
                Reference.zeta(solver.withRadiation(losses)
                        .withArray(PitArray.of(1, 1, 60e-6, false))
                        .mode(pocket, 0)));
        Reference.assertRelative(
                Reference.zeta(solver.mode(pocket, 0)),
                Reference.zeta(
                        solver.withArray(PitArray.of(rows, columns, 10, false)).mode(pocket, 0)),
                1e-4);
        Solver upright = solver.withRadiation(losses)
                .withArray(PitArray.of(rows, columns, 60e-6, false).withPattern(1));
        Solver turned = solver.withRadiation(losses)
                .withArray(PitArray.of(columns, rows, 60e-6, false).withPattern(1));
        Reference.assertRelative(Reference.zeta(upright.mode(pocket, 0)), Reference.zeta(turned.mode(pocket, 0)), 1e-8);
        Reference.assertRelative(
                solver.curve(pocket, 0).plateau().orElseThrow(),
                upright.curve(pocket, 0).plateau().orElseThrow(),
                1e-7);
    }

    @Test
    void closePitsAndLargeArraysAreWarnedOfOrRefused() {
        assertEquals(
                List.of(),
                STOKES.withArray(PitArray.of(3, 3, 45e-6, false))
                        .mode(Pocket.DEFAULT, 0)
                        .warnings());
        assertTrue(STOKES.withArray(PitArray.of(3, 3, 33e-6, false))
                .mode(Pocket.DEFAULT, 0)
                .warnings()
                .get(0)
                .contains("under 3 radii"));
        assertThrows(
                InvalidInputException.class,
                () -> STOKES.withArray(PitArray.of(3, 3, 32e-6, false)).mode(Pocket.DEFAULT, 0));
        Solver wide = STOKES.withArray(PitArray.of(1, 2, 0.02, false));
        assertTrue(wide.mode(Pocket.DEFAULT, 0).warnings().get(0).contains("quarter of a wavelength"));
        assertThrows(InvalidInputException.class, () -> wide.withRadiation(true).mode(Pocket.DEFAULT, 0));
        assertEquals(
                List.of(), wide.withRadiation(true).response(Pocket.DEFAULT, 5).warnings(1));
    }
}
