package gaspocket.figure.chart;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.FigureLabel;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes each curve's label beside it, where it touches no line and no other label. Where no such place is clearly nearest
 * its own curve, the label stands further off with a leader. That ends in an arrowhead, since a dot would pass for a data
 * point. The penalties were set by eye on the paper's figures.
 */
final class CurveLabels {
    private static final int PLACES = 24;

    /** How far a label may stand from its curve. At all but the first it has a leader. */
    private static final double[] GAPS = {4, 15, 28, 44};

    /** A secondary label has the colour of the main line, so it always needs a leader to say which line it means. */
    private static final double[] SECONDARY_GAPS = {GAPS[1], GAPS[2]};

    private static final double HEIGHT = 12;

    /** A narrower piece of a curve gets no label. */
    private static final double LEAST_PIECE = 24;
    /** How far from the main line of its colour a secondary one needs a label of its own, as a share of the height. Set by eye. */
    private static final double APART = 0.1;

    private final Rect area;
    private final Map<String, String> renames;
    private final InkMap ink;
    private final List<Rect> written = new ArrayList<>();

    private record Place(Rect box, double x, double y, boolean leader, double cost) {}

    private CurveLabels(Rect area, Map<String, String> renames) {
        this.renames = renames;
        this.area = area;
        ink = new InkMap(area);
    }

    /**
     * @param lines each series, as drawn
     * @param levels the heights of horizontal lines to keep clear of
     * @param verticals the x of vertical ones
     * @param taken where other words stand
     * @param preferred where labels go if there is room, from 0 at the left to 1 at the right
     */
    static void paint(
            FigureCanvas canvas,
            Hotspot.Graph graph,
            List<Series> series,
            List<PlottedLine> lines,
            List<Double> levels,
            List<Double> verticals,
            List<Rect> taken,
            double preferred,
            Map<String, String> renames) {
        if (series.stream().allMatch(each -> label(each).isEmpty())) {
            return;
        }
        CurveLabels labels = new CurveLabels(graph.box(), renames);
        taken.forEach(labels.ink::markLabel);
        levels.forEach(y -> labels.ink.markLine(
                graph.box().x(), graph.canvasY(y), graph.box().right(), graph.canvasY(y), InkMap.NO_CURVE));
        verticals.forEach(x -> labels.ink.markLine(
                graph.canvasX(x), graph.box().y(), graph.canvasX(x), graph.box().bottom(), InkMap.NO_CURVE));
        for (int i = 0; i < series.size(); i++) {
            labels.ink.markSeries(lines.get(i), series.get(i) instanceof CurveSeries, owner(series, i));
        }
        // The main labels go first, so that they get the best places.
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i) instanceof CurveSeries curve && !curve.label().isEmpty() && !curve.secondary()) {
                labels.writeOnEachPiece(canvas, curve, lines.get(i), owner(series, i), preferred);
            }
        }
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i) instanceof CurveSeries curve && !curve.label().isEmpty() && curve.secondary()) {
                byte owner = owner(series, i);
                PlottedLine main = owner == i + 1 ? PlottedLine.EMPTY : lines.get(owner - 1);
                labels.writeWhereApart(canvas, curve, lines.get(i), owner, main);
            }
        }
    }

    private FigureLabel labelOf(CurveSeries curve) {
        return FigureLabel.qualified(curve.label(), curve.qualifier(), renames);
    }

    /** A label that is removed or has no room is still recorded, so that an author can restore it or be warned. */
    private void writeOnEachPiece(
            FigureCanvas canvas, CurveSeries curve, PlottedLine line, byte owner, double preferred) {
        int before = written.size();
        // Each piece gets the label, since a mode goes on elsewhere after a jump.
        List<PlottedLine> pieces = line.pieces(LEAST_PIECE).stream()
                .filter(piece -> piece.hasPointIn(area))
                .toList();
        pieces.forEach(piece -> write(canvas, curve, piece, owner, preferred));
        if (written.size() == before && !pieces.isEmpty()) {
            canvas.addHotspot(new Hotspot.Label(Rect.NONE, labelOf(curve)));
        }
    }

    private static boolean isSecondary(Series series) {
        return series instanceof CurveSeries curve && curve.secondary();
    }

    /**
     * Labels a secondary line in the middle of one long stretch where it is far from its main line. Where the two are
     * close, the main line's label serves both, and a second label would suggest a separate curve.
     */
    private void writeWhereApart(
            FigureCanvas canvas, CurveSeries curve, PlottedLine line, byte owner, PlottedLine main) {
        double[] apart = IntStream.range(0, line.size())
                .mapToDouble(i ->
                        Math.abs(main.heightAt(line.x[i]) - line.y[i]) < APART * area.height() ? Double.NaN : line.y[i])
                .toArray();
        int before = written.size();
        for (PlottedLine piece : new PlottedLine(line.x, apart).pieces(area.width() / 6)) {
            if (written.size() == before) {
                double middle = (piece.x[0] + piece.x[piece.size() - 1]) / 2;
                write(canvas, curve, piece, owner, (middle - area.x()) / area.width());
            }
        }
        if (written.size() == before && labelOf(curve).isRenamed()) {
            canvas.addHotspot(new Hotspot.Label(Rect.NONE, labelOf(curve)));
        }
    }

    private static String label(Series series) {
        return series instanceof CurveSeries curve ? curve.label() : "";
    }

    /** A curve belongs to the main label of its own colour, as another model's curve of the same mode does. */
    private static byte owner(List<Series> series, int index) {
        return (byte) IntStream.concat(IntStream.of(index), IntStream.range(0, series.size()))
                .filter(i -> !label(series.get(i)).isEmpty()
                        && !isSecondary(series.get(i))
                        && series.get(i).pen().color()
                                == series.get(index).pen().color())
                .map(i -> i + 1)
                .findFirst()
                .orElse(isSecondary(series.get(index)) ? index + 1 : InkMap.OTHER);
    }

    private void write(FigureCanvas canvas, CurveSeries curve, PlottedLine line, byte owner, double preferred) {
        FigureLabel label = labelOf(curve);
        if (label.text().isEmpty()) {
            return;
        }
        TextStyle style = TextStyle.SMALL.withColor(curve.pen().color()).asTyped();
        bestPlace(style.width(label.text()) + 4, curve.secondary(), line, owner, preferred)
                .ifPresent(place -> {
                    canvas.label(label, place.box.centreX(), place.box.centreY(), style, false);
                    curve.mode().ifPresent(mode -> canvas.addHotspot(new Hotspot.ModeLabel(place.box, mode)));
                    occupy(canvas, place, curve.pen().color());
                });
    }

    private Optional<Place> bestPlace(double width, boolean secondary, PlottedLine line, byte owner, double preferred) {
        Place best = null;
        for (int step = 0; step < 2 * PLACES; step++) {
            // The places are tried outward from the preferred one, on each side in turn. Distance is a part of the
            // cost, so the far ones seldom need a look.
            int index = (int) (preferred * PLACES) + (step % 2 == 0 ? step / 2 : -1 - step / 2);
            double share = (index + 0.5) / PLACES;
            if (index < 0 || index >= PLACES || (best != null && Math.abs(share - preferred) >= best.cost)) {
                continue;
            }
            double x = area.x() + share * area.width();
            double y = line.heightAt(x);
            double angle = Math.atan2(line.heightAt(x + 3) - line.heightAt(x - 3), 6);
            if (!area.contains(x, y) || Double.isNaN(angle)) {
                continue;
            }
            boolean crowded = ink.hasOtherCurve(new Rect(x - 3, y - 4, 6, 8), owner);
            if (secondary && crowded) {
                // Its leader would point at two curves.
                continue;
            }
            for (double gap : secondary ? SECONDARY_GAPS : GAPS) {
                for (int side : new int[] {1, -1}) {
                    boolean leader = gap > GAPS[0];
                    double cost = Math.abs(share - preferred)
                            + (crowded ? 1.5 : 0)
                            + (leader ? 0.8 + gap / 40 : 0)
                            + (side < 0 ? 0.08 : 0);
                    double across = side * Math.sin(angle);
                    double down = -side * Math.cos(angle);
                    double reach = gap + Math.abs(across) * width / 2 + Math.abs(down) * HEIGHT / 2;
                    Rect box = new Rect(x + reach * across - width / 2, y + reach * down - HEIGHT / 2, width, HEIGHT);
                    // A long label can touch its own steep curve with one end, and lie along another.
                    if (!leader
                            && !(Math.abs(line.heightAt(box.centreX()) - box.centreY()) < 1.6 * HEIGHT)
                            && ink.hasOtherCurve(box.inset(-HEIGHT, 0, -HEIGHT, 0), owner)) {
                        cost += 1.5;
                    }
                    if ((best == null || cost < best.cost)
                            && ink.isFree(box)
                            && (leader
                                    ? crossesNoLabel(x, y, box)
                                    : !ink.hasOtherCurve(box.inset(-6, -4, -6, -4), owner))) {
                        best = new Place(box, x, y, leader, cost);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Draws the leader of a place, if it has one, and keeps later labels off both. */
    private void occupy(FigureCanvas canvas, Place place, ThemeColor color) {
        Rect box = place.box;
        written.add(box);
        if (place.leader) {
            double x = Numbers.clamp(place.x, box.x(), box.right());
            double y = Numbers.clamp(place.y, box.y(), box.bottom());
            canvas.arrow(x, y, place.x, place.y, Pen.of(color, 0.6));
            ink.markLine(x, y, place.x, place.y, InkMap.OTHER);
        }
        ink.markLabel(box);
    }

    private boolean crossesNoLabel(double x, double y, Rect box) {
        return written.stream()
                .noneMatch(other -> other.shape()
                        .intersectsLine(
                                x, y, Numbers.clamp(x, box.x(), box.right()), Numbers.clamp(y, box.y(), box.bottom())));
    }
}
