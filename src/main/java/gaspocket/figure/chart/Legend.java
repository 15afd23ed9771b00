package gaspocket.figure.chart;

import gaspocket.figure.layout.TextBand;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.text.RichText;
import gaspocket.study.session.FigureStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What each pen means, in centred rows. */
public record Legend(List<Item> items) implements TextBand, StillFigure {
    private static final double SAMPLE = 26;
    private static final double GAP = 14;
    private static final double LINE = 17;

    /** One entry, with a sample of a line or else of a marker. */
    public record Item(String name, Pen pen, boolean marker) {
        public Item(String name, Pen pen) {
            this(name, pen, false);
        }

        private void paint(FigureCanvas canvas, double x, double y) {
            if (marker) {
                PointSeries.paintMarker(canvas, x + SAMPLE / 2, y, pen);
            } else {
                canvas.line(x, y, x + SAMPLE, y, pen);
            }
            canvas.text(name, x + SAMPLE + 5, y, TextStyle.BODY);
        }

        private double width() {
            return SAMPLE + 5 + TextStyle.BODY.width(name) + GAP;
        }
    }

    @Override
    public String description() {
        return typedTexts().stream().map(RichText::plain).collect(Collectors.joining("; ", "Legend: ", "."));
    }

    @Override
    public List<String> typedTexts() {
        return items.stream().map(Item::name).toList();
    }

    @Override
    public double height(double width) {
        return LINE * rows(width).size() + 7;
    }

    @Override
    public boolean isShownIn(FigureStyle style) {
        return style.legend();
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        double y = box.y() + 7 + LINE / 2;
        for (List<Item> row : rows(box.width())) {
            double x = box.centreX() - (row.stream().mapToDouble(Item::width).sum() - GAP) / 2;
            for (Item item : row) {
                item.paint(canvas, x, y);
                x += item.width();
            }
            y += LINE;
        }
    }

    private List<List<Item>> rows(double width) {
        List<List<Item>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Item item : items) {
            if (used + item.width() > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(item);
            used += item.width();
        }
        return rows;
    }
}
