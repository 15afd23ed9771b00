package gaspocket.solver.array;

import gaspocket.errors.Refusal;
import gaspocket.numerics.BoundedCache;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * Pattern k of a lattice: the eigenvector of the matrix 1/d with the k-th largest eigenvalue. Equal eigenvalues belong to
 * different symmetries, and are taken in the order of those, so the choice is the same every time.
 *
 * <p>It is a Ritz vector of a {@link LanczosBasis}, whose residual is the last link times its last weight: see Parlett,
 * The Symmetric Eigenvalue Problem (1980), chapter 13.
 */
public final class CollectivePattern {
    /** The last patterns lie so close together that only a whole basis separates them, which up to here is quick. */
    public static final int MAX_PITS_FOR_ALL = 900;

    public static final int PATTERNS_OF_A_LARGE_ARRAY = 50;

    private static final BoundedCache<Key, CollectivePattern> PATTERNS = new BoundedCache<>(16);
    private static final BoundedCache<Lattice, List<LanczosBasis>> BASES = new BoundedCache<>(1);

    /** Up to this |ζMa| times the diagonal, g is a Taylor series whose terms stay under 3000 and end under 1e-12. */
    private static final double SERIES_REACH = 10;

    private static final int SERIES_TERMS = 50;

    private final double eigenvalue;
    private final double[] amplitudes;
    private final double diagonal;
    private final double[] distances;
    private final double[] weights;
    private final double[] moments = new double[SERIES_TERMS + 1];

    private record Key(Lattice lattice, int number) {}

    private record Ritz(
            double value, int symmetry, LanczosBasis.Leading basis, RealVector weights, boolean converged) {}

    private CollectivePattern(Key key) {
        Ritz found = find(key);
        eigenvalue = Math.abs(found.value) < 1e-13 ? 0 : found.value;
        amplitudes = new double[key.lattice.count()];
        for (int i = 0; i < found.basis.size(); i++) {
            LanczosBasis.addMultiple(
                    amplitudes, found.weights.getEntry(i), found.basis.vectors().get(i));
        }
        SortedMap<Double, Double> sums =
                ArrayResponse.inPhaseBasis(key.lattice).coupling().pairSums(amplitudes);
        distances = sums.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        weights = sums.values().stream().mapToDouble(Double::doubleValue).toArray();
        diagonal = Math.max(1, key.lattice.diagonal());
        for (int i = 0; i < distances.length; i++) {
            double term = weights[i] / distances[i];
            for (int n = 0; n < moments.length; n++) {
                moments[n] += term;
                term *= distances[i] / diagonal / (n + 1);
            }
        }
        double peak = Arrays.stream(amplitudes).map(Math::abs).max().orElseThrow();
        double sign = Math.signum(Arrays.stream(amplitudes)
                .filter(value -> Math.abs(value) > 0.01 * peak)
                .findFirst()
                .orElseThrow());
        Arrays.setAll(amplitudes, pit -> sign * amplitudes[pit] / peak);
    }

    public static CollectivePattern of(Lattice lattice, int number) {
        return PATTERNS.get(new Key(lattice, number), CollectivePattern::new);
    }

    /** How many patterns can be asked for. */
    public static int available(Lattice lattice) {
        return lattice.count() <= MAX_PITS_FOR_ALL ? lattice.count() : PATTERNS_OF_A_LARGE_ARRAY;
    }

    private static Ritz find(Key key) {
        // The matrix has no negative entry, so pattern 0 has none either, and all pits in phase is a close start.
        List<LanczosBasis> bases = key.number == 0
                ? List.of(ArrayResponse.inPhaseBasis(key.lattice))
                : BASES.get(
                        key.lattice,
                        lattice -> IntStream.range(0, 1 << lattice.mirrors().size())
                                .mapToObj(symmetry -> LanczosBasis.ofSymmetry(lattice, symmetry))
                                .toList());
        for (int size = 12 + 2 * key.number / bases.size(); size < 2 * MAX_PITS_FOR_ALL; size += size / 2) {
            int count = size;
            List<List<Ritz>> bySymmetry = IntStream.range(0, bases.size())
                    .parallel()
                    .mapToObj(symmetry -> ritzPairs(bases.get(symmetry).leading(count), symmetry))
                    .toList();
            List<Ritz> all = bySymmetry.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingDouble(ritz -> -ritz.value))
                    .toList();
            if (all.size() > key.number) {
                double value = all.get(key.number).value;
                // In each symmetry the pairs must have converged down to the first below the one that is wanted.
                if (bySymmetry.stream()
                        .allMatch(pairs -> pairs.stream()
                                .limit(pairs.stream()
                                                .filter(ritz -> ritz.value > value - 1e-9)
                                                .count()
                                        + (key.number == 0 ? 0 : 1))
                                .allMatch(Ritz::converged))) {
                    return all.stream()
                            .filter(ritz -> Math.abs(ritz.value - value) < 1e-9)
                            .sorted(Comparator.comparingInt(Ritz::symmetry))
                            .skip(key.number
                                    - all.stream()
                                            .filter(ritz -> ritz.value >= value + 1e-9)
                                            .count())
                            .findFirst()
                            .orElseThrow();
                }
            }
        }
        throw Refusal.PATTERN_NOT_CONVERGED.exception(key.number);
    }

    /** By falling eigenvalue. */
    private static List<Ritz> ritzPairs(LanczosBasis.Leading basis, int symmetry) {
        int size = basis.size();
        if (size == 0) {
            return List.of();
        }
        EigenDecomposition eigen = new EigenDecomposition(
                basis.diagonal().stream().mapToDouble(Double::doubleValue).toArray(),
                basis.links().stream()
                        .limit(size - 1)
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        return IntStream.range(0, size)
                .mapToObj(i -> new Ritz(
                        eigen.getRealEigenvalue(i),
                        symmetry,
                        basis,
                        eigen.getEigenvector(i),
                        Math.abs(basis.links().get(size - 1)
                                        * eigen.getEigenvector(i).getEntry(size - 1))
                                < 1e-8))
                .toList();
    }

    /** g, for a pitch of one radius. */
    public double eigenvalue() {
        return eigenvalue;
    }

    /** How far a pit swings, from −1 to 1. */
    public double amplitude(int pit) {
        return amplitudes[pit];
    }

    /** vᵀGv with Gⱼₖ = e^(−kd)/d, and its derivative in k. */
    List<Complex> retarded(Complex k) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        Complex x = k.multiply(-diagonal);
        if (x.abs() <= SERIES_REACH) {
            for (int n = SERIES_TERMS; n >= 0; n--) {
                slope = slope.multiply(x).add(value);
                value = value.multiply(x).add(n == 0 ? eigenvalue : moments[n]);
            }
            return List.of(value, slope.multiply(-diagonal));
        }
        for (int i = 0; i < distances.length; i++) {
            Complex term = ArrayResponse.delay(k, distances[i]).multiply(weights[i]);
            value = value.add(term.divide(distances[i]));
            slope = slope.subtract(term);
        }
        return List.of(value, slope);
    }
}
