package gaspocket.figure.modes;

import gaspocket.figure.layout.TextBand;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.MovedVolume;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/** Two bars for the volumes above and below rest, which follow the swing, and the share by which they change the gas's volume. */
public record VolumeGauge(MovedVolume volume, int phasorIndex) implements TextBand {
    private static final double LINE = 14;

    /** The room for the names at the left of the bars, and for the words at their right. */
    private static final double NAMES = 32;

    private static final double WORDS = 146;

    /** In a narrower gauge the words go under the bars. */
    private static final double NARROW = 210;

    /** A wider gauge would part the ends of the bars from their names. */
    private static final double WIDEST = 400;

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
        return heightFor(width);
    }

    /** The height of any gauge of a width. */
    public static double heightFor(double width) {
        return (width < NARROW ? 5 : 2) * LINE + 6;
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return StillLayer.EMPTY;
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        double margin = Math.max(0, (box.width() - WIDEST) / 2);
        Rect room = box.inset(5, margin, 0, margin);
        boolean narrow = box.width() < NARROW;
        Rect bar = new Rect(room.x() + NAMES, room.y() + 2, room.width() - NAMES - (narrow ? 0 : WORDS + 8), LINE - 4);
        Complex now = frame.phasor(phasorIndex);
        paintBar(canvas, "up", bar, volume.up(now), ThemeColor.RISEN);
        paintBar(
                canvas,
                "down",
                new Rect(bar.x(), bar.y() + LINE, bar.width(), bar.height()),
                volume.down(now),
                ThemeColor.SUNK);

        double x = narrow ? room.x() : room.right() - WORDS;
        double y = bar.centreY() + (narrow ? 2 * LINE : 0);
        TextStyle words = TextStyle.SMALL.withColor(ThemeColor.INK);
        TextStyle number = new TextStyle(FigureCanvas.EM + 1, ThemeColor.INK, true, 0.5, false);
        // The number has a place of a fixed width, so that no word moves during a drag.
        double place = number.width("100 %") + 6;
        canvas.text(narrow ? "changes the volume" : "changes the gas's volume", x, y, words);
        canvas.text("by", x, y + LINE, words);
        canvas.text(share(), x + words.width("by") + place / 2, y + LINE - 0.7, number);
        canvas.text("of what it moves", narrow ? x : x + words.width("by") + place, y + (narrow ? 2 : 1) * LINE, words);
    }

    private static void paintBar(FigureCanvas canvas, String name, Rect track, double share, ThemeColor color) {
        canvas.text(name, track.x() - 5, track.centreY() - 0.5, TextStyle.SMALL.right());
        canvas.draw(track.shape(), Pen.of(ThemeColor.GRID, 1));
        canvas.fill(new Rect(track.x(), track.y(), share * track.width(), track.height()).shape(), color);
    }
}
