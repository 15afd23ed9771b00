package gaspocket.figure.chart;

import gaspocket.figure.layout.TextBand;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.FigureLabel;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.text.RichText;
import gaspocket.study.session.FigureStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** What each pen means, in centred rows. */
public record Legend(List<Item> items) implements TextBand, StillFigure {
    private static final double SAMPLE = 26;
    private static final double GAP = 14;
    private static final double LINE = 17;
    private static final TextStyle STYLE = TextStyle.BODY.asTyped();

    /**
     * One entry, with a sample of a line or else of a marker.
     *
     * @param pin the place of the pin that it names, if it names one
     */
    public record Item(FigureLabel label, Pen pen, boolean marker, OptionalInt pin) {
        public Item(String name, Pen pen, boolean marker) {
            this(FigureLabel.of(name, Map.of()), pen, marker, OptionalInt.empty());
        }

        public Item(String name, Pen pen) {
            this(name, pen, false);
        }

        public Item ofPin(int place) {
            return new Item(label, pen, marker, OptionalInt.of(place));
        }

        private Item renamed(Map<String, String> renames) {
            return new Item(FigureLabel.of(label.usual(), renames), pen, marker, pin);
        }

        private boolean isRemoved() {
            return label.text().isEmpty();
        }

        private double width() {
            return SAMPLE + 5 + STYLE.width(label.text()) + GAP;
        }

        private void paintSample(FigureCanvas canvas, double x, double y) {
            if (marker) {
                PointSeries.paintMarker(canvas, x + SAMPLE / 2, y, pen);
            } else {
                canvas.line(x, y, x + SAMPLE, y, pen);
            }
        }
    }

    private List<Item> shown() {
        return items.stream().filter(item -> !item.isRemoved()).toList();
    }

    @Override
    public Legend styled(FigureStyle style) {
        return new Legend(
                items.stream().map(item -> item.renamed(style.renames())).toList());
    }

    @Override
    public String description() {
        return typedTexts().stream().map(RichText::plain).collect(Collectors.joining("; ", "Legend: ", "."));
    }

    @Override
    public List<String> typedTexts() {
        return shown().stream().map(item -> item.label.text()).toList();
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
                item.paintSample(canvas, x, y);
                canvas.label(item.label, x + (SAMPLE + 5 + item.width() - GAP) / 2, y, STYLE, false);
                Rect entry = new Rect(x, y - LINE / 2 + 2, item.width() - GAP, LINE - 4);
                item.pin.ifPresent(place -> canvas.addHotspot(new Hotspot.PinName(entry, place)));
                x += item.width();
            }
            y += LINE;
        }
        items.stream()
                .filter(Item::isRemoved)
                .forEach(item -> canvas.addHotspot(new Hotspot.Label(Rect.NONE, item.label)));
    }

    private List<List<Item>> rows(double width) {
        List<List<Item>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Item item : shown()) {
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
