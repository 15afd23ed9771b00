package gaspocket.figure.pit;

import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.SwingingColor;
import gaspocket.figure.paint.TextStyle;
import gaspocket.physics.Cavity;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Session;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A cut through the pit, to scale, with the gas tinted by its compression, and what has risen shaded apart from what has sunk. */
public record CrossSection(Pocket pocket, Motion motion) implements Figure {
    /** The height of a line under the picture. */
    private static final double NOTE_LINE = 14;

    /** What moves in the pit. */
    public interface Motion {
        /** The meniscus at an instant. */
        Pose at(AnimationFrame frame);

        /** A pit deeper than this many radii is drawn broken, or its mouth would shrink to nothing. */
        double deepest();

        /** Paints the meniscus's line and whatever goes with it. */
        void decorate(FigureCanvas canvas, MeniscusOutline meniscus, AnimationFrame frame);

        /** A line for under the picture. */
        String note();

        List<DataPoint> data();
    }

    /** A shape, the factor on it, and the height at which its peak is drawn, in mouth radii. */
    public record Pose(SampledShape shape, Complex phasor, double amplitude) {}

    @Override
    public String description() {
        return TextStyle.plain(
                "A cut through the pit, with the meniscus over the gas: " + String.join("; ", notes()) + ".");
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(236, 210);
    }

    /** The greatest amplitude up to {@code wanted} that stays clear of the bottom, in mouth radii. */
    static double clearAmplitude(Pocket pocket, double wanted) {
        return Math.min(wanted, 0.8 * (1 / pocket.get(Parameter.LAMBDA) + pocket.capHeight()));
    }

    /** A sphere is shown whole up to twice the depth of a cylinder, since it is as wide as it is deep. */
    private double deepest() {
        return pocket.cavity() == Cavity.SPHERE ? 2 * motion.deepest() : motion.deepest();
    }

    private PitLayout layout(Rect box) {
        return PitLayout.of(pocket, box.inset(0, 0, NOTE_LINE * notes().size(), 0), deepest());
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return layout(box);
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        PitLayout at = layout(box);
        Rect scene = at.scene();
        Pose pose = motion.at(frame);
        MeniscusOutline meniscus =
                new MeniscusOutline(pose.shape, scene.centreX(), at.level(), at.radius(), pose.amplitude * at.radius());
        Rect cavity = new Rect(scene.centreX() - at.radius(), at.level(), 2 * at.radius(), at.floor() - at.level());

        Color gas = SwingingColor.ofGas(
                        pose.shape.volumeChange().multiply(pose.amplitude / clearAmplitude(pocket, 0.25)))
                .at(canvas, pose.phasor);
        at.paintPit(canvas, gas);
        MeniscusOutline.paintCap(canvas, at.cap(), scene.centreX(), at.level(), at.radius(), gas);
        meniscus.paintDisplacement(canvas, pose.phasor);
        RimWedge.paint(canvas, Session.of(pocket), at);
        motion.decorate(canvas, meniscus, frame);
        meniscus.paintRim(canvas);
        at.wall().paintBreak(canvas);
        if (PitLayout.depthOf(pocket) > deepest()) {
            canvas.breakLine(scene, at.level() + 0.7 * cavity.height());
        }
        canvas.text("liquid", scene.x() + 8, scene.y() + 13, TextStyle.BODY);
        canvas.text("wall", scene.x() + 8, scene.bottom() - 13, TextStyle.BODY);
        if (cavity.height() + (pocket.capHeight() - 0.4) * at.radius() > 20 && at.radius() > 13) {
            canvas.text(
                    "gas",
                    cavity.centreX(),
                    at.floor() - (at.sphere() > 0 ? cavity.height() / 2 : 12),
                    TextStyle.BODY.centred());
        }
        double metres = pocket.get(Parameter.RADIUS);
        at.wall()
                .paintScaleBar(
                        canvas, Numbers.roundDown(0.35 * scene.width() / (at.radius() / metres), 1, 2, 5), metres);
        List<String> notes = notes();
        for (int i = 0; i < notes.size(); i++) {
            canvas.text(notes.get(i), scene.centreX(), scene.bottom() + 11 + NOTE_LINE * i, TextStyle.SMALL.centred());
        }
    }

    /** The lines under the picture. */
    private List<String> notes() {
        return Stream.concat(Stream.of(dimensions(), motion.note()), RimWedge.words(Session.of(pocket)).stream())
                .toList();
    }

    private String dimensions() {
        return "$a$ = " + Quantity.LENGTH.format(pocket.get(Parameter.RADIUS), 3)
                + (pocket.cavity() == Cavity.SPHERE
                        ? ", volume " + Quantity.VOLUME.format(pocket.get(Parameter.VOLUME), 3)
                        : ", depth " + Quantity.LENGTH.format(pocket.get(Parameter.DEPTH), 3))
                + (Cap.of(pocket).neck() > 0 ? ", neck " + Quantity.LENGTH.format(pocket.get(Parameter.NECK), 3) : "");
    }

    /** Says how large the motion is drawn, in mouth radii. Linear theory itself fixes no amplitude. */
    static String amplitudeNote(double amplitude) {
        return (amplitude > 0.1 ? "amplitude exaggerated to " : "amplitude drawn as ") + Numbers.format(amplitude, 2)
                + " $a$";
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        return motion.data();
    }
}
