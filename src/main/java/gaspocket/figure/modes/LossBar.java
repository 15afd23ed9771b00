package gaspocket.figure.modes;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Losses;
import java.util.List;

/** How a mode's damping divides, as a thin bar with its shares named beneath. */
final class LossBar {
    private static final double LINE = 13;

    private LossBar() {}

    /** A narrow bar has its names one under another. */
    static double height(boolean narrow) {
        return 24 + (narrow ? 2 * LINE : 0);
    }

    static void paint(FigureCanvas canvas, Rect box, Losses losses, boolean narrow) {
        List<String> names = List.of("viscosity", "heat", "sound");
        List<Double> shares = List.of(losses.viscous(), losses.thermal(), losses.radiation());
        List<ThemeColor> colors = List.of(ThemeColor.MUTED, ThemeColor.ORANGE, ThemeColor.PURPLE);
        canvas.fill(new Rect(box.x(), box.y(), box.width(), 5), ThemeColor.GRID);
        double x = box.x();
        for (int i = 0; i < shares.size(); i++) {
            double width = shares.get(i) * box.width();
            canvas.fill(new Rect(x, box.y(), width, 5).shape(), colors.get(i));
            x += width;
            TextStyle style = new TextStyle(TextStyle.SMALL.size(), colors.get(i), false, narrow ? 0 : i / 2.0);
            String label = names.get(i) + " " + Math.round(100 * shares.get(i)) + " %";
            double across = narrow ? 0 : i == 1 ? 0.54 : i / 2.0;
            canvas.text(label, box.x() + box.width() * across, box.y() + 14 + (narrow ? i * LINE : 0), style);
        }
    }
}
