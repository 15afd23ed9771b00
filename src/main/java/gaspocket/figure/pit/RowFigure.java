package gaspocket.figure.pit;

import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.SwingingColor;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.text.RichText;
import gaspocket.rules.Input;
import gaspocket.study.result.PitResponse;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A cut through unequal pits in one wall, each swinging under the drive. */
public final class RowFigure implements Figure {
    /** The height at which the highest peak of any pit is drawn, in its radii. */
    private static final double HIGHEST = 0.55;

    private final ResponseResult result;
    private final List<SampledShape> shapes;

    /** By how much every elevation is exaggerated. It is the same at every drive, so that each pit is seen to wake in turn. */
    private final double exaggeration;

    private RowFigure(ResponseResult result) {
        this.result = result;
        shapes = result.pits().stream()
                .map(pit -> new SampledShape(
                        pit.driven().orThrow().shape(), 0, Cap.of(pit.request().pocket())))
                .toList();
        exaggeration = IntStream.range(0, shapes.size())
                .mapToDouble(this::greatestExaggeration)
                .min()
                .orElseThrow();
    }

    /** The row, or the reason why it has no motion at the drive. */
    public static Figure of(ResponseResult result) {
        return result.refusal()
                .<Figure>map(MessageFigure::new)
                .orElseGet(() -> new Enlargeable(PictureName.FORCED_SHAPE, new RowFigure(result)));
    }

    /** An undamped peak is infinite, so there only the present swing counts. */
    private double greatestExaggeration(int index) {
        PitResponse pit = result.pits().get(index);
        double peak = Math.max(
                shapes.get(index).peak(),
                pit.curve().undamped() ? 0 : pit.curve().greatestCentre());
        return CrossSection.clearAmplitude(pit.request().pocket(), HIGHEST) / inRadii(pit, peak);
    }

    private static double inRadii(PitResponse pit, double elevation) {
        return elevation * pit.elevationScale() / pit.request().get(Input.RADIUS);
    }

    private String amplitude(int index) {
        return Quantity.LENGTH.format(
                result.pits().get(index).elevationScale()
                        * shapes.get(index).at(0).abs(),
                3);
    }

    private String sound() {
        return Quantity.PRESSURE.format(result.request().get(Settings.SOUND_PRESSURE), 3) + " at "
                + Quantity.FREQUENCY.format(result.request().get(Settings.DRIVE), 4);
    }

    private double pitch() {
        return result.request().get(Settings.WALL_PITCH);
    }

    @Override
    public String description() {
        return IntStream.range(0, shapes.size())
                .mapToObj(i -> RichText.plain(result.pits().get(i).name()) + " swings by " + amplitude(i))
                .collect(Collectors.joining("; ", "Pits in one wall, under " + sound() + ": ", "."));
    }

    @Override
    public List<String> typedTexts() {
        return result.pits().stream().map(PitResponse::name).toList();
    }

    /** That at which the pit that swings most is at its crest. */
    @Override
    public double stillPhase() {
        return result.ranking()
                .map(ranking -> -ranking.first().motion().centre().orThrow().getArgument())
                .orElse(0.0);
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(Math.max(345, 80 * shapes.size()), 170);
    }

    @Override
    public Rect drawingIn(Rect box) {
        return box.inset(26, 10, 20, 10);
    }

    private RowLayout layout(Rect box) {
        return RowLayout.of(
                result.pits().stream().map(pit -> pit.request().pocket()).toList(), pitch(), drawingIn(box));
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        RowLayout row = layout(box);
        List<StillLayer> layers = new ArrayList<>(List.of(row));
        for (PitResponse pit : result.pits()) {
            int place = pit.pit().place();
            Rect room = new Rect(
                    row.pits().get(place).scene().centreX() - row.roomForWords(place) / 2,
                    row.words() + 3,
                    row.roomForWords(place),
                    14);
            layers.add(new Name(
                    pit.name(),
                    ThemeColor.ofPit(pit),
                    room,
                    pit.isPin() ? OptionalInt.of(place) : OptionalInt.empty()));
        }
        return new StillLayer.Group(layers);
    }

    /** A pit's name, or only its start up to a comma if it is too wide. Where even that has no room, the colour and the legend tell the pit. */
    private record Name(String name, ThemeColor color, Rect room, OptionalInt pin) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            TextStyle style = TextStyle.BODY.withColor(color).asTyped().centred();
            String shown = style.width(name) <= room.width() ? name : name.split(", ", 2)[0];
            double width = style.width(shown);
            if (width <= room.width()) {
                canvas.text(shown, room.centreX(), room.centreY(), style);
                pin.ifPresent(place -> canvas.addHotspot(new Hotspot.PinName(
                        new Rect(room.centreX() - width / 2, room.y(), width, room.height()), place)));
            }
        }
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        RowLayout row = layout(box);
        Rect scene = row.scene();
        canvas.text(sound(), scene.x(), scene.y() - 12, TextStyle.TITLE);
        canvas.text(
                "in one wall, " + Quantity.LENGTH.format(pitch(), 4) + " apart",
                scene.right(),
                scene.y() - 12,
                TextStyle.BODY.right());
        for (int i = 0; i < shapes.size(); i++) {
            paintPit(canvas, i, row.pits().get(i), frame.phasor(0));
            canvas.text(
                    amplitude(i),
                    row.pits().get(i).scene().centreX(),
                    row.words() + 24,
                    TextStyle.SMALL.withColor(ThemeColor.INK).centred());
        }

        canvas.text(
                "elevation drawn " + Numbers.times(exaggeration) + " its true size",
                scene.right(),
                scene.bottom() + 10,
                TextStyle.SMALL.right());
    }

    private void paintPit(FigureCanvas canvas, int index, PitLayout at, Complex phasor) {
        PitResponse pit = result.pits().get(index);
        SampledShape shape = shapes.get(index);
        double height = exaggeration * inRadii(pit, shape.peak());
        double centre = at.scene().centreX();
        MeniscusOutline meniscus = new MeniscusOutline(shape, centre, at.level(), at.radius(), height * at.radius());
        Color gas = SwingingColor.ofGas(shape.volumeChange().multiply(height / HIGHEST))
                .at(canvas, phasor);
        at.paintCavity(canvas, gas);
        MeniscusOutline.paintCap(canvas, at.cap(), centre, at.level(), at.radius(), gas);
        meniscus.paintDisplacement(canvas, phasor);
        canvas.draw(meniscus.line(phasor), Pen.of(ThemeColor.ofPit(pit), 2.2));
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        return IntStream.range(0, shapes.size())
                .boxed()
                .flatMap(i -> MeniscusOutline.data(result.pits().get(i).name(), shapes.get(i)).stream())
                .toList();
    }
}
