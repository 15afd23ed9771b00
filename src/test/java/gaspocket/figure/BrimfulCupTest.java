package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.chart.Series;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.MatrixFunction;
import gaspocket.numerics.Quadrature;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.LonePit;
import gaspocket.solver.equation.MeniscusBasis;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.neck.NeckedMeniscus;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/**
 * A clean, pinned meniscus against experiment. A cup filled to the brim is a neck upside down, and its first axisymmetric mode keeps the
 * volume, as on a plateau. The product has no gravity, so this test adds it to the solver's own equation.
 *
 * <p>The measurements are as quoted by Bongarzone, Viola, Camarri and Gallaire, J. Fluid Mech. 947, A24 (2022), tables 4 and 5, under CC BY
 * 4.0. They count time in √(R/g), with Bo = ρgR²/σ and Re = √(gR³)/ν.
 */
class BrimfulCupTest {
    private static final double HOWELL_BOND = 365;

    /** Deep enough for the mode not to feel the far end. */
    private static final NeckedMeniscus CUP = new NeckedMeniscus(0, 3, 24);

    /** A gas so stiff that the volume cannot change. */
    private static final double RIGID = 1e9;

    /** An equation of motion with a further stiffness. */
    private record Stiffened(MatrixFunction equation, SymmetricMatrix stiffness) implements MatrixFunction {
        @Override
        public int size() {
            return equation.size();
        }

        @Override
        public boolean covers(Complex zeta) {
            return equation.covers(zeta);
        }

        @Override
        public void addTo(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
            equation.addTo(zeta, value, derivative);
            value.add(Complex.ONE, stiffness);
        }
    }

    /** Bo ∫ φᵢφⱼ r dr. */
    private static SymmetricMatrix gravity(double bond) {
        MeniscusBasis basis = CUP.basis();
        SymmetricMatrix matrix = new SymmetricMatrix(basis.size());
        for (Quadrature.Node node : new Quadrature().cover(0, 1, 54, r -> 1).nodes()) {
            double[] shapes = basis.shapes(node.x());
            for (int i = 0; i < shapes.length; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix.re[SymmetricMatrix.index(i, j)] += bond * node.weight() * node.x() * shapes[i] * shapes[j];
                }
            }
        }
        return matrix;
    }

    /** iω − β, in the experiments' unit of time. */
    private static Complex eigenvalue(double bond, double reynolds) {
        double unit = Math.sqrt(bond);
        Eigenproblem cup = new Eigenproblem(CUP, ViscousModel.SLIPPING_MENISCUS, unit / reynolds, LonePit.SILENT, null);
        return Eigenpair.refine(
                        new Stiffened(cup.at(RIGID), gravity(bond)),
                        new Complex(0, 2.1 * unit),
                        ComplexVector.of(new double[] {0, 1}),
                        1e-8)
                .orElseThrow()
                .value()
                .divide(unit);
    }

    /** Howell, Buhrow, Heath, McKenna, Hwang and Schatz, Phys. Fluids 12, 322 (2000). */
    @Test
    void sixSiliconeOilsRingWithinAPerCentAndAreDampedUpToATenthMore() throws IOException {
        List<Reference.Row> oils = Reference.table("brimful-cup");
        assertEquals(6, oils.size());
        for (Reference.Row oil : oils) {
            Complex zeta = eigenvalue(oil.number("Bo"), oil.number("Re"));
            assertEquals(1, zeta.getImaginary() / oil.number("omega"), 0.007, oil.toString());
            double shortfall = 1 + zeta.getReal() / oil.number("beta");
            assertTrue(shortfall > 0.015 && shortfall < 0.09, shortfall + " in " + oil);
        }
        ManualImage.renew("brimful-cup.png", figure(oils));
    }

    /** Henderson and Miles, J. Fluid Mech. 275, 285 (1994), whose measure of damping is 4β√(Re/2ω). */
    @Test
    void waterRingsAtItsMeasuredFrequencyAndIsDampedMore() {
        double reynolds = 14401;
        Complex zeta = eigenvalue(103.6, reynolds);
        assertEquals(6.84, zeta.getImaginary() * Math.sqrt(9.81 / 27.66e-3) / (2 * Math.PI), 0.015);
        double damping = -4 * zeta.getReal() * Math.sqrt(reynolds / 2 / zeta.getImaginary());
        assertEquals(0.78, damping / 1.2, 0.01);
    }

    private static Figure figure(List<Reference.Row> oils) {
        Axis reynolds = new Axis("Re", "Reynolds number Re", Axis.Kind.PLAIN, new AxisRange(200, 2e4, true));
        List<Series> frequency =
                series(oils, "omega", re -> eigenvalue(HOWELL_BOND, re).getImaginary());
        List<Series> damping =
                series(oils, "beta", re -> -eigenvalue(HOWELL_BOND, re).getReal());
        return new Legend(frequency.stream().map(Series::legendItem).toList())
                .above(PanelGrid.of(
                        new Chart(reynolds, Axis.linear("omega", "frequency $ω$", 2, 2.15), frequency),
                        new Chart(
                                reynolds,
                                new Axis("beta", "damping $β$", Axis.Kind.PLAIN, new AxisRange(0.003, 0.2, true)),
                                damping)));
    }

    private static List<Series> series(List<Reference.Row> oils, String column, DoubleUnaryOperator model) {
        return List.of(
                new PointSeries(
                        "measured by Howell et al.",
                        Pen.of(ThemeColor.BLUE, 3.5),
                        oils.stream()
                                .map(oil -> new PointSeries.Point(oil.number("Re"), oil.number(column)))
                                .toList()),
                CurveSeries.of("solver, with gravity added", Pen.of(ThemeColor.INK, 1), model));
    }
}
