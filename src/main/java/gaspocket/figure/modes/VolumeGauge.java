package gaspocket.figure.modes;

import gaspocket.figure.layout.TextBand;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.sampling.MovedVolume;
import gaspocket.study.sampling.SampledShape;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/**
 * Two bars for the volumes above and below rest, which follow the swing, and the share by which they change the gas's volume.
 *
 * @param size a factor on its type and on all its lengths
 */
public record VolumeGauge(MovedVolume volume, int phasorIndex, double size) implements TextBand {
    private static final double LINE = 14;

    /** The room for the names at the left of the bars, and for the words at their right. */
    private static final double NAMES = 32;

    private static final double WORDS = 146;

    /** In a narrower gauge the words go under the bars. */
    private static final double NARROW = 230;

    /** A wider gauge would part the ends of the bars from their names. */
    private static final double WIDEST = 400;

    /** One of the usual size, for the only shape of a figure. */
    public VolumeGauge(SampledShape shape) {
        this(new MovedVolume(shape), 0, 1);
    }

    /** The share as a percentage, with a decimal where it is small. */
    public String share() {
        double percent = 100 * volume.share();
        return String.format(Locale.ROOT, percent < 9.95 ? "%.1f" : "%.0f", percent) + "\u00a0%";
    }

    @Override
    public String description() {
        return "It changes the gas's volume by " + share() + " of what it moves.";
    }

    @Override
    public double height(double width) {
        return heightFor(width, size);
    }

    static double heightFor(double width, double size) {
        return size * ((width < NARROW ? 5 : 2) * LINE + 6);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return StillLayer.EMPTY;
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        boolean narrow = box.width() < NARROW;
        double margin = Math.max(narrow ? 5 : 10, (box.width() - size * WIDEST) / 2);
        Rect room = box.inset(size * 5, margin, 0, margin);
        Rect bars = room.inset(0, narrow ? 0 : size * (WORDS + 8), 0, size * NAMES);
        Complex now = frame.phasor(phasorIndex);
        paintBar(canvas, bars, 0, "up", volume.up(now), ThemeColor.RISEN);
        paintBar(canvas, bars, 1, "down", volume.down(now), ThemeColor.SUNK);

        double x = narrow ? room.x() : room.right() - size * WORDS;
        int first = narrow ? 2 : 0;
        TextStyle words = type(ThemeColor.INK);
        TextStyle number = new TextStyle(size * 13, ThemeColor.INK, true, 0.5);
        // The number has a place of a fixed width, so that no word moves during a drag.
        double from = x + words.width("by");
        double to = from + number.width("100 %") + size * 6;
        canvas.text(narrow ? "changes the volume" : "changes the gas's volume", x, line(room, first), words);
        canvas.text("by", x, line(room, first + 1), words);
        canvas.text(share(), (from + to) / 2, line(room, first + 1) - size * 0.7, number);
        canvas.text("of what it moves", narrow ? x : to, line(room, narrow ? first + 2 : first + 1), words);
    }

    /** The y of the middle of a line, counted from 0. */
    private double line(Rect room, int number) {
        return room.y() + size * LINE * (number + 0.5);
    }

    private TextStyle type(ThemeColor color) {
        return new TextStyle(size * TextStyle.SMALL.size(), color, false, 0);
    }

    private void paintBar(FigureCanvas canvas, Rect bars, int row, String name, double share, ThemeColor color) {
        double y = line(bars, row);
        double half = size * (LINE / 2 - 2);
        canvas.text(name, bars.x() - size * 5, y - 0.5, type(ThemeColor.MUTED).right());
        canvas.draw(new Rect(bars.x(), y - half, bars.width(), 2 * half).shape(), Pen.of(ThemeColor.GRID, 1));
        canvas.fill(new Rect(bars.x(), y - half, share * bars.width(), 2 * half).shape(), color);
    }
}
