package gaspocket.figure.response;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.modes.MeniscusScene;
import gaspocket.figure.modes.VolumeGauge;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Response;
import gaspocket.physics.Shape;
import gaspocket.rules.Input;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import org.apache.commons.math3.complex.Complex;

/** The meniscus under the drive, with an arrow for the sound pressure so that the phase can be seen. */
public final class ForcedShapeFigure implements Figure {
    /** The room for the arrow beside the picture. Within it, a wall or the meniscus can reach any place. */
    private static final double GUTTER = 16;

    /** The height of the line of notes under the picture. */
    private static final double NOTES = 14;

    private final MeniscusScene meniscus;
    private final VolumeGauge gauge;
    private final String headline;
    private final String numbers;
    private final String loudest;

    /** Which pit this is, if there are pins. */
    private final String name;
    /** The peak elevation over the mouth radius. */
    private final double trueSize;

    private final Complex centre;

    private ForcedShapeFigure(ResponseResult result, Response response) {
        double soundPressure = result.request().get(Settings.SOUND_PRESSURE);
        double scale = response.scale(soundPressure);
        Shape shape = response.shape();
        meniscus = new MeniscusScene(
                new SampledShape(shape, 0, Cap.of(result.request().pocket())), ThemeColor.INK, 0);
        gauge = new VolumeGauge(meniscus.shape());
        centre = shape.elevation(0);
        name = result.pins().isEmpty() ? "" : result.own().name();
        headline = Quantity.PRESSURE.format(soundPressure, 3) + " at "
                + Quantity.FREQUENCY.format(response.frequency(), 4);
        numbers = "centre " + reading(centre, scale) + ",  mean " + reading(shape.volumeChange(), scale);
        loudest = result.curve()
                .loudest()
                .value()
                .map(mode -> "loudest: mode " + mode.number() + ", " + Quantity.FREQUENCY.format(mode.frequency(), 4))
                .orElse(result.curve().resonances().areOverdamped() ? "every mode is overdamped" : "");
        trueSize = meniscus.shape().peak() * scale / result.request().get(Input.RADIUS);
    }

    /** The forced shape, or the reason why there is none. */
    public static Figure of(ResponseResult result) {
        return result.driven()
                .value()
                .<Figure>map(
                        response -> new Enlargeable(PictureName.FORCED_SHAPE, new ForcedShapeFigure(result, response)))
                .orElseGet(() -> new MessageFigure(result.refusal().orElseThrow()));
    }

    private static String reading(Complex value, double scale) {
        return Quantity.LENGTH.format(scale * value.abs(), 3) + " at "
                + Axis.reading(Axis.Kind.DEGREE, Math.rint(ResponseCharts.degrees(value)), 3);
    }

    @Override
    public String description() {
        return TextStyle.plain("The meniscus under " + headline + ": " + numbers
                + (loudest.isEmpty() ? ". " : "; " + loudest + ". ") + gauge.description());
    }

    /**
     * At a resonance the meniscus is flat when the pressure peaks. A still picture therefore takes the phase halfway
     * between the two peaks, where both can be seen.
     */
    @Override
    public double stillPhase() {
        return -Math.IEEEremainder(centre.getArgument(), Math.PI) / 2;
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(345, 170);
    }

    private static Rect column(Rect box) {
        double margin = Math.max(10, (box.width() - Math.max(620, 2 * box.height())) / 2);
        return box.inset(4, margin, 4, margin);
    }

    private Rect scene(Rect box) {
        Rect column = column(box);
        return column.inset(40, 0, NOTES + gauge.height(column.width()), GUTTER);
    }

    @Override
    public Rect drawingIn(Rect box) {
        return scene(box);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return new MeniscusScene.Background(scene(box), meniscus.shape().cap());
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        Rect column = column(box);
        Rect scene = scene(box);
        canvas.text(headline, column.x(), column.y() + 10, TextStyle.TITLE);
        canvas.text(loudest, column.right(), column.y() + 10, TextStyle.BODY.right());
        canvas.text(numbers, column.x(), column.y() + 28, TextStyle.BODY);
        if (TextStyle.BODY.width(numbers) + TextStyle.BODY.asTyped().width(name) + FigureCanvas.EM < column.width()) {
            canvas.text(
                    name,
                    column.right(),
                    column.y() + 28,
                    TextStyle.BODY.asTyped().right());
        }
        meniscus.paintMoving(canvas, scene, frame);
        meniscus.paintNames(canvas, scene);
        gauge.paintMoving(canvas, column.inset(scene.bottom() + NOTES - column.y(), 0, 0, 0), frame);
        double reach = Math.min(30, 0.3 * scene.height());
        double push = frame.phasor(0).getReal() * reach;
        double x = column.x() + 5;
        double y = scene.bottom() - reach;
        canvas.arrow(x, y - push, x, y + push, Pen.of(ThemeColor.VERMILION, 2));
        canvas.text("sound pressure", column.x(), scene.bottom() + 10, TextStyle.SMALL.withColor(ThemeColor.VERMILION));
        String note = "elevation drawn " + Numbers.times(meniscus.peakOverRadius(scene) / trueSize) + " its true size";
        canvas.text(note, scene.right(), scene.bottom() + 10, TextStyle.SMALL.right());
    }
}
