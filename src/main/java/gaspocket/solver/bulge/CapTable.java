package gaspocket.solver.bulge;

import gaspocket.numerics.ChebyshevPoints;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.Limits;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The liquid over a cap, tabulated at Chebyshev points in θ. For each there is the inviscid M, and for each viscous model the
 * matrices Cⱼ of
 *
 * <pre>sM + D, condensed = sM + Σ Cⱼ fⱼ(s)</pre>
 *
 * where the fⱼ are the same for every angle: 1, √(s + 1000), and s/(s + λ) for a fixed list of λ. tools/bulge-table makes
 * the table, and a file of it is read only when its model is first used.
 */
final class CapTable {
    static final int TERMS = 24;
    static final int ENTRIES = SymmetricMatrix.index(TERMS, 0);
    static final int ANGLES = 12;
    private static final ChebyshevPoints DEGREES = new ChebyshevPoints(Limits.MIN_BULGE, Limits.MAX_BULGE, ANGLES);

    /** The fit holds up to this |s|. Beyond it the boundary layer is too thin for the grid. */
    static final double MAX_S = 1e6;

    /** From 0.02 to beyond {@link #MAX_S}. They are closest where a heavily damped root comes near the negative axis. */
    private static final double[] POLES = DoubleStream.iterate(
                    0.02, pole -> pole < 2 * MAX_S, pole -> pole * Math.exp(pole > 0.4 && pole < 100 ? 0.25 : 0.55))
            .toArray();

    static final int FUNCTIONS = POLES.length + 2;

    private static final Map<ViscousModel, float[]> FILES = new ConcurrentHashMap<>();

    private CapTable() {}

    /** Tabulated angle i, in degrees. */
    static double angle(int i) {
        return DEGREES.point(i);
    }

    /** Each fⱼ(s), and its derivative. */
    static ComplexVector[] functions(Complex s) {
        ComplexVector values = new ComplexVector(FUNCTIONS);
        ComplexVector slopes = new ComplexVector(FUNCTIONS);
        Complex root = s.add(1000).sqrt();
        values.re[0] = 1;
        values.set(1, root);
        slopes.set(1, root.reciprocal().divide(2));
        for (int j = 0; j < POLES.length; j++) {
            // With g = λ/(s + λ), the function is 1 − g and its slope g²/λ.
            double x = s.getReal() + POLES[j];
            double scale = POLES[j] / (x * x + s.getImaginary() * s.getImaginary());
            double re = scale * x;
            double im = -scale * s.getImaginary();
            values.re[j + 2] = 1 - re;
            values.im[j + 2] = -im;
            slopes.re[j + 2] = (re * re - im * im) / POLES[j];
            slopes.im[j + 2] = 2 * re * im / POLES[j];
        }
        return new ComplexVector[] {values, slopes};
    }

    /** The name of a model's file: big-endian floats, by angle, then by matrix, then by entry of the packed triangle. */
    static String fileName(ViscousModel model) {
        return "cap-" + EnumNames.of(model) + ".table";
    }

    /** The leading blocks of a model's matrices at an angle in degrees: M alone for no viscosity, and otherwise the Cⱼ. */
    static double[][] interpolate(ViscousModel model, double degrees, int terms) {
        float[] table = FILES.computeIfAbsent(model, CapTable::read);
        double[][] matrices = new double[table.length / ANGLES / ENTRIES][SymmetricMatrix.index(terms, 0)];
        for (int i = 0; i < ANGLES; i++) {
            double weight = DEGREES.weight(i, degrees);
            for (int j = 0; j < matrices.length; j++) {
                int start = (i * matrices.length + j) * ENTRIES;
                for (int entry = 0; entry < matrices[j].length; entry++) {
                    matrices[j][entry] += weight * table[start + entry];
                }
            }
        }
        return matrices;
    }

    private static float[] read(ViscousModel model) {
        try (InputStream in = Objects.requireNonNull(CapTable.class.getResourceAsStream(fileName(model)))) {
            FloatBuffer floats = ByteBuffer.wrap(in.readAllBytes()).asFloatBuffer();
            float[] table = new float[floats.remaining()];
            floats.get(table);
            return table;
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
