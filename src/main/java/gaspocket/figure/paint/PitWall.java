package gaspocket.figure.paint;

import gaspocket.study.session.Cap;
import gaspocket.units.Quantity;

/**
 * The solid of a cut through the pit, with the neck in it, in the middle of a scene.
 *
 * @param radius of the mouth, on the canvas
 * @param level the y of the meniscus's rim
 */
public record PitWall(Rect scene, double radius, double level, Cap cap) {
    /** The y of the wall's face. */
    private double face() {
        return level - cap.drawnNeck() * radius;
    }

    /** Paints the solid from its face to the bottom of the scene, and the liquid in the neck. */
    public void paint(FigureCanvas canvas) {
        canvas.fill(scene.inset(face() - scene.y(), 0, 0, 0), ThemeColor.SOLID);
        paintNeck(canvas);
    }

    public void paintNeck(FigureCanvas canvas) {
        if (cap.neck() > 0) {
            // The neck overlaps the liquid above it, so that no seam shows.
            canvas.fill(
                    new Rect(scene.centreX() - radius, face() - 1, 2 * radius, level - face() + 1), ThemeColor.LIQUID);
        }
    }

    /** Marks where a stretch of a long neck is left out. It goes over whatever is drawn in the neck. */
    public void paintBreak(FigureCanvas canvas) {
        if (cap.isNeckBroken()) {
            canvas.breakLine(scene, (face() + level) / 2);
        }
    }

    /** Paints a bar of {@code length} in the lower right corner, for a mouth of {@code mouthRadius}. Both are in m. */
    public void paintScaleBar(FigureCanvas canvas, double length, double mouthRadius) {
        double right = scene.right() - 10;
        double y = scene.bottom() - 6;
        canvas.line(right - length / mouthRadius * radius, y, right, y, Pen.of(ThemeColor.INK, 2.5));
        canvas.text(Quantity.LENGTH.format(length, 2), right, y - 10, TextStyle.BODY.right());
    }
}
