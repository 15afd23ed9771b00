package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.EvenColors;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.FigureLabel;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.sampling.MapGrid;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A number over both axes of a {@link Chart}, in colour, with its colour bar.
 *
 * @param across the stretch of the x axis that the grid covers
 * @param up the same for the y axis
 * @param logarithmic whether the grid's levels are the logarithms of its values
 * @param hatched where it has no value, with a few words on why
 * @param complete whether the grid is the final one. Until then it gets no contours and is not read out
 */
public record ColourMap(
        MapGrid grid,
        AxisRange across,
        AxisRange up,
        Axis colour,
        boolean logarithmic,
        List<Hatched> hatched,
        boolean complete) {
    /** The room that the colour bar takes at the right of the chart. */
    static final double MARGIN = 84;

    private static final double BAR = 12;

    /** An image needs no more pixels along a side than this, since it has only soft edges and lies under the lines. */
    private static final int MOST_PIXELS = 1400;

    /** A region with no value, and a few words on why. */
    public record Hatched(MapGrid.Region region, String label) {}

    double valueOf(double level) {
        return logarithmic ? Math.exp(level) : level;
    }

    double levelOf(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    /** The value at a point of the two axes; NaN where there is none. */
    double valueAt(double x, double y) {
        return complete ? valueOf(grid.levelAt(across.position(x), up.position(y))) : Double.NaN;
    }

    /** Where the grid lies on the canvas. It can differ from the chart's area until a zoom has been solved. */
    Rect boxIn(Hotspot.Graph graph) {
        double left = graph.canvasX(across.min());
        double top = graph.canvasY(up.max());
        return new Rect(left, top, graph.canvasX(across.max()) - left, graph.canvasY(up.min()) - top);
    }

    void paint(FigureCanvas canvas, Hotspot.Graph graph, Map<String, String> renames) {
        AxisRange range = colour.scale(canvas.options().ranges()).shown();
        canvas.image(image(canvas, graph, range), graph.box());
        new MapLines(this, canvas, graph).paint(range);
        paintBar(canvas, graph.box(), range, renames);
    }

    private BufferedImage image(FigureCanvas canvas, Hotspot.Graph graph, AxisRange range) {
        Rect area = graph.box();
        Rect box = boxIn(graph);
        double finest = MOST_PIXELS / Math.max(area.width(), area.height());
        double density = canvas.options().vector() ? finest : Math.min(canvas.scale(), finest);
        int width = (int) Math.ceil(density * area.width());
        int height = (int) Math.ceil(density * area.height());
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = FigureCanvas.pixelsOf(image);
        MapShading positions = new MapShading(this, range);
        int empty = canvas.color(ThemeColor.GROUND).getRGB();
        for (int y = 0; y < height; y++) {
            double row = grid.cells() * (box.bottom() - area.y() - (y + 0.5) * area.height() / height) / box.height();
            for (int x = 0; x < width; x++) {
                double position = positions.at(
                        grid.cells() * (area.x() + (x + 0.5) * area.width() / width - box.x()) / box.width(), row);
                pixels[y * width + x] = Double.isNaN(position) ? empty : EvenColors.rgb(position);
            }
        }
        return image;
    }

    private void paintBar(FigureCanvas canvas, Rect area, AxisRange range, Map<String, String> renames) {
        Rect bar = new Rect(area.right() + 10, area.y(), BAR, area.height());
        BufferedImage scale = new BufferedImage(8, 256, BufferedImage.TYPE_INT_RGB);
        Arrays.setAll(FigureCanvas.pixelsOf(scale), pixel -> EvenColors.rgb(1 - Math.floorDiv(pixel, 8) / 255.0));
        canvas.image(scale, bar);
        for (AxisTicks.Tick tick : AxisTicks.of(colour, range, bar.height(), false)) {
            double at = bar.bottom() - bar.height() * range.position(tick.value());
            canvas.crispLine(
                    bar.right(), at, bar.right() + (tick.isMinor() ? 2 : 4), at, Pen.of(ThemeColor.MUTED, 0.9));
            canvas.text(tick.label(), bar.right() + 7, at, TextStyle.SMALL.withColor(ThemeColor.INK));
        }
        canvas.label(
                FigureLabel.of(colour.title(range), renames),
                area.right() + MARGIN - 10,
                area.centreY(),
                TextStyle.BODY,
                true);
    }
}
