package gaspocket.numerics;

import org.apache.commons.math3.complex.Complex;

/** A real symmetric matrix that is banded in its first, inner, unknowns and full in its last few, the border. */
public final class BorderedBandMatrix {
    private final int inner;
    private final int bandwidth;
    private final int border;

    /** For each inner unknown: its diagonal entry, the band below it, and then its entries in the border's rows. */
    private final double[][] columns;

    private final double[] corner;

    public BorderedBandMatrix(int inner, int bandwidth, int border) {
        this.inner = inner;
        this.bandwidth = bandwidth;
        this.border = border;
        columns = new double[inner][bandwidth + 1 + border];
        corner = new double[SymmetricMatrix.index(border, 0)];
    }

    /** Adds to the entry at {@code row ≥ column}, and so to its mirror image. */
    public void add(int row, int column, double value) {
        if (column >= inner) {
            corner[SymmetricMatrix.index(row - inner, column - inner)] += value;
        } else {
            columns[column][row >= inner ? bandwidth + 1 + row - inner : row - column] += value;
        }
    }

    /** Eliminates the inner unknowns from a·this + b·other, with no pivoting. */
    public Condensed condense(Complex a, double b, BorderedBandMatrix other) {
        return new Condensed(a, b, other);
    }

    /** A complex combination with its inner unknowns eliminated. */
    public final class Condensed {
        private final double[][] re = new double[inner][bandwidth + 1 + border];
        private final double[][] im = new double[inner][bandwidth + 1 + border];
        private final SymmetricMatrix schur = new SymmetricMatrix(border);

        private Condensed(Complex a, double b, BorderedBandMatrix other) {
            schur.add(a, corner);
            schur.add(new Complex(b), other.corner);
            for (int k = 0; k < inner; k++) {
                for (int i = 0; i < re[k].length; i++) {
                    re[k][i] = a.getReal() * columns[k][i] + b * other.columns[k][i];
                    im[k][i] = a.getImaginary() * columns[k][i];
                }
            }
            for (int k = 0; k < inner; k++) {
                Complex inverse = new Complex(re[k][0], im[k][0]).reciprocal();
                for (int i = 1; i <= bandwidth + border; i++) {
                    double factorRe = re[k][i] * inverse.getReal() - im[k][i] * inverse.getImaginary();
                    double factorIm = re[k][i] * inverse.getImaginary() + im[k][i] * inverse.getReal();
                    if (i > bandwidth) {
                        int row = i - bandwidth - 1;
                        subtract(
                                factorRe,
                                factorIm,
                                k,
                                bandwidth + 1,
                                schur.re,
                                schur.im,
                                SymmetricMatrix.index(row, 0),
                                row + 1);
                    } else if (k + i < inner) {
                        subtract(factorRe, factorIm, k, i, re[k + i], im[k + i], 0, bandwidth + 1 - i);
                        subtract(factorRe, factorIm, k, bandwidth + 1, re[k + i], im[k + i], bandwidth + 1, border);
                    }
                }
            }
        }

        private void subtract(
                double factorRe,
                double factorIm,
                int k,
                int from,
                double[] targetRe,
                double[] targetIm,
                int to,
                int count) {
            double[] sourceRe = re[k];
            double[] sourceIm = im[k];
            for (int j = 0; j < count; j++) {
                targetRe[to + j] -= factorRe * sourceRe[from + j] - factorIm * sourceIm[from + j];
                targetIm[to + j] -= factorRe * sourceIm[from + j] + factorIm * sourceRe[from + j];
            }
        }

        /** What is left for the border: the Schur complement. */
        public SymmetricMatrix schur() {
            return schur;
        }

        /** Every unknown, given those of the border. */
        public ComplexVector solve(ComplexVector onBorder) {
            ComplexVector x = new ComplexVector(inner + border);
            for (int i = 0; i < border; i++) {
                x.set(inner + i, onBorder.get(i));
            }
            for (int k = inner - 1; k >= 0; k--) {
                double sumRe = 0;
                double sumIm = 0;
                for (int i = 1; i <= bandwidth + border; i++) {
                    int row = i > bandwidth ? inner + i - bandwidth - 1 : k + i;
                    if (i > bandwidth || row < inner) {
                        sumRe -= re[k][i] * x.re[row] - im[k][i] * x.im[row];
                        sumIm -= re[k][i] * x.im[row] + im[k][i] * x.re[row];
                    }
                }
                x.set(k, new Complex(sumRe, sumIm).divide(new Complex(re[k][0], im[k][0])));
            }
            return x;
        }
    }
}
