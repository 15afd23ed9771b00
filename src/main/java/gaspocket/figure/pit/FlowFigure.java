package gaspocket.figure.pit;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.DivergingColors;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.Feature;
import gaspocket.study.result.FlowField;
import gaspocket.study.result.FlowField.Quantity;
import gaspocket.study.result.PitResult;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Arrows of velocity over a colour map of pressure or vorticity, in a cut through the pit. */
final class FlowFigure implements Figure {
    /** The drawn peak of the meniscus, in mouth radii. Set by eye. */
    private static final double AMPLITUDE = 0.07;

    /** How far the picture extends below the wall, in mouth radii. Set by eye. */
    private static final double UNDER = 0.2;
    /** The length of the arrow for the greatest speed, in mouth radii. Set by eye. */
    private static final double LONGEST_ARROW = 0.15;

    private static final List<Integer> ARROW_ROWS = List.of(6, 11, 16, 21, 25, 29, 33, 37, 41, 45);
    /** The number of grid columns from one arrow to the next. Set by eye. */
    private static final int ARROW_STRIDE = 8;
    /**
     * A phase lead of 45°. Nothing flows at phase zero, so a still picture shows this later instant, when the wall's
     * vorticity peaks.
     */
    private static final Complex LEAD = new Complex(Math.sqrt(0.5), Math.sqrt(0.5));

    private final PitResult result;
    private final FlowField field;
    private final boolean vorticity;
    private final double fullScale;
    private final double fastest;
    private final FlowColorMap map;

    FlowFigure(PitResult result) {
        this.result = result;
        vorticity = result.request().get(Settings.PIT_VIEW) != Settings.PitView.PRESSURE;

        field = FlowField.of(result);
        Quantity quantity = vorticity ? Quantity.VORTICITY : Quantity.PRESSURE;
        double largest = unit() * (vorticity ? field.vorticityScale() : field.largest(quantity));
        fullScale = largest == 0 ? 0 : Axis.roundUp((vorticity ? 0.5 : 0.8) * largest);
        map = new FlowColorMap(field, quantity, largest == 0 ? 1 : fullScale / unit());
        fastest = Math.max(field.largest(Quantity.AXIAL), field.largest(Quantity.RADIAL));
    }

    private boolean physical() {
        return result.request().get(Settings.PHYSICAL_UNITS);
    }

    /** Turns the dimensionless quantity into Pa or 1/s for a nanometre of amplitude at the centre. */
    private double unit() {
        Pocket pocket = result.mode().pocket();
        double a = pocket.get(Parameter.RADIUS);
        return !physical() ? 1 : 1e-9 / a * (vorticity ? pocket.rate() : pocket.get(Parameter.SURFACE_TENSION) / a);
    }

    @Override
    public String description() {
        return "The flow over the meniscus, as arrows on a map of its " + (vorticity ? "vorticity." : "pressure.");
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(330, 200);
    }

    /** How far the picture reaches below the wall, in mouth radii. */
    private double under() {
        return UNDER + Math.max(0, -result.shape().cap().height());
    }

    private double neck() {
        return result.shape().cap().drawnNeck();
    }

    private Rect scene(Rect box) {
        Rect room = box.inset(6, 10, 62, 10);
        double width = Math.min(
                room.width(),
                room.height()
                        * 2
                        * FlowField.WIDTH
                        / (0.8 + 0.6 * Math.max(0, result.shape().cap().height() - neck()) + neck() + under()));
        double height = Math.min(room.height(), (FlowField.HEIGHT + neck() + under()) * width / (2 * FlowField.WIDTH));
        return new Rect(room.centreX() - width / 2, room.centreY() - height / 2, width, height);
    }

    private static Rect bar(Rect scene) {
        return new Rect(scene.centreX() - 110, scene.bottom() + 9, 220, 10);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return new ColorBar(bar(scene(box)));
    }

    private record ColorBar(Rect bar) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            int steps = 110;
            for (int i = 0; i < steps; i++) {
                Color color = new Color(DivergingColors.rgb(
                        2 * (i + 0.5) / steps - 1, canvas.options().dark()));
                canvas.fill(bar.inset(0, 0, 0, bar.width() * i / steps), color);
            }
            canvas.draw(bar.shape(), Pen.of(ThemeColor.RULE, 0.8));
            String note = "arrow length goes as √speed; " + CrossSection.amplitudeNote(AMPLITUDE);
            canvas.text(note, bar.centreX(), bar.bottom() + 30, TextStyle.SMALL.centred());
        }
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        Rect scene = scene(box);
        double radius = scene.width() / (2 * FlowField.WIDTH);
        double level = scene.bottom() - under() * radius;
        MeniscusOutline meniscus =
                new MeniscusOutline(result.shape(), scene.centreX(), level, radius, AMPLITUDE * radius);
        Complex phasor = frame.phasor(0).multiply(LEAD);
        map.paint(canvas, scene.inset(0, 0, (UNDER - AMPLITUDE) * radius, 0), meniscus, phasor);
        double wall = scene.width() / 2 - radius;
        Rect under = scene.inset(level - neck() * radius - scene.y(), 0, 0, 0);
        Path2D line = meniscus.line(phasor);
        Path2D gas = new Path2D.Double(line);
        gas.lineTo(scene.centreX() + radius, scene.bottom());
        gas.lineTo(scene.centreX() - radius, scene.bottom());
        canvas.fill(gas, ThemeColor.GAS);
        // Liquid at rest has nearly the grey of the wall, so the wall has an outline.
        for (Rect side :
                List.of(under.inset(0, scene.width() - wall, 0, 0), under.inset(0, 0, 0, scene.width() - wall))) {
            canvas.fill(side, ThemeColor.SOLID);
            canvas.draw(side.shape(), Pen.of(ThemeColor.MUTED, 1));
        }
        canvas.draw(line, Pen.of(ThemeColor.INK, 2));
        meniscus.paintRim(canvas);
        paintArrows(canvas, scene, meniscus, phasor);
        if (result.shape().cap().isNeckBroken()) {
            canvas.breakLine(scene, level - neck() * radius / 2);
        }
        canvas.draw(scene.shape(), Pen.of(ThemeColor.RULE, 1.2));
        paintScale(canvas, bar(scene));
    }

    private void paintArrows(FigureCanvas canvas, Rect scene, MeniscusOutline meniscus, Complex phasor) {
        Pen pen = Pen.of(ThemeColor.INK, 1).faded(0.85);
        double radius = meniscus.radius();
        double top = (meniscus.level() - scene.y()) / radius;
        int stride = (int) Math.ceil(Math.max(7, 520 / radius));
        for (int row : field.hasNeck()
                ? IntStream.iterate(4, i -> i < field.rows(), i -> i + stride)
                        .boxed()
                        .toList()
                : ARROW_ROWS) {
            double z = field.height(row);
            for (int i = ARROW_STRIDE + 1 - FlowField.COLUMNS; i < FlowField.COLUMNS - 1; i += ARROW_STRIDE) {
                Complex radial = field.at(Quantity.RADIAL, Math.abs(i), row);
                Complex axial = field.at(Quantity.AXIAL, Math.abs(i), row);
                double r = FlowField.radius(i);
                double across = Math.signum(r) * radial.multiply(phasor).getReal() / fastest;
                double up = axial.multiply(phasor).getReal() / fastest;
                double speed = Math.hypot(across, up);
                double rest = field.base(r);
                double half = LONGEST_ARROW * radius / 2 * Math.sqrt(speed);
                if (half > 1.5 && z + rest < top - 0.07) {
                    double x = scene.centreX() + r * radius;
                    double y = meniscus.level() - radius * (z + rest + meniscus.elevation(r, phasor) * (1 - z / top));
                    canvas.arrow(
                            x - half * across / speed,
                            y + half * up / speed,
                            x + half * across / speed,
                            y - half * up / speed,
                            pen);
                }
            }
        }
    }

    private void paintScale(FigureCanvas canvas, Rect bar) {
        TextStyle style = TextStyle.SMALL.withColor(ThemeColor.INK);
        if (fullScale == 0) {
            canvas.text("potential flow has no vorticity", bar.centreX(), bar.bottom() + 13, style.centred());
            return;
        }
        String end = Axis.reading(Axis.Kind.PLAIN, fullScale, 2);
        canvas.text("−" + end, bar.x() - 6, bar.centreY(), style.right());
        canvas.text("+" + end, bar.right() + 6, bar.centreY(), style);
        String name = vorticity ? "vorticity" : "pressure";
        String title = physical()
                ? name + " in " + (vorticity ? "s⁻¹" : "Pa") + ", for 1 nm of amplitude at the centre"
                : "dimensionless " + name + ", for $η$(0) = 1";
        canvas.text(title, bar.centreX(), bar.bottom() + 13, style.centred());
    }

    /** A series for each height, dimensionless. */
    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        List<DataPoint> data = new ArrayList<>();
        for (int row = 0; row < field.rows(); row++) {
            Cap cap = result.shape().cap();
            String series = field.hasNeck()
                    ? "z/a = " + Numbers.format(cap.aboveWall(field.base(0) + field.height(row)), 10)
                    : (cap.angle() == 0 ? "z/a = " : "(z − rest)/a = ") + Numbers.format(field.height(row), 10);
            for (int column = 0; column < FlowField.COLUMNS; column++) {
                boolean outside =
                        field.hasNeck() && field.at(Quantity.AXIAL, column, row).isNaN();
                if (outside || field.fromCorner(column, row) < 0.1) {
                    continue;
                }
                double r = FlowField.radius(column);
                for (Quantity quantity : Quantity.values()) {
                    Complex value = field.at(quantity, column, row);
                    data.add(new DataPoint(series, "r_over_a", r, columnName(quantity) + "_re", value.getReal()));
                    data.add(new DataPoint(series, "r_over_a", r, columnName(quantity) + "_im", value.getImaginary()));
                }
            }
        }
        return data;
    }

    @Override
    public List<Reason> remarksOnData() {
        return result.request().features().with(Feature.PRESSURE_MAP).refusal().stream()
                .map(Note.PRESSURE_LEFT_EMPTY::of)
                .toList();
    }

    private static String columnName(Quantity quantity) {
        return switch (quantity) {
            case RADIAL -> "ur";
            case AXIAL -> "uz";
            case PRESSURE -> "p";
            case VORTICITY -> "vorticity";
        };
    }
}
