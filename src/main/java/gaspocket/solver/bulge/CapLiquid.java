package gaspocket.solver.bulge;

import gaspocket.numerics.BSplines;
import gaspocket.numerics.BorderedBandMatrix;
import gaspocket.numerics.Quadrature;
import gaspocket.solver.equation.ViscousModel;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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
        for (int i = 0; i < functions.alphas.intervals(); i++) {
            List<Quadrature.Node> alphas = nodes(functions.alphas, i);
            for (int j = 0; j < functions.betas.intervals(); j++) {
                addCell(alphas, nodes(functions.betas, j));
            }
            alphas.forEach(node -> addCap(functions.at(node.x(), functions.capBeta), node.weight(), Math.sin(angle)));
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

    private List<Quadrature.Node> nodes(BSplines splines, int interval) {
        return new Quadrature()
                .cover(
                        splines.knot(interval),
                        splines.knot(interval + 1),
                        functions.grid.gaussPoints(),
                        x -> Double.POSITIVE_INFINITY)
                .nodes();
    }

    private void addCell(List<Quadrature.Node> alphas, List<Quadrature.Node> betas) {
        StreamFunctions.Point point =
                functions.at(alphas.get(0).x(), betas.get(0).x());
        double[][] kinetic = new double[point.count][point.count];
        double[][] viscous = new double[point.count][point.count];
        for (Quadrature.Node alpha : alphas) {
            for (Quadrature.Node beta : betas) {
                point = functions.at(alpha.x(), beta.x());
                double weight = alpha.weight() * beta.weight() / point.r;
                for (int i = 0; i < point.count; i++) {
                    addRow(point, i, weight, kinetic[i], viscous[i]);
                }
            }
        }
        for (int i = 0; i < point.count; i++) {
            for (int j = 0; j <= i; j++) {
                inertia.add(point.numbers[i], point.numbers[j], kinetic[i][j]);
                dissipation.add(point.numbers[i], point.numbers[j], viscous[i][j]);
            }
        }
    }

    private static void addRow(StreamFunctions.Point point, int i, double weight, double[] kinetic, double[] viscous) {
        double alpha = weight * point.byAlpha[i];
        double beta = weight * point.byBeta[i];
        double stokes = weight / (point.h * point.h) * point.stokes[i];
        for (int j = 0; j <= i; j++) {
            kinetic[j] += alpha * point.byAlpha[j] + beta * point.byBeta[j];
            viscous[j] += stokes * point.stokes[j];
        }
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
