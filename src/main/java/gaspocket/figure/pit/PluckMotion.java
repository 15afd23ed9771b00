package gaspocket.figure.pit;

import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.PluckResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.awt.geom.Point2D;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The meniscus held by a finger or a step, and then ringing down. */
public final class PluckMotion implements CrossSection.Motion {
    private final PluckResult result;
    private final SampledShape held;
    private final boolean step;
    private final double finger;

    /** Mouth radii of the picture for one unit of the solution. It is negative when the meniscus is pulled out. */
    private final double scale;

    private PluckMotion(PluckResult result) {
        this.result = result;
        SolveRequest request = result.request();
        held = new SampledShape(result.held(), 0, Cap.of(request.pocket()));
        step = request.get(Settings.PLUCK_START) == Settings.PluckStart.STEP;
        finger = held.cap().placeOfFinger(request.get(Settings.PLUCK_AT));
        double largest = CrossSection.clearAmplitude(request.pocket(), Settings.MAX_PLUCK) / held.peak();
        double wanted = step
                ? 0.7 * largest
                : request.get(Settings.PLUCK_ELEVATION)
                        / Math.min(
                                -1e-12,
                                result.held().elevation(held.cap().r(finger, 0)).getReal());
        scale = Numbers.clamp(wanted, -largest, largest);
    }

    public static Figure section(PluckResult result) {
        return new Enlargeable(
                PictureName.CROSS_SECTION, new CrossSection(result.request().pocket(), new PluckMotion(result)));
    }

    @Override
    public CrossSection.Pose at(AnimationFrame frame) {
        double t = result.timeAt(frame.phase());
        SampledShape shape =
                t == 0 ? held : new SampledShape(result.motion().orElseThrow().shape(t), 0, held.cap());
        // Ripples can meet on the axis far higher than the held shape, and must stay inside the picture.
        return new CrossSection.Pose(
                shape,
                new Complex(Math.signum(scale)),
                Math.min(
                        Math.abs(scale) * shape.peak(),
                        CrossSection.clearAmplitude(result.request().pocket(), 0.6)));
    }

    @Override
    public double deepest() {
        return 1.2;
    }

    @Override
    public void decorate(FigureCanvas canvas, MeniscusOutline meniscus, AnimationFrame frame) {
        Complex sign = new Complex(Math.signum(scale));
        canvas.draw(meniscus.line(sign), Pen.of(ThemeColor.BLUE, 3));
        if (result.timeAt(frame.phase()) > 0) {
            return;
        }
        for (double r : step ? List.of(-0.8, -0.4, 0.0, 0.4, 0.8) : List.of(-finger, finger)) {
            Point2D far = meniscus.pointAt(r, sign, 0.22 * meniscus.radius());
            Point2D near = meniscus.pointAt(r, sign, 3);
            Point2D from = scale < 0 ? near : far;
            Point2D to = scale < 0 ? far : near;
            canvas.arrow(from.getX(), from.getY(), to.getX(), to.getY(), Pen.of(ThemeColor.VERMILION, 2.6));
        }
    }

    @Override
    public String note() {
        return step
                ? "a pressure step; amplitude exaggerated"
                : (finger == 0
                                ? "a finger on the centre"
                                : "a finger on the ring at "
                                        + Numbers.format(held.cap().r(finger, 0), 2) + " $a$")
                        + "; amplitude exaggerated";
    }

    @Override
    public List<Figure.DataPoint> data() {
        return MeniscusOutline.data("held shape", held);
    }
}
