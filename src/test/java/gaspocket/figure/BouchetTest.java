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
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.session.PocketPreset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The array's coupling against experiment: Bouchet et al., Nat. Commun. 15, 10275 (2024), figures 2d and 2h, under CC BY 4.0.
 * A wall or a free surface at z acts on a bubble as a twin at 2z, in phase or in antiphase. A hemisphere on a wall is half of a
 * bubble, so the solver is given a pair of those.
 */
class BouchetTest {
    private record Boundary(String table, String name, double radius, int pattern, double tolerance, ThemeColor color) {
        /** The frequency of the mode that squeezes the gas. An Oh of 0.01, for water's 0.003, keeps it among modes 0 to 7. */
        double frequency(double millimetres) {
            Pocket hemisphere = PocketPreset.HEMISPHERE
                    .pocket()
                    .with(Parameter.RADIUS, radius)
                    .with(Parameter.KAPPA, 1.4)
                    .with(Parameter.OH, 0.01);
            List<Mode> modes = Solver.of(FlowModel.CLEAN)
                    .withModes(8)
                    .withArray(PitArray.of(1, 2, 2e-3 * millimetres, false).withPattern(pattern))
                    .modes(hemisphere);
            return Collections.max(modes, Comparator.comparingDouble(Mode::gasShare))
                    .frequency();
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
            double scale = farthest.y() / boundary.frequency(farthest.x());
            double[] distances =
                    points.stream().mapToDouble(PointSeries.Point::x).toArray();
            double[] model = Arrays.stream(distances)
                    .parallel()
                    .map(z -> scale * boundary.frequency(z))
                    .toArray();
            List<PointSeries.Point> percent = IntStream.range(0, model.length)
                    .mapToObj(i -> new PointSeries.Point(
                            distances[i], 100 * (points.get(i).y() / model[i] - 1)))
                    .toList();
            percent.forEach(point -> assertEquals(0, point.y(), boundary.tolerance, boundary.name));
            frequencies.add(new PointSeries(boundary.name, Pen.of(boundary.color, 2.4), points));
            frequencies.add(CurveSeries.through("model", Pen.of(ThemeColor.INK, 1), distances, model));
            residuals.add(new PointSeries(boundary.name, Pen.of(boundary.color, 2.4), percent));
        }
        ManualImage.renew("bouchet.png", figure(frequencies, residuals));
    }

    private static Figure figure(List<Series> frequencies, List<Series> residuals) {
        Axis distance = Axis.linear("z", "distance $z$ (mm)", 0, 35);
        return new Legend(
                        frequencies.stream().map(Series::legendItem).distinct().toList())
                .above(PanelGrid.of(
                        new Chart(distance, Axis.linear("f", "frequency $f$ (kHz)", 1.75, 2.3), frequencies),
                        new Chart(distance, Axis.linear("residual", "measured − model (%)", -1, 1), residuals)));
    }
}
