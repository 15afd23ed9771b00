package gaspocket.figure.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
    private static final int SCALE = 6;

    /** A chart of one level line, in a box that does not fall on whole units. */
    private record Painting(BufferedImage image, Hotspot.Graph graph) {
        static Painting of(String label, RenderOptions options) {
            Chart chart = new Chart(
                    Axis.linear("x", "x", 0, 1),
                    Axis.linear("y", "y", 0, 1),
                    List.of(CurveSeries.of("level", Pen.of(ThemeColor.BLUE, 1), x -> 0.13)
                            .labelled(label)));
            BufferedImage image = new BufferedImage(301 * SCALE, 201 * SCALE, BufferedImage.TYPE_INT_RGB);
            try (FigureCanvas canvas = new FigureCanvas(image.createGraphics(), SCALE, options)) {
                chart.stillLayer(new Rect(0.3, 0.2, 300.6, 200.7)).paint(canvas);
                return new Painting(
                        image,
                        canvas.hotspots().stream()
                                .filter(Hotspot.Graph.class::isInstance)
                                .map(Hotspot.Graph.class::cast)
                                .findFirst()
                                .orElseThrow());
            }
        }

        /** The heights at which the line's colour is found, in a strip of five units about an x. */
        double[] blueHeightsAt(double x) {
            int column = (int) (SCALE * graph.canvasX(x));
            int blue = ThemeColor.BLUE.toAwt(false).getRGB();
            return IntStream.range(0, image.getHeight())
                    .filter(row -> IntStream.range(0, 5 * SCALE)
                            .anyMatch(i -> image.getRGB(column + i - 5 * SCALE / 2, row) == blue))
                    .mapToDouble(row -> (row + 0.5) / SCALE)
                    .toArray();
        }
    }

    @Test
    void aCurveLiesWhereItsGuidesAndDotsAreDrawn() {
        Painting painting = Painting.of("", RenderOptions.pixels(false, 1, Map.of()));
        assertEquals(
                painting.graph().canvasY(0.13),
                Arrays.stream(painting.blueHeightsAt(0.5)).average().orElseThrow(),
                0.15);
    }

    @Test
    void aLabelKeepsClearOfTheRestingCursor() {
        RenderOptions options = RenderOptions.pixels(false, 1, Map.of());
        int lineAlone = Painting.of("", options).blueHeightsAt(0.85).length;
        assertTrue(Painting.of("a long label", options).blueHeightsAt(0.85).length > lineAlone);
        Painting withCursor = Painting.of("a long label", options.withCursorAtRest(Optional.of(0.85)));
        assertEquals(lineAlone, withCursor.blueHeightsAt(0.85).length);
        assertTrue(withCursor.blueHeightsAt(0.7).length > lineAlone);
    }

    @Test
    void longTicksPushTheChartAwayFromItsTitle() {
        double usual = Painting.of("", RenderOptions.pixels(false, 1, Map.of()))
                .graph()
                .box()
                .x();
        RenderOptions zoomed = RenderOptions.pixels(false, 1, Map.of("y", new AxisRange(0.129_999, 0.130_001, false)));
        assertEquals(60, usual, 1);
        assertTrue(Painting.of("", zoomed).graph().box().x() > 20 + TextStyle.SMALL.width("0.1299995"));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 14, 14", "0.6, 23, 26"})
    void theTitleOfTheLevelsStandsJustOverThemOrElseOverTheEndOfACurve(double curve, double least, double most) {
        Chart chart = new Chart(
                        Axis.linear("x", "x", 0, 1),
                        Axis.linear("y", "y", 0, 1),
                        List.of(CurveSeries.of("other", Pen.of(ThemeColor.BLUE, 1), x -> curve)))
                .horizontalGuides("plateau", List.of(new Chart.Guide(0.5, "", ThemeColor.BLUE)))
                .tag("(a)");
        BufferedImage image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_ARGB);
        try (FigureCanvas canvas =
                new FigureCanvas(image.createGraphics(), 1, RenderOptions.pixels(false, 1, Map.of()))) {
            chart.stillLayer(new Rect(0, 0, 400, 200)).paint(canvas);
            Rect title = canvas.hotspots().stream()
                    .filter(spot -> spot instanceof Hotspot.Label named
                            && named.label().name().equals("plateau"))
                    .findFirst()
                    .orElseThrow()
                    .box();
            // The chart's area runs from 25 to 160, so the level is at 92.5.
            assertEquals((least + most) / 2, 92.5 - title.centreY(), (most - least) / 2 + 0.01);
        }
    }
}
