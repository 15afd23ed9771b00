package gaspocket.figure.pit;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.Interval;
import gaspocket.rules.BulgeRange;
import gaspocket.rules.InputValues;
import gaspocket.units.Quantity;
import java.awt.Color;
import java.awt.geom.Arc2D;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The range of bulges that the rim holds, as a wedge at each rim of a cross-section. The meniscus must leave the rim within it. */
final class RimWedge {
    /** The wedge's length, in mouth radii. */
    private static final double LENGTH = 0.36;

    /** The meniscus and what it displaces show through, with this opacity out of 255. */
    private static final int OPACITY = 70;

    private RimWedge() {}

    /** Paints nothing for a pit with no contact angle. A side whose angle is not given ends at the model's limit, with no edge. */
    static void paint(FigureCanvas canvas, InputValues pit, PitLayout at) {
        if (!pit.hasContactAngle()) {
            return;
        }
        Interval held = BulgeRange.ofRim(pit).degrees();
        Interval solved = BulgeRange.ofModel(pit).degrees();
        double lower = Double.isFinite(held.min()) ? held.min() : solved.min();
        double upper = Double.isFinite(held.max()) ? held.max() : solved.max();
        double length = LENGTH * at.radius();
        Color green = canvas.color(ThemeColor.GREEN);
        for (int side : new int[] {-1, 1}) {
            double x = at.scene().centreX() + side * at.radius();
            canvas.fill(
                    new Arc2D.Double(
                            x - length,
                            at.level() - length,
                            2 * length,
                            2 * length,
                            side < 0 ? lower : 180 - upper,
                            upper - lower,
                            Arc2D.PIE),
                    new Color(green.getRed(), green.getGreen(), green.getBlue(), OPACITY));
            DoubleStream.of(held.min(), held.max())
                    .filter(Double::isFinite)
                    .map(Math::toRadians)
                    .forEach(angle -> canvas.line(
                            x,
                            at.level(),
                            x - side * length * Math.cos(angle),
                            at.level() - length * Math.sin(angle),
                            Pen.of(ThemeColor.GREEN, 1.4)));
        }
    }

    /** A line that explains the wedge; empty for a pit that has none. */
    static Optional<String> words(InputValues pit) {
        if (!pit.hasContactAngle()) {
            return Optional.empty();
        }
        Interval held = BulgeRange.ofRim(pit).degrees();
        String lower = Quantity.ANGLE.format(held.min(), 3);
        String upper = Quantity.ANGLE.format(held.max(), 3);
        return Optional.of("green: the rim holds "
                + (Double.isInfinite(held.max())
                        ? "down to " + lower
                        : Double.isInfinite(held.min()) ? "up to " + upper : lower + " to " + upper));
    }
}
