package gaspocket.figure.pit;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.modes.Meniscus;
import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Datum;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Span;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.physics.Flow;
import gaspocket.physics.Pocket;
import gaspocket.study.FlowField;
import gaspocket.study.Input;
import gaspocket.study.PitResult;
import gaspocket.study.Settings;
import gaspocket.units.Numbers;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** Arrows of velocity over a colour map of pressure or vorticity, in a cut through the pit. */
final class FlowPicture implements Figure {
    private static final double AMPLITUDE = 0.07;

    private static final double UNDER = 0.2;
    private static final double LONGEST_ARROW = 0.15;
    private static final List<Integer> ARROW_ROWS = List.of(6, 11, 16, 21, 25, 29, 33, 37, 41, 45);
    private static final int ARROW_STRIDE = 8;
    /** At the crest nothing flows, so a still picture shows a moment after it, when the wall's vorticity peaks. */
    private static final Complex LEAD = new Complex(Math.sqrt(0.5), Math.sqrt(0.5));

    private final PitResult result;
    private final FlowField field;
    private final boolean vorticity;
    private final double fullScale;
    private final double fastest;
    private final ColourMap map;

    FlowPicture(PitResult result) {
        this.result = result;
        field = FlowField.of(result);
        vorticity = result.study().get(Settings.PIT_VIEW) != Settings.PitView.PRESSURE;
        Function<Flow.Point, Complex> quantity = vorticity ? Flow.Point::vorticity : Flow.Point::pressure;
        double largest = unit() * (vorticity ? field.wallVorticity() : field.largest(quantity));
        fullScale = largest == 0 ? 0 : Axis.roundUp((vorticity ? 0.5 : 0.8) * largest);
        map = new ColourMap(field, quantity, largest == 0 ? 1 : fullScale / unit(), vorticity);
        fastest = Math.max(field.largest(Flow.Point::axial), field.largest(Flow.Point::radial));
    }

    private boolean physical() {
        return result.study().get(Settings.PHYSICAL_UNITS);
    }

    /** Turns the dimensionless quantity into Pa or 1/s for a nanometre of amplitude at the centre. */
    private double unit() {
        Pocket pocket = result.mode().pocket();
        double a = Input.RADIUS.in(pocket);
        return !physical() ? 1 : 1e-9 / a * (vorticity ? pocket.rate() : Input.SURFACE_TENSION.in(pocket) / a);
    }

    @Override
    public Object stillKey() {
        return FlowPicture.class;
    }

    @Override
    public Extent needs(double aspect) {
        return new Extent(330, 200);
    }

    private static Box scene(Box box) {
        Box room = box.inset(6, 10, 62, 10);
        double width = Math.min(room.width(), room.height() * 2 * FlowField.WIDTH / (0.8 + UNDER));
        double height = Math.min(room.height(), (FlowField.HEIGHT + UNDER) * width / (2 * FlowField.WIDTH));
        return new Box(room.centreX() - width / 2, room.centreY() - height / 2, width, height);
    }

    private static Box bar(Box scene) {
        return new Box(scene.centreX() - 110, scene.bottom() + 9, 220, 10);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box bar = bar(scene(box));
        int steps = 110;
        for (int i = 0; i < steps; i++) {
            Color color = new Color(
                    Diverging.rgb(2 * (i + 0.5) / steps - 1, sheet.look().dark()));
            sheet.fill(bar.inset(0, 0, 0, bar.width() * i / steps), color);
        }
        sheet.draw(bar.shape(), Pen.of(Tone.RULE, 0.8));
        String note = "arrow length goes as √speed; " + Section.exaggeration(AMPLITUDE);
        sheet.text(note, bar.centreX(), bar.bottom() + 30, Type.SMALL.math().centred());
    }

    @Override
    public void paintMoving(Sheet sheet, Box box, Moment moment) {
        Box scene = scene(box);
        double radius = scene.width() / (2 * FlowField.WIDTH);
        double level = scene.bottom() - UNDER * radius;
        Meniscus meniscus = new Meniscus(result.profile(), scene.centreX(), level, radius, AMPLITUDE * radius);
        Complex swing = moment.swing(0).multiply(LEAD);
        map.paint(sheet, scene.inset(0, 0, (UNDER - AMPLITUDE) * radius, 0), meniscus, swing);
        double wall = scene.width() / 2 - radius;
        Box under = scene.inset(level - scene.y(), 0, 0, 0);
        Path2D gas = meniscus.line(swing);
        gas.lineTo(scene.centreX() + radius, scene.bottom());
        gas.lineTo(scene.centreX() - radius, scene.bottom());
        sheet.fill(gas, Tone.GAS);
        sheet.fill(under.inset(0, scene.width() - wall, 0, 0), Tone.SOLID);
        sheet.fill(under.inset(0, 0, 0, scene.width() - wall), Tone.SOLID);
        sheet.draw(meniscus.line(swing), Pen.of(Tone.INK, 2));
        meniscus.paintRim(sheet);
        paintArrows(sheet, scene, meniscus, swing);
        sheet.draw(scene.shape(), Pen.of(Tone.RULE, 1.2));
        paintScale(sheet, bar(scene));
    }

    private void paintArrows(Sheet sheet, Box scene, Meniscus meniscus, Complex swing) {
        Pen pen = Pen.of(Tone.INK, 1).faded(0.85);
        double radius = meniscus.radius();
        double top = (meniscus.level() - scene.y()) / radius;
        for (int row : ARROW_ROWS) {
            double z = FlowField.height(row);
            for (int i = ARROW_STRIDE + 1 - FlowField.COLUMNS;
                    i < FlowField.COLUMNS - 1 && z < top - 0.07;
                    i += ARROW_STRIDE) {
                Flow.Point point = field.at(Math.abs(i), row);
                double r = FlowField.radius(i);
                double across = Math.signum(r) * point.radial().multiply(swing).getReal() / fastest;
                double up = point.axial().multiply(swing).getReal() / fastest;
                double speed = Math.hypot(across, up);
                double half = LONGEST_ARROW * radius / 2 * Math.sqrt(speed);
                if (half > 1.5) {
                    double x = scene.centreX() + r * radius;
                    double y = meniscus.level() - radius * (z + meniscus.elevation(r, swing) * (1 - z / top));
                    sheet.arrow(
                            x - half * across / speed,
                            y + half * up / speed,
                            x + half * across / speed,
                            y - half * up / speed,
                            pen);
                }
            }
        }
    }

    private void paintScale(Sheet sheet, Box bar) {
        Type type = Type.SMALL.in(Tone.INK).math();
        if (fullScale == 0) {
            sheet.text("potential flow has no vorticity", bar.centreX(), bar.bottom() + 13, type.centred());
            return;
        }
        String end = Axis.reading(Axis.Kind.PLAIN, fullScale, 2);
        sheet.text("−" + end, bar.x() - 6, bar.centreY(), type.right());
        sheet.text("+" + end, bar.right() + 6, bar.centreY(), type);
        String name = vorticity ? "vorticity" : "pressure";
        String title = physical()
                ? name + " in " + (vorticity ? "s^{−1}" : "Pa") + ", for 1 nm of amplitude at the centre"
                : "dimensionless " + name + ", for *η*(0) = 1";
        sheet.text(title, bar.centreX(), bar.bottom() + 13, type.centred());
    }

    /** A series for each height, dimensionless. */
    @Override
    public List<Datum> data(Map<String, Span> spans) {
        List<Datum> data = new ArrayList<>();
        for (int row = 0; row < FlowField.ROWS; row++) {
            String series = "z/a = " + Numbers.format(FlowField.height(row), 10);
            for (int column = 0; column < FlowField.COLUMNS; column++) {
                Flow.Point point = field.at(column, row);
                double r = FlowField.radius(column);
                boolean singular = Math.hypot(r - 1, FlowField.height(row)) < 0.1;
                List<Complex> values = List.of(point.radial(), point.axial(), point.pressure(), point.vorticity());
                for (int i = 0; i < values.size() && !singular; i++) {
                    String name = List.of("ur", "uz", "p", "vorticity").get(i);
                    data.add(new Datum(
                            series, "r_over_a", r, name + "_re", values.get(i).getReal()));
                    data.add(new Datum(
                            series, "r_over_a", r, name + "_im", values.get(i).getImaginary()));
                }
            }
        }
        return data;
    }
}
