package gaspocket.figure.pit;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.PitWall;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.study.session.Cap;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where the pits of one wall stand in a cut through it. Their mouths and their pitch are to scale. A long neck is shortened as in any
 * cross-section, and a deep cavity runs out of the picture.
 *
 * @param words the y at which the words over the pits start
 * @param face the y of the wall's face
 * @param spacing the pitch, on the canvas
 * @param metres the pitch, in m
 */
record RowLayout(Rect scene, double words, double face, double spacing, double metres, List<PitLayout> pits)
        implements StillLayer {
    /** The liquid over the wall, and the most gas that is shown under a rim, in radii of the largest pit. */
    private static final double HEADROOM = 0.65;

    private static final double DEEPEST = 0.8;

    /** The room for the words over the pits, and beside the outermost centres, and the solid under the pits; on the canvas. */
    private static final double WORDS = 32;

    private static final double MARGIN = 62;
    private static final double BASE = 12;

    static RowLayout of(List<Pocket> pockets, double pitch, Rect scene) {
        double largest = greatest(pockets, pocket -> 1);
        double above = greatest(
                pockets,
                pocket -> HEADROOM
                        + Math.max(0, pocket.capHeight() - Cap.of(pocket).drawnNeck()));
        double below = greatest(
                pockets,
                pocket -> Cap.of(pocket).drawnNeck()
                        + Math.min(PitLayout.depthOf(pocket), DEEPEST * largest / pocket.get(Parameter.RADIUS)));
        double beside = 1.15
                * greatest(
                        List.of(pockets.get(0), pockets.get(pockets.size() - 1)),
                        pocket -> Math.max(1, PitLayout.sphereOf(pocket)));
        double length = (pockets.size() - 1) * pitch;
        double scale = Math.min(
                Math.min((scene.width() - 2 * MARGIN) / length, scene.width() / (length + 2 * beside)),
                (scene.height() - WORDS - BASE) / (above + below));
        double spare = scene.height() - WORDS - BASE - scale * (above + below);
        double face = scene.y() + WORDS + scale * above + spare / 2;
        List<PitLayout> pits = new ArrayList<>();
        for (Pocket pocket : pockets) {
            double centre = scene.centreX() + scale * (pits.size() * pitch - length / 2);
            double radius = scale * pocket.get(Parameter.RADIUS);
            double level = face + Cap.of(pocket).drawnNeck() * radius;
            double floor = Math.min(scene.bottom(), level + PitLayout.depthOf(pocket) * radius);
            pits.add(new PitLayout(
                    new Rect(centre - scene.width(), scene.y(), 2 * scene.width(), scene.height()),
                    radius,
                    level,
                    floor,
                    PitLayout.sphereOf(pocket),
                    Cap.of(pocket)));
        }
        return new RowLayout(scene, scene.y() + spare / 2, face, scale * pitch, pitch, List.copyOf(pits));
    }

    /** The greatest of a length that each pocket gives in its own radii, in m. */
    private static double greatest(List<Pocket> pockets, ToDoubleFunction<Pocket> radii) {
        return pockets.stream()
                .mapToDouble(pocket -> radii.applyAsDouble(pocket) * pocket.get(Parameter.RADIUS))
                .max()
                .orElseThrow();
    }

    /** The width that the words over a pit may take. */
    double roomForWords(int pit) {
        double centre = pits.get(pit).scene().centreX();
        return Math.min(spacing, 2 * Math.min(centre - scene.x(), scene.right() - centre)) - 4;
    }

    @Override
    public void paint(FigureCanvas canvas) {
        canvas.fill(scene, ThemeColor.LIQUID);
        canvas.fill(scene.inset(face - scene.y(), 0, 0, 0), ThemeColor.SOLID);
        for (PitLayout pit : pits) {
            pit.wall().paintNeck(canvas);
            Rect mouth = new Rect(pit.scene().centreX() - 1.3 * pit.radius(), face, 2.6 * pit.radius(), 1);
            new PitWall(mouth, pit.radius(), pit.level(), pit.cap()).paintBreak(canvas);
        }
        // The bar stands under the picture, since any corner of the wall may hold a cavity.
        double length = Numbers.roundDown(0.15 * scene.width() / spacing * metres, 1, 2, 5);
        double end = scene.x() + length / metres * spacing;
        canvas.line(scene.x(), scene.bottom() + 10, end, scene.bottom() + 10, Pen.of(ThemeColor.INK, 2.5));
        canvas.text(
                Quantity.LENGTH.format(length, 2),
                end + 6,
                scene.bottom() + 10,
                TextStyle.SMALL.withColor(ThemeColor.INK));
    }
}
