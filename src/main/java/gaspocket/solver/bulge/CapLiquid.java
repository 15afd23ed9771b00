package gaspocket.solver.bulge;

import gaspocket.numerics.BSplines;
import gaspocket.numerics.BorderedBandMatrix;
import gaspocket.numerics.Quadrature;
import gaspocket.solver.equation.ViscousModel;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The kinetic energy M and the dissipation D of the liquid over a cap, as matrices over its {@link StreamFunctions}.
 *
 * <pre>
 * M = ∬ (ψ_α² + ψ_β²)/r dα dβ
 * D = ∬ (Lψ)²/rh² dα dβ + ∫cap (4k uₙ² + 2k uₜ² − 4uₜ ∂ₛuₙ) r ds,  with k = sin θ
 * </pre>
 */
final class CapLiquid {
    final StreamFunctions functions;
    private final BorderedBandMatrix inertia;
    private final BorderedBandMatrix dissipation;

    /** {@code angle} is θ, in radians. */
    CapLiquid(StreamFunctions.Grid grid, double angle, ViscousModel model) {
        functions = new StreamFunctions(grid, angle, model);
        inertia = functions.emptyMatrix();
        dissipation = functions.emptyMatrix();
        List<Quadrature.Node> alphaNodes = nodes(functions.alphas);
        List<Quadrature.Node> betaNodes = nodes(functions.betas);
        List<StreamFunctions.Alpha> alphas =
                alphaNodes.stream().map(node -> functions.alpha(node.x())).toList();
        List<StreamFunctions.Beta> betas =
                betaNodes.stream().map(node -> functions.beta(node.x())).toList();
        List<LineIntegrals.Node> along = IntStream.range(0, alphas.size())
                .mapToObj(i -> LineIntegrals.Node.of(alphaNodes.get(i).weight(), alphas.get(i)))
                .toList();
        List<LineIntegrals.Node> over = IntStream.range(0, betas.size())
                .mapToObj(j -> LineIntegrals.Node.of(betaNodes.get(j).weight(), betas.get(j)))
                .toList();
        addProducts(
                new LineIntegrals(along, functions.rows + grid.terms() - 1),
                new LineIntegrals(over, functions.across + 1));
        for (int i = 0; i < alphas.size(); i++) {
            StreamFunctions.Alpha alpha = alphas.get(i);
            addSource(along.get(i), over, j -> functions.source(alpha, betas.get(j)));
            addCap(functions.at(alpha.alpha(), functions.capBeta), along.get(i).weight(), Math.sin(angle));
        }
    }

    /** Condenses sM + D onto the shapes. The liquid's part of T is ζ·Oh times that, at s = ζ/Oh. */
    BorderedBandMatrix.Condensed viscous(Complex s) {
        return inertia.condense(s, 1, dissipation);
    }

    /** Condenses M alone. */
    BorderedBandMatrix.Condensed inviscid() {
        return inertia.condense(Complex.ONE, 0, dissipation);
    }

    private List<Quadrature.Node> nodes(BSplines splines) {
        Quadrature rule = new Quadrature();
        for (int i = 0; i < splines.intervals(); i++) {
            rule.cover(
                    splines.knot(i), splines.knot(i + 1), functions.grid.gaussPoints(), x -> Double.POSITIVE_INFINITY);
        }
        return rule.nodes();
    }

    /** Adds the entries between every two functions but ψ₀. */
    private void addProducts(LineIntegrals along, LineIntegrals over) {
        for (int i = 0; i < along.functions(); i++) {
            for (int j = 0; j < over.functions(); j++) {
                int row = functions.number(i, j);
                for (int k = 0; k <= i && row >= 0; k++) {
                    for (int l = 0; l < over.functions() && along.of(i, k).length > 0; l++) {
                        addEntry(row, functions.number(k, l), along.of(i, k), over.of(j, l));
                    }
                }
            }
        }
    }

    private void addEntry(int row, int column, double[] along, double[] over) {
        if (column >= 0 && column <= row && over.length > 0) {
            inertia.add(row, column, dot(along, over, 0, LineIntegrals.KINETIC));
            dissipation.add(row, column, dot(along, over, LineIntegrals.KINETIC, over.length));
        }
    }

    /** Adds one α's part of the entries of ψ₀. The integral over β comes first, for each factor in β and each term. */
    private void addSource(
            LineIntegrals.Node alpha, List<LineIntegrals.Node> betas, IntFunction<StreamFunctions.Point> sourceAt) {
        int source = functions.inner();
        double[][] sums = new double[functions.across + 1][LineIntegrals.TERMS];
        for (int j = 0; j < betas.size(); j++) {
            LineIntegrals.Node beta = betas.get(j);
            StreamFunctions.Point point = sourceAt.apply(j);
            double weight = alpha.weight() * beta.weight() / point.r;
            double[] own = {point.byAlpha[0], point.byBeta[0], point.stokes[0] / point.h};
            inertia.add(source, source, weight * dot(own, own, 0, LineIntegrals.STOKES));
            dissipation.add(source, source, weight * dot(own, own, LineIntegrals.STOKES, own.length));
            for (int i = 0; i < beta.factors().count; i++) {
                for (int k = 0; k < LineIntegrals.TERMS; k++) {
                    sums[beta.factors().numbers[i]][k] +=
                            weight * own[Math.min(k, LineIntegrals.STOKES)] * beta.terms()[i][k];
                }
            }
        }
        for (int i = 0; i < alpha.factors().count; i++) {
            double[] terms = alpha.terms()[i];
            for (int j = 0; j < sums.length; j++) {
                int other = functions.number(alpha.factors().numbers[i], j);
                if (other >= 0) {
                    int row = Math.max(source, other);
                    int column = Math.min(source, other);
                    inertia.add(row, column, dot(terms, sums[j], 0, LineIntegrals.STOKES));
                    dissipation.add(row, column, dot(terms, sums[j], LineIntegrals.STOKES, terms.length));
                }
            }
        }
    }

    private static double dot(double[] first, double[] second, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    private void addCap(StreamFunctions.Point point, double weight, double curvature) {
        double scale = 1 / (point.r * point.h);
        // The α-derivative of log(rh), where rh = h² sinh α.
        double growth = 1 / Math.tanh(point.alpha) - 2 * point.r;
        IntToDoubleFunction normalSlope = i -> scale * (point.twiceByAlpha[i] - growth * point.byAlpha[i]) / point.h;
        for (int i = 0; i < point.count; i++) {
            for (int j = 0; j <= i; j++) {
                double stretch = curvature
                        * scale
                        * scale
                        * (4 * point.byAlpha[i] * point.byAlpha[j] + 2 * point.byBeta[i] * point.byBeta[j]);
                double shear = 2
                        * scale
                        * (point.byBeta[i] * normalSlope.applyAsDouble(j)
                                + point.byBeta[j] * normalSlope.applyAsDouble(i));
                dissipation.add(point.numbers[i], point.numbers[j], weight * point.r * point.h * (stretch - shear));
            }
        }
    }
}
