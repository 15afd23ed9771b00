package gaspocket.numerics;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A real symmetric matrix that is banded in its first, inner, unknowns and full in its last few, the border.
 *
 * <p>It is solved by banded LDLᵀ factorisation, a column at a time: Golub and Van Loan, Matrix Computations, 4th ed. (2013), §4.3.
 */
public final class BorderedBandMatrix {
    private final int inner;
    private final int border;

    /**
     * The length of a column's band. Row i lies at i modulo this in every column, so that elimination runs over equal indices
     * of two arrays, which is the only kind of loop that Java vectorises.
     */
    private final int ring;

    /** For each inner unknown: its band from the diagonal down, and then its entries in the border's rows. */
    private final double[][] columns;

    /** The last inner row in which each column has an entry. */
    private final int[] lastRows;

    /** The border against itself, as a packed triangle. */
    private final double[] corner;

    public BorderedBandMatrix(int inner, int bandwidth, int border) {
        this.inner = inner;
        this.border = border;
        ring = bandwidth + 1;
        columns = new double[inner][ring + border];
        lastRows = IntStream.range(0, inner).toArray();
        corner = new double[SymmetricMatrix.index(border, 0)];
    }

    /** Adds to the entry at {@code row ≥ column}, and so to its mirror image. */
    public void add(int row, int column, double value) {
        if (column >= inner) {
            corner[SymmetricMatrix.index(row - inner, column - inner)] += value;
        } else if (row >= inner) {
            columns[column][ring + row - inner] += value;
        } else {
            columns[column][row % ring] += value;
            lastRows[column] = Math.max(lastRows[column], row);
        }
    }

    /** Eliminates the inner unknowns from a·this + b·other, with no pivoting. */
    public Condensed condense(Complex a, double b, BorderedBandMatrix other) {
        return new Condensed(a, b, other);
    }

    /**
     * The complex matrix a·this + b·other, with its inner unknowns eliminated. The same factors also solve a problem in
     * which only the first so many inner unknowns are free, and the rest have given values.
     */
    public final class Condensed {
        private final double[][] re = new double[inner][ring + border];
        private final double[][] im = new double[inner][ring + border];

        /** The last inner row of each column, once elimination has filled it in. */
        private final int[] last = new int[inner];

        /** Of the pivots. */
        private final ComplexVector inverses = new ComplexVector(inner);

        private final SymmetricMatrix combinedCorner = new SymmetricMatrix(border);

        private Condensed(Complex a, double b, BorderedBandMatrix other) {
            combinedCorner.add(a, corner);
            combinedCorner.add(new Complex(b), other.corner);
            for (int k = 0; k < inner; k++) {
                combine(k, a.getReal(), a.getImaginary(), b, other.columns[k]);
                last[k] = Math.max(k == 0 ? 0 : last[k - 1], Math.max(lastRows[k], other.lastRows[k]));
                for (int j = Math.max(0, k - ring + 1); j < k; j++) {
                    if (last[j] >= k) {
                        eliminate(j, k);
                    }
                }
                inverses.set(k, new Complex(re[k][k % ring], im[k][k % ring]).reciprocal());
            }
        }

        private void combine(int k, double aRe, double aIm, double b, double[] other) {
            for (int i = 0; i < other.length; i++) {
                re[k][i] = aRe * columns[k][i] + b * other[i];
                im[k][i] = aIm * columns[k][i];
            }
        }

        /**
         * Subtracts a multiple of the finished column j from column k. The band's rows may wrap round from the end of
         * the ring to its start. The border's rows are stored straight after the ring.
         */
        private void eliminate(int j, int k) {
            int from = k % ring;
            int to = from + last[j] - k + 1;
            double factorRe = re[j][from] * inverses.re[j] - im[j][from] * inverses.im[j];
            double factorIm = re[j][from] * inverses.im[j] + im[j][from] * inverses.re[j];
            subtract(factorRe, factorIm, re[j], im[j], re[k], im[k], 0, to - ring);
            if (to < ring) {
                subtract(factorRe, factorIm, re[j], im[j], re[k], im[k], from, to);
            }
            subtract(factorRe, factorIm, re[j], im[j], re[k], im[k], to < ring ? ring : from, ring + border);
        }

        /** What is left for the border, the Schur complement, when only the first {@code free} inner unknowns may move. */
        public SymmetricMatrix schur(int free) {
            SymmetricMatrix schur = new SymmetricMatrix(border);
            schur.add(Complex.ONE, combinedCorner);
            for (int k = 0; k < free; k++) {
                for (int row = 0; row < border; row++) {
                    double factorRe = re[k][ring + row] * inverses.re[k] - im[k][ring + row] * inverses.im[k];
                    double factorIm = re[k][ring + row] * inverses.im[k] + im[k][ring + row] * inverses.re[k];
                    int start = SymmetricMatrix.index(row, 0);
                    for (int j = 0; j <= row; j++) {
                        schur.re[start + j] -= factorRe * re[k][ring + j] - factorIm * im[k][ring + j];
                        schur.im[start + j] -= factorRe * im[k][ring + j] + factorIm * re[k][ring + j];
                    }
                }
            }
            return schur;
        }

        /** Every unknown. {@code given} holds the load on each of the first {@code free}, and the value of each of the rest. */
        public ComplexVector solve(int free, ComplexVector given) {
            ComplexVector x = given.resized(inner + border);
            for (int k = 0; k < free; k++) {
                double factorRe = x.re[k] * inverses.re[k] - x.im[k] * inverses.im[k];
                double factorIm = x.re[k] * inverses.im[k] + x.im[k] * inverses.re[k];
                for (int row = k + 1; row <= Math.min(last[k], free - 1) && (factorRe != 0 || factorIm != 0); row++) {
                    x.re[row] -= factorRe * re[k][row % ring] - factorIm * im[k][row % ring];
                    x.im[row] -= factorRe * im[k][row % ring] + factorIm * re[k][row % ring];
                }
            }
            for (int k = free - 1; k >= 0; k--) {
                double sumRe = x.re[k];
                double sumIm = x.im[k];
                for (int row = k + 1; row <= last[k]; row++) {
                    sumRe -= re[k][row % ring] * x.re[row] - im[k][row % ring] * x.im[row];
                    sumIm -= re[k][row % ring] * x.im[row] + im[k][row % ring] * x.re[row];
                }
                for (int i = 0; i < border; i++) {
                    sumRe -= re[k][ring + i] * x.re[inner + i] - im[k][ring + i] * x.im[inner + i];
                    sumIm -= re[k][ring + i] * x.im[inner + i] + im[k][ring + i] * x.re[inner + i];
                }
                x.set(k, new Complex(sumRe, sumIm).divide(new Complex(re[k][k % ring], im[k][k % ring])));
            }
            return x;
        }
    }

    private static void subtract(
            double factorRe,
            double factorIm,
            double[] sourceRe,
            double[] sourceIm,
            double[] targetRe,
            double[] targetIm,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double a = sourceRe[i];
            double b = sourceIm[i];
            targetRe[i] -= factorRe * a - factorIm * b;
            targetIm[i] -= factorRe * b + factorIm * a;
        }
    }
}
