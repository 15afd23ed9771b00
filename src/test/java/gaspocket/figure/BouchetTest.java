package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.Reference;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.chart.Series;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Movie;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageSize;
import gaspocket.physics.Parameter;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/**
 * The array's coupling against experiment: Bouchet et al., Nat. Commun. 15, 10275 (2024), figures 2d and 2h, under CC BY 4.0.
 * A wall or a free surface at z acts on a bubble as a twin at 2z, in phase or in antiphase.
 */
class BouchetTest {
    private record Boundary(String table, String name, double radius, int pattern, double tolerance, ThemeColor color) {
        /** A sphere's own mass is that of a coupling of 1. */
        double shift(double millimetres) {
            Pocket bubble = Pocket.DEFAULT.with(Parameter.RADIUS, radius);
            return 1
                    / Math.sqrt(1
                            + PitArray.of(1, 2, 2e-3 * millimetres, false)
                                    .withPattern(pattern)
                                    .coupling(bubble));
        }
    }

    @Test
    void aPairGivesTheMeasuredShiftNearAWallAndNearAFreeSurface() throws IOException {
        List<Series> frequencies = new ArrayList<>();
        List<Series> residuals = new ArrayList<>();
        for (Boundary boundary : List.of(
                new Boundary("bouchet-wall", "steel wall", 1.55e-3, 0, 0.8, ThemeColor.BLUE),
                new Boundary("bouchet-surface", "free surface", 1.7e-3, 1, 0.5, ThemeColor.ORANGE))) {
            List<PointSeries.Point> points = Reference.table(boundary.table).stream()
                    .map(row -> new PointSeries.Point(row.number("distance_mm"), row.number("frequency_kHz")))
                    .toList();
            PointSeries.Point farthest = points.get(points.size() - 1);
            DoubleUnaryOperator model = z -> farthest.y() * boundary.shift(z) / boundary.shift(farthest.x());
            List<PointSeries.Point> percent = points.stream()
                    .map(point ->
                            new PointSeries.Point(point.x(), 100 * (point.y() / model.applyAsDouble(point.x()) - 1)))
                    .toList();
            percent.forEach(point -> assertEquals(0, point.y(), boundary.tolerance, boundary.name));
            frequencies.add(new PointSeries(boundary.name, Pen.of(boundary.color, 2.4), points));
            frequencies.add(CurveSeries.of(
                    "model", Pen.of(ThemeColor.INK, 1), z -> z < 2.2 ? Double.NaN : model.applyAsDouble(z)));
            residuals.add(new PointSeries(boundary.name, Pen.of(boundary.color, 2.4), percent));
        }
        if (Boolean.getBoolean("images.renew")) {
            drawForTheManual(frequencies, residuals);
        }
    }

    private static void drawForTheManual(List<Series> frequencies, List<Series> residuals) throws IOException {
        Axis distance = Axis.linear("z", "distance *z* (mm)", 0, 35);
        Figure figure = new Legend(
                        frequencies.stream().map(Series::legendItem).distinct().toList())
                .above(PanelGrid.of(
                        new Chart(distance, Axis.linear("f", "frequency *f* (kHz)", 1.75, 2.3), frequencies),
                        new Chart(distance, Axis.linear("residual", "measured − model (%)", -1, 1), residuals)));
        ImageIO.write(
                new ExportPage(
                                FigureName.FREQUENCY,
                                new Drawing(figure, Movie.loop(figure, 0), List.of()),
                                new PageSize(1200, 460, 170),
                                Map.of(),
                                SolveRequest.forFile(Session.INITIAL))
                        .image(),
                "png",
                new File("docs/images/bouchet.png"));
    }
}
