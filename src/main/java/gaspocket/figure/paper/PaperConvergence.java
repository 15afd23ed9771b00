package gaspocket.figure.paper;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Method;
import gaspocket.physics.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Figure 8: how fast the paper's fixed-point iteration settles. */
final class PaperConvergence {
    private static final int PASSES = 5;
    private static final List<Pen.Dash> DASHES = List.of(Pen.Dash.SOLID, Pen.Dash.DASHED, Pen.Dash.DOTTED);

    private PaperConvergence() {}

    static Figure increments() {
        List<List<Complex>> runs = IntStream.rangeClosed(1, DASHES.size())
                .mapToObj(terms -> Solver.of(FlowModel.STOKES)
                        .withMethod(Method.BESSEL)
                        .withTerms(terms)
                        .mode(PaperFigure.pocket(PaperFigure.PAPER_P, PaperFigure.PAPER_OH), 0)
                        .iterates())
                .toList();
        return PaperPanels.of(
                chart("(a)", "omega_increment", "$|Δω|$", runs, Complex::getImaginary),
                chart("(b)", "beta_increment", "$|Δβ|$", runs, Complex::getReal));
    }

    private static Chart chart(
            String tag, String id, String label, List<List<Complex>> runs, ToDoubleFunction<Complex> part) {
        double[] passes = IntStream.rangeClosed(1, PASSES).asDoubleStream().toArray();
        List<CurveSeries> series = new ArrayList<>();
        for (int k = 0; k < runs.size(); k++) {
            List<Complex> run = runs.get(k);
            double[] changes = IntStream.rangeClosed(1, PASSES)
                    .mapToDouble(i -> Math.abs(part.applyAsDouble(run.get(i).subtract(run.get(i - 1)))))
                    .toArray();
            series.add(CurveSeries.through(
                            "K = " + (k + 1), Pen.of(ThemeColor.INK, 1.7).dashed(DASHES.get(k)), passes, changes)
                    .labelled("K = " + (k + 1)));
        }
        double criterion =
                1e-4 * Math.abs(part.applyAsDouble(runs.get(runs.size() - 1).get(PASSES)));
        return new Chart(
                        new Axis("iteration", "iteration $i$", Axis.Kind.COUNT, new AxisRange(1, PASSES, false)),
                        new Axis(id, label, Axis.Kind.PLAIN, new AxisRange(1e-9, 1, true)),
                        series)
                .tag(tag)
                .horizontalGuides("criterion", List.of(new Chart.Guide(criterion, "0.01 %", ThemeColor.VERMILION)))
                .labelsAt(0.45);
    }
}
