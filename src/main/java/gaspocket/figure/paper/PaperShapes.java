package gaspocket.figure.paper;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Shape;
import gaspocket.physics.Solver;
import java.util.List;
import java.util.stream.IntStream;

/** Figures 2, 6 and 7: shapes in potential flow, and their change of volume. */
final class PaperShapes {
    private static final List<ThemeColor> TONES =
            List.of(ThemeColor.INK, ThemeColor.BLUE, ThemeColor.VERMILION, ThemeColor.ORANGE, ThemeColor.GREEN);
    private static final double WIDTH = 1.7;

    private PaperShapes() {}

    private static Shape shape(int mode, double p) {
        return Solver.of(FlowModel.POTENTIAL)
                .mode(PaperFigure.pocket(p, 0), mode)
                .shape();
    }

    private static CurveSeries series(String name, int index, int mode, double p) {
        Shape shape = shape(mode, p);
        return CurveSeries.of(
                        name,
                        Pen.of(TONES.get(index), WIDTH),
                        r -> shape.elevation(r).getReal())
                .labelled(name.replaceFirst(".*, ", ""));
    }

    private static List<CurveSeries> atEach(int mode, int... pValues) {
        return IntStream.range(0, pValues.length)
                .mapToObj(i -> series("mode " + mode + ", P = " + pValues[i], i, mode, pValues[i]))
                .toList();
    }

    private static Chart chart(String tag, List<CurveSeries> series) {
        return new Chart(Axis.linear("r_over_a", "$r$", 0, 1), Axis.linear("eta", "$η$", -0.75, 1.05), series)
                .tag(tag)
                .labelsAt(0.45);
    }

    static Figure lowest() {
        List<CurveSeries> modes = IntStream.range(0, 3)
                .mapToObj(n -> series("mode " + n, n, n, PaperFigure.PAPER_P))
                .toList();
        return PaperPanels.of(chart("(a) $P$ = 20.5", modes), chart("(b) mode 0", atEach(0, 0, 40, 80, 160, 320)));
    }

    static Figure higher() {
        return PaperPanels.of(chart("(a) mode 1", atEach(1, 0, 250, 500)), chart("(b) mode 2", atEach(2, 0, 250, 500)));
    }

    /** With η(0) = 1 the H of mode 1 is negative, so the magnitude is drawn. */
    static Figure volume() {
        List<CurveSeries> series = IntStream.range(0, 2)
                .mapToObj(n -> CurveSeries.of(
                                "mode " + n,
                                Pen.of(ThemeColor.INK, WIDTH).dashed(n == 0 ? Pen.Dash.SOLID : Pen.Dash.DASHED),
                                p -> p * shape(n, p).volumeChange().abs(),
                                CurveSeries.evenly(new AxisRange(0, 200, false), 41))
                        .labelled("mode " + n))
                .toList();
        return new Chart(Axis.linear("P", "$P$", 0, 1000), Axis.linear("abs_PH", "$|PH|$", 0, 70), series)
                .labelsAt(0.45);
    }
}
