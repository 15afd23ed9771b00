package gaspocket.solver.array;

import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.SymmetricMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.complex.Complex;

/**
 * A small array's retarded coupling in its in-phase Lanczos basis. That is a sum over the distinct distances of a small
 * fixed matrix times e^(−kd)/d, so a frequency costs a tenth of a millisecond in place of an iteration over every pit.
 */
final class ProjectedCoupling {
    /** Beyond this, making the matrices takes longer than they save. */
    private static final int MAX_PITS = 450;

    private static final int SIZE = 40;

    /** The answers with this many vectors and with all must agree to {@code AGREEMENT}, or the caller iterates. */
    private static final int CHECK_SIZE = 32;

    private static final double AGREEMENT = 2e-3;
    private static final BoundedCache<Lattice, ProjectedCoupling> MADE = new BoundedCache<>(2);

    private final int size;
    private final boolean whole;
    private final SortedMap<Double, double[]> byDistance = new TreeMap<>();

    private ProjectedCoupling(Lattice lattice) {
        LanczosBasis.Leading basis = ArrayResponse.inPhaseBasis(lattice).leading(SIZE);
        size = basis.size();
        whole = basis.links().get(size - 1) == 0;
        double[][] atPit = new double[lattice.count()][];
        Arrays.setAll(
                atPit,
                pit -> basis.vectors().stream()
                        .mapToDouble(vector -> vector[pit])
                        .toArray());
        Map<Integer, double[]> matrices = new HashMap<>();
        for (int j = 0; j < lattice.count(); j++) {
            // The vectors are symmetric, so of the pits that the mirrors exchange one stands for all.
            SortedSet<Integer> images = new TreeSet<>(List.of(j));
            lattice.mirrors()
                    .forEach(mirror -> images.addAll(
                            images.stream().map(mirror::applyAsInt).toList()));
            if (images.first() == j) {
                addPit(lattice, atPit, j, images.size(), matrices);
            }
        }
        matrices.forEach((key, matrix) -> byDistance.put(Math.sqrt(key) / lattice.stepsPerPitch(), matrix));
    }

    private void addPit(Lattice lattice, double[][] atPit, int j, int weight, Map<Integer, double[]> matrices) {
        Map<Integer, double[]> rings = new HashMap<>();
        for (int k = 0; k < lattice.count(); k++) {
            if (k != j) {
                int key = lattice.distanceKey(
                        k / lattice.columns() - j / lattice.columns(), lattice.step(k) - lattice.step(j));
                LanczosBasis.addMultiple(rings.computeIfAbsent(key, missing -> new double[size]), weight, atPit[k]);
            }
        }
        rings.forEach((key, ring) -> {
            double[] matrix = matrices.computeIfAbsent(key, missing -> new double[SymmetricMatrix.index(size, 0)]);
            for (int row = 0, at = 0; row < size; row++) {
                for (int column = 0; column <= row; column++) {
                    matrix[at++] += atPit[j][row] * ring[column];
                }
            }
        });
    }

    /** The weights of the response in the basis, or empty if the basis does not hold it. */
    static Optional<ComplexVector> solve(Lattice lattice, Complex a, Complex k) {
        return lattice.count() > MAX_PITS
                ? Optional.empty()
                : MADE.get(lattice, ProjectedCoupling::new).solve(a, k);
    }

    private Optional<ComplexVector> solve(Complex a, Complex k) {
        SymmetricMatrix matrix = new SymmetricMatrix(size);
        byDistance.forEach(
                (d, part) -> matrix.add(ArrayResponse.delay(k, d).multiply(a).divide(-d), part));
        for (int i = 0; i < size; i++) {
            matrix.re[SymmetricMatrix.index(i, i)] += 1;
        }
        SymmetricMatrix smaller = new SymmetricMatrix(Math.min(size, CHECK_SIZE));
        smaller.add(Complex.ONE, matrix);
        ComplexVector first = ComplexVector.of(new double[] {1});
        ComplexVector weights = matrix.solve(first);
        ComplexVector change = smaller.solve(first).resized(size);
        change.add(Complex.ONE.negate(), weights);
        return whole || change.norm() < AGREEMENT * weights.norm() ? Optional.of(weights) : Optional.empty();
    }
}
