package gaspocket.figure.pit;

import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.SideBySide;
import gaspocket.figure.layout.TextBand;
import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.modes.VolumeGauge;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import java.util.List;

/** The figures of the Pit tab. */
public final class PitFigures {
    private PitFigures() {}

    /** The cross-section beside the surface. */
    public static Figure pit(PitResult result) {
        SolveRequest request = result.request();
        Figure section = new CrossSection(
                request.pocket(),
                new Swing(
                        result.shape(),
                        ThemeColor.ofMode(result.mode().number()),
                        CrossSection.clearAmplitude(request.pocket(), 0.25)));
        VolumeGauge gauge = new VolumeGauge(result.shape());
        Figure surface = new Surface3d(result.shape(), request.get(Settings.TURN), request.get(Settings.TILT));
        return headline(result)
                .above(new SideBySide(
                        gauge.below(new Enlargeable(PictureName.CROSS_SECTION, section)),
                        0.44,
                        new Enlargeable(PictureName.SURFACE, surface)));
    }

    /** The flow in the liquid. */
    public static Figure flow(PitResult result) {
        return headline(result).above(new Enlargeable(PictureName.FLOW, new FlowFigure(result)));
    }

    private static TextBand headline(PitResult result) {
        return new ModeHeadline(result.mode(), result.request().get(Settings.PHYSICAL_UNITS));
    }

    /** A mode swinging, with its nodes. */
    private record Swing(SampledShape shape, ThemeColor color, double amplitude) implements CrossSection.Motion {
        @Override
        public CrossSection.Pose at(AnimationFrame frame) {
            return new CrossSection.Pose(shape, frame.phasor(0), amplitude);
        }

        @Override
        public double deepest() {
            return 7;
        }

        @Override
        public void decorate(FigureCanvas canvas, MeniscusOutline meniscus, AnimationFrame frame) {
            canvas.draw(meniscus.line(frame.phasor(0)), Pen.of(color, 2.6));
            meniscus.paintNodes(canvas, color);
        }

        @Override
        public String note() {
            return CrossSection.amplitudeNote(amplitude);
        }

        @Override
        public List<Figure.DataPoint> data() {
            return MeniscusOutline.data("meniscus", shape);
        }
    }
}
