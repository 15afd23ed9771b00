package gaspocket.figure.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.session.FigureStyle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveLabelsTest {
    private static final Pen BLUE = Pen.of(ThemeColor.BLUE, 2);

    /** Where the labels of some curves went, on a chart of the unit square. */
    private record Placed(Hotspot.Graph graph, List<Hotspot.Label> labels) {
        static Placed of(double preferred, Series... curves) {
            Chart chart = new Chart(Axis.linear("x", "", 0, 1), Axis.linear("y", "", 0, 1), List.of(curves))
                    .labelsAt(preferred);
            BufferedImage image = new BufferedImage(500, 300, BufferedImage.TYPE_INT_RGB);
            try (FigureCanvas canvas =
                    new FigureCanvas(image.createGraphics(), 1, RenderOptions.pixels(false, 1, Map.of()))) {
                chart.styled(FigureStyle.INITIAL)
                        .stillLayer(new Rect(0, 0, 500, 300))
                        .paint(canvas);
                return new Placed(all(canvas, Hotspot.Graph.class).get(0), all(canvas, Hotspot.Label.class));
            }
        }

        private static <T> List<T> all(FigureCanvas canvas, Class<T> type) {
            return canvas.hotspots().stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .toList();
        }

        List<Rect> boxes(String start) {
            return labels.stream()
                    .filter(spot -> spot.label().text().startsWith(start))
                    .map(Hotspot.Label::box)
                    .toList();
        }
    }

    private static CurveSeries level(double y, Pen pen) {
        return CurveSeries.of("level", pen, x -> y);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.8})
    void aLabelStandsBesideItsCurveAtThePreferredPlace(double preferred) {
        Placed placed = Placed.of(preferred, level(0.5, BLUE).labelled("one"));
        Rect box = placed.boxes("one").get(0);
        assertEquals(placed.graph.canvasX(preferred), box.centreX(), 20);
        assertEquals(10, Math.abs(box.centreY() - placed.graph.canvasY(0.5)), 3);
    }

    @Test
    void theLabelsOfCloseCurvesTouchNoLineAndNoOtherLabel() {
        List<Double> heights = List.of(0.47, 0.5, 0.53);
        Placed placed = Placed.of(
                0.5,
                IntStream.range(0, 3)
                        .mapToObj(n -> level(heights.get(n), Pen.of(ThemeColor.ofMode(n), 2))
                                .labelled("mode " + n))
                        .toArray(Series[]::new));
        List<Rect> boxes = placed.boxes("mode");
        assertEquals(3, boxes.size());
        for (Rect box : boxes) {
            assertTrue(
                    box.width() > 0
                            && heights.stream().noneMatch(y -> box.contains(box.centreX(), placed.graph.canvasY(y))),
                    box::toString);
            assertEquals(
                    1,
                    boxes.stream()
                            .filter(other -> other.shape().intersects(box.shape()))
                            .count());
        }
    }

    @Test
    void eachPieceOfABrokenCurveIsLabelled() {
        CurveSeries broken = CurveSeries.of("broken", BLUE, x -> x < 0.45 ? 0.2 : x < 0.55 ? Double.NaN : 0.8);
        assertEquals(2, Placed.of(0.5, broken.labelled("one")).boxes("one").size());
    }

    @ParameterizedTest
    @CsvSource({"0.52, 1", "0.8, 2"})
    void aSecondCurveOfTheSameColourIsLabelledOnlyWhereItIsApart(double y, int labels) {
        Placed placed = Placed.of(
                0.5,
                level(y, BLUE).labelledWhereApart("one", "other"),
                level(0.5, BLUE).labelled("one"));
        assertEquals(labels, placed.boxes("one").size(), placed.labels::toString);
    }
}
