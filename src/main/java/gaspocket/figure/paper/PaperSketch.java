package gaspocket.figure.paper;

import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import java.awt.geom.Path2D;
import org.apache.commons.math3.complex.Complex;

/** Figure 1: the pit, with its symbols. The cavity is no cylinder, because only its volume and its mouth matter. */
final class PaperSketch implements StillFigure {
    private static final TextStyle LABEL = new TextStyle(14, ThemeColor.INK, false, 0);
    private static final Pen THIN = Pen.of(ThemeColor.INK, 1);

    private final SampledShape shape = new SampledShape(
            Solver.of(FlowModel.POTENTIAL).mode(Pocket.DEFAULT, 0).shape(), 0, Cap.FLAT);

    @Override
    public String description() {
        return "Sketch of a pit with gas in it, under a liquid, and of the meniscus between them.";
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(300, 215);
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        double a = Math.min((box.width() - 16) / 4, (box.height() - 16) / 2.75);
        Rect scene = new Rect(box.centreX() - 2 * a, box.centreY() - 1.375 * a, 4 * a, 2.75 * a);
        double x = scene.centreX();
        double y = scene.y() + 1.15 * a;
        MeniscusOutline meniscus = new MeniscusOutline(shape, x, y, a, 0.34 * a);

        canvas.fill(scene, ThemeColor.LIQUID);
        canvas.fill(scene.inset(y - scene.y(), 0, 0, 0), ThemeColor.SOLID);
        Path2D wall = new Path2D.Double();
        wall.moveTo(x + a, y);
        wall.curveTo(x + a, y + 0.4 * a, x + 1.25 * a, y + 0.7 * a, x + a, y + 1.1 * a);
        wall.curveTo(x + 0.75 * a, y + 1.5 * a, x - 0.75 * a, y + 1.5 * a, x - a, y + 1.1 * a);
        wall.curveTo(x - 1.25 * a, y + 0.7 * a, x - a, y + 0.4 * a, x - a, y);
        Path2D gas = meniscus.line(Complex.ONE);
        gas.append(wall, true);
        canvas.fill(gas, ThemeColor.GAS);
        canvas.draw(wall, THIN);
        canvas.line(scene.x(), y, x - a, y, THIN);
        canvas.line(x - a, y, x + a, y, Pen.of(ThemeColor.MUTED, 0.8).dashed(Pen.Dash.DASHED));
        canvas.draw(meniscus.line(Complex.ONE), Pen.of(ThemeColor.BLUE, 2.6));
        meniscus.paintRim(canvas);

        canvas.arrow(x, y, x, y - 0.95 * a, THIN);
        canvas.text("$z$", x + 7, y - 0.92 * a, LABEL);
        canvas.arrow(x, y, x + 1.8 * a, y, THIN);
        canvas.line(x + 1.7 * a, y, scene.right(), y, THIN);
        canvas.text("$r$", x + 1.72 * a, y - 12, LABEL);
        canvas.arrow(x - 0.5 * a, y + 0.2 * a, x, y + 0.2 * a, THIN);
        canvas.arrow(x - 0.5 * a, y + 0.2 * a, x - a, y + 0.2 * a, THIN);
        canvas.line(x, y, x, y + 0.28 * a, Pen.of(ThemeColor.MUTED, 0.8));
        canvas.text("$a$", x - 0.5 * a, y + 0.2 * a + 10, LABEL.centred());
        double top = y - meniscus.peakHeight() * shape.height(SampledShape.STEPS * 3 / 8, Complex.ONE);
        canvas.arrow(x + 0.375 * a, y, x + 0.375 * a, top, THIN);
        canvas.text("$η(r, t)$", x + 0.45 * a, top - 9, LABEL.withColor(ThemeColor.BLUE));
        canvas.text("liquid", scene.x() + 0.15 * a, scene.y() + 0.25 * a, LABEL);
        canvas.text("$p, ρ, μ$", scene.x() + 0.15 * a, scene.y() + 0.25 * a + 18, LABEL);
        canvas.text("$σ$", x - 0.62 * a, y - 0.33 * a, LABEL.centred().withColor(ThemeColor.BLUE));
        canvas.text("gas", x, y + 0.75 * a, LABEL.centred());
        canvas.text("$p_{\\rm g}, V_0$", x, y + 0.75 * a + 18, LABEL.centred());
        canvas.text("solid", scene.x() + 0.15 * a, scene.bottom() - 0.2 * a, LABEL);
    }
}
