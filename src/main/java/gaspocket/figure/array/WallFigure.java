package gaspocket.figure.array;

import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.DivergingColors;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.ReusableBuffers;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.BoundedCache;
import gaspocket.physics.Mode;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.result.ArrayResult;
import gaspocket.study.result.CouplingError;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** The wall from above, with each pit tinted by the elevation of its centre. */
public final class WallFigure implements Figure {
    /** Up to this many pits, Java2D draws the discs within a frame. More are set pixel by pixel. */
    private static final int MAX_SHAPES = 50;

    private static final BoundedCache<MaskKey, int[]> MASKS = new BoundedCache<>(2);

    private final ArrayResult result;
    private final ArrayResult.Motion motion;
    private final PitArray array;

    private record MaskKey(Hotspot.Wall wall, double density, int width, int height) {}

    private record Frame(Hotspot.Wall wall) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            canvas.fill(wall.box().inset(-3, -3, -3, -3), ThemeColor.SOLID);
            canvas.addHotspot(wall);
        }
    }

    private WallFigure(ArrayResult result, ArrayResult.Motion motion) {
        this.result = result;
        this.motion = motion;
        array = result.request().get(Settings.ARRAY);
    }

    /** The wall, or the reason why it has no motion. */
    public static Figure of(ArrayResult result) {
        return result.motion()
                .value()
                .<Figure>map(motion -> new Enlargeable(PictureName.WALL, new WallFigure(result, motion)))
                .orElseGet(() -> new MessageFigure(result.refusal().orElseThrow()));
    }

    @Override
    public String description() {
        return "The wall from above: " + array.rows() + " × " + array.columns() + " pits, coloured by their elevation.";
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(350, 220);
    }

    private Hotspot.Wall wall(Rect box) {
        Rect room = box.inset(50, 12, 36, 12);
        double across = array.columns() + (array.isHexagonal() && array.rows() > 1 ? 0.5 : 0);
        double down = 1 + (array.rows() - 1) * Hotspot.Wall.rowSpacing(array.isHexagonal());
        double pitch = Math.min(room.width() / across, room.height() / down);
        return new Hotspot.Wall(
                new Rect(
                        room.centreX() - pitch * across / 2,
                        room.centreY() - pitch * down / 2,
                        pitch * across,
                        pitch * down),
                array.rows(),
                array.columns(),
                array.isHexagonal(),
                pitch);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return new Frame(wall(box));
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        Hotspot.Wall wall = wall(box);
        double toScale = wall.pitch() * Math.min(0.46, result.request().get(Input.RADIUS) / array.pitch());
        double radius = Math.max(toScale, Math.min(0.46 * wall.pitch(), 3));
        int[] colors = motion.amplitudes().stream()
                .mapToInt(each -> DivergingColors.rgb(
                        each.multiply(frame.phasor(0)).getReal(),
                        canvas.options().dark()))
                .toArray();
        if (canvas.options().vector()
                || colors.length <= MAX_SHAPES
                || wall.box().width() * canvas.scale() > 2500) {
            for (int pit = 0; pit < colors.length; pit++) {
                canvas.fill(disc(wall, pit, withRim(radius)), ThemeColor.MUTED);
                canvas.fill(disc(wall, pit, radius), new Color(colors[pit]));
            }
        } else {
            paintPixels(canvas, wall, radius, colors);
        }
        ArrayResult.chosenPit(result.request().session())
                .ifPresent(pit -> canvas.draw(disc(wall, pit, radius + 2.5), Pen.of(ThemeColor.GREEN, 2.5)));
        paintHeadline(canvas, box);
        String size = array.rows() + " × " + array.columns() + " pits, " + Quantity.LENGTH.format(array.pitch(), 3)
                + " apart" + (radius > toScale ? ", drawn enlarged" : "");
        canvas.text(size, box.centreX(), wall.box().bottom() + 13, TextStyle.SMALL.centred());
        canvas.text(
                "light gold is up, dark blue is down",
                box.centreX(),
                wall.box().bottom() + 27,
                TextStyle.SMALL.centred());
    }

    /** A pit passes through the grey of the wall as it swings, so it has a thin rim. */
    private static double withRim(double radius) {
        return radius + Math.min(0.7, radius / 8);
    }

    private static Ellipse2D disc(Hotspot.Wall wall, int pit, double radius) {
        return new Ellipse2D.Double(wall.x(pit) - radius, wall.y(pit) - radius, 2 * radius, 2 * radius);
    }

    private static void paintPixels(FigureCanvas canvas, Hotspot.Wall wall, double radius, int[] colors) {
        double density = canvas.scale();
        int width = (int) Math.ceil(wall.box().width() * density);
        int height = (int) Math.ceil(wall.box().height() * density);
        int[] mask = MASKS.get(new MaskKey(wall, density, width, height), WallFigure::mask);
        BufferedImage image = ReusableBuffers.of(width, height).image;
        int[] pixels = FigureCanvas.pixelsOf(image);
        int edge = (int) (16 * (radius * density + 0.5));
        int edgeOfRim = (int) (16 * (withRim(radius) * density + 0.5));
        int solid = canvas.color(ThemeColor.SOLID).getRGB();
        int rim = canvas.color(ThemeColor.MUTED).getRGB();
        for (int i = 0; i < pixels.length; i++) {
            int distance = mask[i] & 0xffff;
            int color = colors[mask[i] >>> 16];
            // Only the few pixels on a rim are blended.
            pixels[i] = distance >= edgeOfRim
                    ? solid
                    : distance <= edge - 16
                            ? color
                            : over(color, edge - distance, over(rim, edgeOfRim - distance, solid));
        }
        canvas.image(image, new Rect(wall.box().x(), wall.box().y(), width / density, height / density));
    }

    /** One colour over another, in a pixel of which it covers so many sixteenths. */
    private static int over(int color, int sixteenths, int behind) {
        int cover = 16 * Math.max(0, Math.min(16, sixteenths));
        return ((((color & 0xff00ff) * cover + (behind & 0xff00ff) * (256 - cover)) >>> 8) & 0xff00ff)
                | ((((color & 0xff00) * cover + (behind & 0xff00) * (256 - cover)) >>> 8) & 0xff00);
    }

    /** For each pixel, its pit in the high bits, and in the low sixteen its distance from that pit's centre in sixteenths of a pixel. */
    private static int[] mask(MaskKey key) {
        int[] mask = new int[key.width * key.height];
        for (int i = 0; i < mask.length; i++) {
            double x = key.wall.box().x() + (i % key.width + 0.5) / key.density;
            double y = key.wall.box().y() + (Math.floorDiv(i, key.width) + 0.5) / key.density;
            int pit = key.wall.pitAt(x, y);
            mask[i] = (pit << 16)
                    | (int) Math.min(
                            0xffff, 16 * key.density * Point2D.distance(x, y, key.wall.x(pit), key.wall.y(pit)));
        }
        return mask;
    }

    private void paintHeadline(FigureCanvas canvas, Rect box) {
        boolean physical = result.request().get(Settings.PHYSICAL_UNITS);
        CouplingError error = CouplingError.of(array, result.request().pocket());
        double left = box.x() + 10;
        double right = box.right() - 10;
        if (motion.mode().isPresent()) {
            Mode mode = motion.mode().get();
            canvas.text(
                    array.pattern() == 0 ? "Pattern 0, in phase" : "Pattern " + array.pattern(),
                    left,
                    box.y() + 15,
                    TextStyle.TITLE);
            canvas.text(
                    physical
                            ? error.hertz(mode.frequency())
                            : "$f$ = " + error.dimensionlessFrequency(ModeQuantity.FREQUENCY.of(mode, 1)),
                    right,
                    box.y() + 15,
                    TextStyle.TITLE.right());
            canvas.text(
                    "$Q$ = " + error.quality(mode.quality())
                            + (mode.beta() == 0 || result.request().get(Settings.RADIATION)
                                    ? ""
                                    : " without radiation"),
                    right,
                    box.y() + 34,
                    TextStyle.BODY.right());
        } else {
            canvas.text("Under sound", left, box.y() + 15, TextStyle.TITLE);
            canvas.text(Quantity.FREQUENCY.format(motion.frequency(), 4), right, box.y() + 15, TextStyle.TITLE.right());
        }
        result.alone()
                .value()
                .ifPresent(mode -> canvas.text(
                        "one pit alone: " + ModeText.frequency(mode, physical),
                        left,
                        box.y() + 34,
                        TextStyle.BODY.withColor(ThemeColor.MUTED)));
    }

    /** A series for each row. */
    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        List<DataPoint> data = new ArrayList<>();
        for (int pit = 0; pit < motion.amplitudes().size(); pit++) {
            Complex amplitude = motion.amplitudes().get(pit);
            data.add(new DataPoint(
                    "row " + pit / array.columns(),
                    "column",
                    pit % array.columns(),
                    "amplitude_re",
                    amplitude.getReal()));
            data.add(new DataPoint(
                    "row " + pit / array.columns(),
                    "column",
                    pit % array.columns(),
                    "amplitude_im",
                    amplitude.getImaginary()));
        }
        return data;
    }
}
