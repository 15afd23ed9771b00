package gaspocket.solver.array;

import gaspocket.errors.Refusal;
import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldVector;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * How much more each pit of a driven array moves than it would alone: the x of (1 − aG)x = 1. Here Gⱼₖ = e^(−kd)/d, and a is
 * ζ²/2 times the volume change of a lone pit under unit pressure, over the pitch. Unequal pits have an a each, which multiplies
 * that pit's column of G.
 */
public final class ArrayResponse {
    /** Of the residual, relative to the right side. The mean converges as its square. */
    private static final double TOLERANCE = 1e-5;

    private static final List<Integer> BASIS_SIZES = List.of(16, 24, 36, 54, 80, 120, 180, 270, 400);
    private static final int MAX_ITERATIONS = 1500;
    private static final BoundedCache<Lattice, LanczosBasis> BASES = new BoundedCache<>(2);

    private final Complex mean;
    private final IntFunction<Complex> factors;

    private ArrayResponse(Complex mean, IntFunction<Complex> factors) {
        this.mean = mean;
        this.factors = factors;
    }

    /** From its weights in a basis whose first vector is all pits in phase, for a right side of that vector. */
    private static ArrayResponse of(List<double[]> vectors, ComplexVector weights) {
        double scale = Math.sqrt(vectors.get(0).length);
        return new ArrayResponse(
                weights.get(0),
                pit -> weights.dot(vectors.stream()
                        .mapToDouble(vector -> scale * vector[pit])
                        .toArray()));
    }

    public Complex mean() {
        return mean;
    }

    public Complex factor(int pit) {
        return factors.apply(pit);
    }

    static LanczosBasis inPhaseBasis(Lattice lattice) {
        return BASES.get(lattice, LanczosBasis::inPhase);
    }

    /** e^(−kd). */
    static Complex delay(Complex k, double d) {
        double size = Math.exp(-k.getReal() * d);
        return new Complex(size * Math.cos(k.getImaginary() * d), -size * Math.sin(k.getImaginary() * d));
    }

    /** The entry of −aG for two pits that are d apart. */
    private static Complex coupling(Complex a, Complex k, double d) {
        return delay(k, d).multiply(a).divide(-d);
    }

    /** For a few unequal pits, each with its own a. Their matrix is small, and is solved as it stands. */
    public static ArrayResponse solve(Lattice lattice, List<Complex> a, Complex k) {
        Complex[][] matrix = new Complex[a.size()][a.size()];
        for (int j = 0; j < a.size(); j++) {
            int row = j;
            Arrays.setAll(
                    matrix[row],
                    column -> column == row
                            ? Complex.ONE
                            : coupling(a.get(column), k, lattice.distanceBetween(row, column)));
        }
        FieldDecompositionSolver<Complex> factored =
                new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(matrix)).getSolver();
        if (!factored.isNonSingular()) {
            throw Refusal.DRIVE_AT_UNDAMPED_RESONANCE.exception();
        }
        FieldVector<Complex> x = factored.solve(new ArrayFieldVector<>(a.size(), Complex.ONE));
        return new ArrayResponse(
                Stream.of(x.toArray()).reduce(Complex.ZERO, Complex::add).divide(a.size()), x::getEntry);
    }

    /** For equal pits. */
    public static ArrayResponse solve(Lattice lattice, Complex a, Complex k) {
        Optional<ArrayResponse> found = k.abs() == 0
                ? instantaneous(lattice, a)
                : ProjectedCoupling.solve(lattice, a, k)
                        .map(weights ->
                                of(inPhaseBasis(lattice).leading(weights.size()).vectors(), weights))
                        .or(() -> retarded(lattice, a, k));
        return found.orElseThrow(() -> Refusal.ARRAY_RESPONSE_NOT_CONVERGED.exception());
    }

    /**
     * With no delay, G is tridiagonal in one basis for every frequency, and the solve is a continued fraction. This is the
     * recursion method of Haydock, Heine and Kelly, J. Phys. C 5, 2845 (1972).
     */
    private static Optional<ArrayResponse> instantaneous(Lattice lattice, Complex a) {
        for (int wanted : BASIS_SIZES) {
            LanczosBasis.Leading basis = inPhaseBasis(lattice).leading(wanted);
            int size = basis.size();
            Complex[] pivots = new Complex[size];
            for (int i = size - 1; i >= 0; i--) {
                Complex link = a.multiply(basis.links().get(i));
                pivots[i] = a.multiply(-basis.diagonal().get(i))
                        .add(1)
                        .subtract(i + 1 < size ? link.multiply(link).divide(pivots[i + 1]) : Complex.ZERO);
            }
            ComplexVector weights = new ComplexVector(size);
            Complex carried = Complex.ONE;
            for (int i = 0; i < size; i++) {
                weights.set(i, carried.divide(pivots[i]));
                carried = weights.get(i).multiply(a).multiply(basis.links().get(i));
            }
            if (carried.abs() < TOLERANCE) {
                return Optional.of(of(basis.vectors(), weights));
            }
        }
        return Optional.empty();
    }

    /**
     * Conjugate gradients for a complex symmetric matrix, which holds only four vectors: the COCG of van der Vorst and
     * Melissen, IEEE Trans. Magn. 26, 706 (1990).
     */
    private static Optional<ArrayResponse> retarded(Lattice lattice, Complex a, Complex k) {
        Convolution matrix = new Convolution(lattice, d -> coupling(a, k, d));
        double[] ones = DoubleStream.generate(() -> 1).limit(lattice.count()).toArray();
        ComplexVector x = new ComplexVector(ones.length);
        ComplexVector residual = ComplexVector.of(ones);
        ComplexVector direction = ComplexVector.of(ones);
        Complex square = residual.dot(residual);
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            ComplexVector image = matrix.times(direction);
            image.add(Complex.ONE, direction);
            Complex step = square.divide(direction.dot(image));
            x.add(step, direction);
            residual.add(step.negate(), image);
            if (residual.norm() < TOLERANCE * Math.sqrt(ones.length)) {
                return Optional.of(new ArrayResponse(x.dot(ones).divide(ones.length), x::get));
            }
            Complex next = residual.dot(residual);
            direction = direction.times(next.divide(square));
            direction.add(Complex.ONE, residual);
            square = next;
        }
        return Optional.empty();
    }
}
