package gaspocket.solver.bulge;

import java.util.Arrays;
import java.util.List;

/**
 * The integrals along one coordinate from which {@link CapLiquid} is assembled. With A = cosh α − 1 and B = 1 − cos β, all that
 * M and D ask of a function f(α)g(β) is a short sum of products, so each double integral is a sum of products of single ones.
 *
 * <pre>
 * ψ_α  = f′·g
 * ψ_β  = f·g′
 * Lψ/h = (Ae + f′ sinh α)·g + e·Bg + Af·g″ + f·(Bg″ + g′ sin β),  with e = f″ − f′ coth α
 * 1/r  = (A/sinh α)·1 + (1/sinh α)·B
 * </pre>
 */
final class LineIntegrals {
    /** The products in the first three lines: one, one and four. */
    static final int TERMS = 6;
    /** The first term of Lψ/h. */
    static final int STOKES = 2;
    /** Of the integrals of a pair of functions, this many belong to M, and the rest to D. */
    static final int KINETIC = 4;

    private static final int INTEGRALS = KINETIC + 2 * (TERMS - STOKES) * (TERMS - STOKES);

    private static final double[] NONE = {};

    private final double[][][] pairs;

    /** A quadrature node, with this coordinate's half of each product, by function and then by term. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or modified
    record Node(double weight, double[] overR, Factors factors, double[][] terms) {
        static Node of(double weight, StreamFunctions.Alpha at) {
            Factors f = at.factors();
            double a = at.coshLessOne();
            double[][] terms = new double[f.count][];
            for (int i = 0; i < f.count; i++) {
                double e = f.bends[i] - at.coth() * f.slopes[i];
                terms[i] = new double[] {
                    f.slopes[i], f.values[i], a * e + at.sinh() * f.slopes[i], e, a * f.values[i], f.values[i]
                };
            }
            return new Node(weight, new double[] {a / at.sinh(), 1 / at.sinh()}, f, terms);
        }

        static Node of(double weight, StreamFunctions.Beta at) {
            Factors g = at.factors();
            double b = at.oneLessCos();
            double[][] terms = new double[g.count][];
            for (int i = 0; i < g.count; i++) {
                terms[i] = new double[] {
                    g.values[i],
                    g.slopes[i],
                    g.values[i],
                    b * g.values[i],
                    g.bends[i],
                    b * g.bends[i] + at.sin() * g.slopes[i]
                };
            }
            return new Node(weight, new double[] {1, b}, g, terms);
        }
    }

    LineIntegrals(List<Node> nodes, int functions) {
        pairs = new double[functions][functions][];
        Arrays.stream(pairs).forEach(row -> Arrays.fill(row, NONE));
        for (Node node : nodes) {
            for (int i = 0; i < node.factors.count; i++) {
                double[][] row = pairs[node.factors.numbers[i]];
                for (int j = 0; j < node.factors.count; j++) {
                    int column = node.factors.numbers[j];
                    row[column] = row[column].length == 0 ? new double[INTEGRALS] : row[column];
                    add(node, node.terms[i], node.terms[j], row[column]);
                }
            }
        }
    }

    private static void add(Node node, double[] first, double[] second, double[] sums) {
        double one = node.weight * node.overR[0];
        double other = node.weight * node.overR[1];
        int at = 0;
        for (int k = 0; k < TERMS; k++) {
            for (int l = Math.min(k, STOKES); l < (k < STOKES ? k + 1 : TERMS); l++) {
                double product = first[k] * second[l];
                sums[at++] += one * product;
                sums[at++] += other * product;
            }
        }
    }

    int functions() {
        return pairs.length;
    }

    /** The integrals of two functions, or none if they do not overlap. */
    double[] of(int i, int j) {
        return pairs[i][j];
    }
}
