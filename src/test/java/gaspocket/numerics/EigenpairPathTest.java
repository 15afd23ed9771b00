package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On T = A(t) − zI for a 2 × 2 matrix A = [[1 + t, g], [g, 2 − t]], whose two roots pass within 2g of each other at t = ½. */
class EigenpairPathTest {
    /** A narrow miss is stepped over unless the family is {@code watchful}, and keeps each step shorter than the way to the other root. */
    private record NearMiss(double g, double highest, boolean watchful) implements EigenpairPath.Family {
        NearMiss(double g, double highest) {
            this(g, highest, false);
        }

        @Override
        public double strain(Eigenpair from, Eigenpair to) {
            return watchful
                    ? 2
                            * to.value().subtract(from.value()).abs()
                            / from.value().subtract(1.5).abs()
                    : 0;
        }

        @Override
        public MatrixFunction at(double t) {
            return new MatrixFunction() {
                @Override
                public int size() {
                    return 2;
                }

                @Override
                public boolean covers(Complex z) {
                    return true;
                }

                @Override
                public void addTo(Complex z, SymmetricMatrix value, SymmetricMatrix derivative) {
                    value.add(Complex.ONE, new double[] {1 + t, g, 2 - t});
                    value.add(z.negate(), new double[] {1, 0, 1});
                    derivative.add(Complex.ONE.negate(), new double[] {1, 0, 1});
                }
            };
        }

        @Override
        public Complex slope(double t, Eigenpair root) {
            return root.vector()
                    .quadraticForm(new double[] {1, 0, -1})
                    .divide(root.derivativeForm())
                    .negate();
        }

        @Override
        public boolean isOutOfRange(Complex z) {
            return z.getReal() > highest;
        }

        double lowerRoot(double t) {
            return 1.5 - Math.hypot(t - 0.5, g);
        }

        EigenpairPath path() {
            Eigenpair start = Eigenpair.refine(at(0), new Complex(0.99), ComplexVector.of(new double[] {1, 0}), 1e-9)
                    .orElseThrow();
            return new EigenpairPath(this, start, 1, 0.4);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, false", "0.01, true", "1e-4, true"})
    void aRootTurnsAwayFromANearMissAndIsInterpolatedClosely(double g, boolean watchful) {
        NearMiss family = new NearMiss(g, 9, watchful);
        EigenpairPath path = family.path();
        for (int i = 0; i <= 100; i++) {
            assertEquals(
                    family.lowerRoot(i / 100.0),
                    path.guess(i / 100.0).orElseThrow().value().getReal(),
                    5e-4,
                    "t = " + i / 100.0);
        }
        assertTrue(path.knots().size() < 80, path.knots().size() + " knots");
    }

    @Test
    void anAnswerDoesNotDependOnWhatWasAskedBefore() {
        EigenpairPath used = new NearMiss(0.01, 9).path();
        DoubleStream.of(0.9, 0.1, 0.51).forEach(t -> assertTrue(used.guess(t).isPresent()));
        assertEquals(
                new NearMiss(0.01, 9).path().guess(0.47).orElseThrow().value(),
                used.guess(0.47).orElseThrow().value());
    }

    @Test
    void aPathEndsAtItsEndOrWhereItsRootLeavesTheRange() {
        List<EigenpairPath.Knot> whole = new NearMiss(0.01, 9).path().knots();
        assertEquals(1, whole.get(whole.size() - 1).t());
        assertEquals(Optional.empty(), EigenpairPath.interpolate(whole, 1.01));
        EigenpairPath abandoned = new NearMiss(0.01, 1.2).path();
        assertTrue(abandoned.guess(0.1).isPresent());
        assertEquals(Optional.empty(), abandoned.guess(0.9));
    }
}
