package gaspocket.figure.chart;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Datum;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Span;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line chart. Its margins are fixed, so the plotting area stays put whatever the labels say. */
public final class Chart implements Figure {
    private static final double LEVEL_MARGIN = 66;
    private static final int MARK_ROWS = 4;

    private final Axis x;
    private final Axis y;
    private final List<Series> series;
    private List<Guide> levels = List.of();
    private List<Guide> marks = List.of();
    private String levelsTitle = "";
    private String tag = "";
    private String notice = "";
    private @Nullable Crosshair crosshair;
    private Legend inset = new Legend(List.of());
    private Object stillKey = this;

    /** A labelled straight line across the chart. */
    public record Guide(double value, String label, Tone tone) {}

    public Chart(Axis x, Axis y, List<Series> series) {
        this.x = x;
        this.y = y;
        this.series = series;
    }

    /** Adds horizontal lines, labelled in the right margin under a title. Like the rest below, for building only. */
    public Chart levels(String title, List<Guide> guides) {
        levelsTitle = title;
        levels = guides;
        return this;
    }

    /** Adds vertical lines, labelled at their foot with one character. */
    public Chart marks(List<Guide> guides) {
        marks = guides;
        return this;
    }

    /** Adds a name above the top left corner, such as "(a)". */
    public Chart tag(String text) {
        tag = text;
        return this;
    }

    /** Adds a legend inside the top right corner. */
    public Chart key(List<Legend.Item> items) {
        inset = new Legend(items);
        return this;
    }

    /** Adds a sentence over the middle. */
    public Chart notice(String sentence) {
        notice = sentence;
        return this;
    }

    /** Adds a cursor, and what the rest of the chart was made from, so that moving the cursor repaints nothing else. */
    public Chart crosshair(Crosshair cursor, Object source) {
        crosshair = cursor;
        stillKey = List.of(x, y, levels, marks, source);
        return this;
    }

    @Override
    public Object stillKey() {
        return stillKey;
    }

    @Override
    public Extent needs(double aspect) {
        return new Extent(levelsTitle.isEmpty() ? 260 : 310, 180);
    }

    private Hotspot.Graph graph(Sheet sheet, Box box) {
        Map<String, Span> spans = sheet.look().spans();
        Box area = box.inset(25, levelsTitle.isEmpty() ? 20 : LEVEL_MARGIN, 40, 60);
        return new Hotspot.Graph(area, x.scale(spans), y.scale(spans));
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Hotspot.Graph graph = graph(sheet, box);
        Box area = graph.box();
        paintLevels(sheet, graph);
        for (Guide mark : marks) {
            double at = graph.sheetX(mark.value);
            if (area.contains(at, area.y())) {
                sheet.line(
                        at, area.y(), at, area.bottom(), Pen.of(mark.tone, 0.9).faded(0.6));
            }
        }
        Plotter.draw(sheet, graph, x, y, series);
        labelMarks(sheet, graph);
        Type title = Type.BODY.math().centred();
        sheet.text(x.title(graph.x().shown()), area.centreX(), area.bottom() + 29, title);
        sheet.uprightText(y.title(graph.y().shown()), box.x() + 12, area.centreY(), title);
        sheet.text(tag, area.x(), box.y() + 13, Type.BODY.math());
        inset.paintInCorner(sheet, area);

        sheet.offer(graph);
    }

    private void paintLevels(Sheet sheet, Hotspot.Graph graph) {
        Box area = graph.box();
        double lowestFree = area.bottom() + 6;
        for (Guide level :
                levels.stream().sorted(Comparator.comparing(Guide::value)).toList()) {
            double at = graph.sheetY(level.value);
            if (area.contains(area.x(), at)) {
                sheet.line(
                        area.x(),
                        at,
                        area.right() + 3,
                        at,
                        Pen.of(level.tone, 0.8).faded(0.5));
                lowestFree = Math.min(at, lowestFree - 12);
                sheet.text(level.label, area.right() + 8, lowestFree, Type.SMALL.in(level.tone));
            }
        }
        if (lowestFree <= area.bottom()) {
            sheet.text(levelsTitle, area.right() + 8, lowestFree - 14, Type.SMALL);
        }
    }

    private void labelMarks(Sheet sheet, Hotspot.Graph graph) {
        Box area = graph.box();
        // Close neighbours take turns among a few rows, so that each line keeps its label.
        double[] firstFree = new double[MARK_ROWS];
        for (Guide mark :
                marks.stream().sorted(Comparator.comparing(Guide::value)).toList()) {
            double at = graph.sheetX(mark.value);
            if (area.contains(at, area.y())) {
                int row = IntStream.range(0, MARK_ROWS)
                        .filter(i -> at >= firstFree[i])
                        .findFirst()
                        .orElse(0);
                double height = area.bottom() - 9 - 13 * row;
                sheet.fill(new Ellipse2D.Double(at - 6, height - 6, 12, 12), Tone.GROUND);
                sheet.text(mark.label, at, height, Type.SMALL.in(mark.tone).centred());
                firstFree[row] = at + 11;
            }
        }
    }

    @Override
    public void paintMoving(Sheet sheet, Box box, Moment moment) {
        Hotspot.Graph graph = graph(sheet, box);
        if (crosshair != null) {
            crosshair.paint(sheet, graph);
        }
        if (!notice.isEmpty()) {
            Box area = graph.box();
            sheet.badge(notice, area.centreX(), area.centreY(), Type.BODY.in(Tone.MUTED), Tone.GROUND, area);
        }
        Point2D pointer = moment.pointer();
        if (pointer != null && graph.box().contains(pointer.getX(), pointer.getY())) {
            Readout.paint(sheet, graph, x, y, series, pointer);
        }
    }

    @Override
    public List<Datum> data(Map<String, Span> spans) {
        List<Datum> data = new ArrayList<>();
        for (Series line : series) {
            for (double at : line.abscissae().apply(x.scale(spans).shown())) {
                data.add(new Datum(
                        line.name(), x.id(), at, y.id(), line.function().applyAsDouble(at)));
            }
        }
        return data;
    }
}
