package gaspocket.figure.streaming;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Movie;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Streaming;
import gaspocket.rules.Input;
import gaspocket.solver.streaming.Streamline;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Tracers;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Tracers drifting over the pit, as streaks in a long exposure, under the jet's numbers. */
public final class TracerFigure implements Figure {
    /** The loop, as a phase of the animation's clock. At the usual tempo it lasts eight seconds. */
    public static final double LOOP = 8 * Math.PI;

    private static final double LOOP_SECONDS = Movie.SECONDS_PER_PERIOD * LOOP / (2 * Math.PI);

    /** The time in which a tracer fades in or out, as a share of the loop. Set by eye. */
    private static final double FADE = 0.1;

    private final StreamingResult result;
    private final StreamingResult.Driven driven;
    private final double speed;
    private final List<Dye> dyes;

    /** A drop of dye on one side of the axis, let go at a phase of the clock. */
    public record Dye(List<Streamline> grains, int side, double phase) {}

    /** {@code speed} is the multiple of the usual tempo at which it is played. */
    public TracerFigure(StreamingResult result, double speed, List<Dye> dyes) {
        this.result = result;
        driven = result.driven().orThrow();
        this.speed = speed;
        this.dyes = dyes;
    }

    @Override
    public String description() {
        return "Tracers in the steady vortex over the pit, whose jet flows "
                + (driven.streaming().jet() > 0 ? "outward." : "inward.");
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(330, 250);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return scene(box);
    }

    private StreamingScene scene(Rect box) {
        return StreamingScene.in(
                box.inset(46, 8, 20, 10), driven.tracers(), result.request().get(Input.RADIUS));
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        StreamingScene at = scene(box);
        canvas.clipped(at.scene().shape(), () -> {
            driven.tracers()
                    .all()
                    .forEach(tracer -> paintStreak(canvas, at, tracer, (tracer.age() + frame.phase() / LOOP) % 1));
            dyes.forEach(dye -> paintDye(canvas, at, dye, (frame.phase() - dye.phase) / LOOP));
        });
        paintName(canvas, at.scene());
        // The numbers stay over a narrow picture, as far as they fit.
        double margin = Math.max(0, Math.min(at.scene().x() - box.x(), (box.width() - 330) / 2) - 10);
        paintNumbers(canvas, box.inset(4, 8 + margin, 0, 10 + margin));
        if (!frame.still()) {
            canvas.text(
                    "time " + Numbers.slowdown(LOOP_SECONDS / speed / result.secondsPerLoop(driven)),
                    at.scene().centreX(),
                    at.scene().bottom() + 10,
                    TextStyle.SMALL.centred());
        }
    }

    /** A comet: as wide as the tracer at its head, and tapering along the path that it has just come. */
    private void paintStreak(FigureCanvas canvas, StreamingScene at, Tracers.Tracer tracer, double age) {
        double loop = driven.tracers().loopTime();
        double now = age + Tracers.EXPOSURE;
        double[] head = place(at, tracer, now * loop);
        if (!at.scene().contains(head[0], head[1])) {
            return;
        }
        double[] before = place(at, tracer, (now - Tracers.EXPOSURE / 4) * loop);
        double pace = 4 * Math.hypot(head[0] - before[0], head[1] - before[1]);
        if (!(pace > 0)) {
            return;
        }
        // The fastest tracers, by the rim, get a shorter exposure, or they would wind round their whole vortex.
        double exposure = Tracers.EXPOSURE * Math.min(1, 0.6 * at.radius() / pace);
        int segments = (int) Numbers.clamp(pace / 6, 1, 7);
        double[][] spine = new double[segments + 1][];
        Arrays.setAll(spine, k -> k == 0 ? head : place(at, tracer, (now - exposure * k / segments) * loop));
        if (Double.isNaN(spine[segments][1])) {
            return;
        }
        double brightness = Math.min(1, Math.min(age, 1 - age) / FADE) * Math.min(1, 0.5 + 3 * pace / at.radius());
        Color ink = canvas.color(StreamingScene.colorOf(tracer.path()));
        canvas.fill(
                comet(
                        spine,
                        Numbers.clamp(at.radius() / 110, 0.55, 1.15)
                                * Math.sqrt(canvas.options().lineWidthFactor())),
                new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), (int) (255 * brightness)));
    }

    private static double[] place(StreamingScene at, Tracers.Tracer tracer, double time) {
        double[] point = tracer.path().at(time);
        return new double[] {at.x(tracer.side(), point[0]), at.y(point[1])};
    }

    private static Path2D comet(double[][] spine, double halfWidth) {
        int last = spine.length - 1;
        double[][] across = new double[last][];
        for (int k = 0; k < last; k++) {
            double dx = spine[k][0] - spine[k + 1][0];
            double dy = spine[k][1] - spine[k + 1][1];
            double scale = halfWidth * (last - k) / last / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
            across[k] = new double[] {dy * scale, -dx * scale};
        }
        Path2D outline = new Path2D.Float(Path2D.WIND_NON_ZERO, 2 * last + 4);
        // The head is pointed forward, and the tail runs on as far back, so that a tracer at rest is still a dot.
        outline.moveTo(spine[0][0] - across[0][1], spine[0][1] + across[0][0]);
        for (int k = 0; k < last; k++) {
            outline.lineTo(spine[k][0] + across[k][0], spine[k][1] + across[k][1]);
        }
        outline.lineTo(spine[last][0] + across[last - 1][1], spine[last][1] - across[last - 1][0]);
        for (int k = last - 1; k >= 0; k--) {
            outline.lineTo(spine[k][0] - across[k][0], spine[k][1] - across[k][1]);
        }
        return outline;
    }

    private void paintDye(FigureCanvas canvas, StreamingScene at, Dye dye, double loops) {
        Color ink = canvas.color(ThemeColor.PURPLE);
        for (Streamline grain : loops < 0 ? List.<Streamline>of() : dye.grains) {
            double[] point = grain.at(loops * driven.tracers().loopTime());
            double x = at.x(dye.side, point[0]);
            double y = at.y(point[1]);
            if (at.scene().contains(x, y)) {
                canvas.fill(new Rectangle2D.Double(x - 1.3, y - 1.3, 2.6, 2.6), ink);
            }
        }
    }

    /** Among pins the picture says which pit it is of, where that has room. */
    private void paintName(FigureCanvas canvas, Rect scene) {
        TextStyle style = TextStyle.BODY.asTyped();
        String name = result.motion().own().name();
        if (!result.motion().pins().isEmpty() && style.width(name) + 2 * FigureCanvas.EM < scene.width()) {
            canvas.fill(new Rect(scene.x(), scene.y(), style.width(name) + 12, 20), ThemeColor.LIQUID);
            canvas.text(name, scene.x() + 6, scene.y() + 10, style);
        }
    }

    private void paintNumbers(FigureCanvas canvas, Rect box) {
        Streaming streaming = driven.streaming();
        SolveRequest request = result.request();
        double pressure = request.get(Settings.SOUND_PRESSURE);
        boolean physical = request.get(Settings.PHYSICAL_UNITS);
        double jet = Math.abs(streaming.jet());
        double turnover = Math.abs(driven.vortex().circulation());
        double area = Math.pow(request.get(Input.RADIUS), 2);
        canvas.text(
                "jet "
                        + (physical
                                ? Axis.reading(Axis.Kind.METRE_PER_SECOND, jet * result.speedScale(), 2)
                                : Axis.reading(Axis.Kind.PLAIN, jet, 2))
                        + (streaming.jet() > 0 ? " outward" : " inward"),
                box.x(),
                box.y() + 12,
                TextStyle.TITLE);
        canvas.text(
                Quantity.PRESSURE.format(pressure, 3) + " at "
                        + Quantity.FREQUENCY.format(streaming.response().frequency(), 4),
                box.right(),
                box.y() + 12,
                TextStyle.BODY.right());
        canvas.text(
                "the vortex turns over "
                        + (physical
                                ? flowRate(turnover * area * result.speedScale())
                                : Axis.reading(Axis.Kind.PLAIN, turnover, 2)),
                box.x(),
                box.y() + 30,
                TextStyle.BODY);
        canvas.text(
                "Re = " + Axis.reading(Axis.Kind.PLAIN, streaming.reynolds(pressure), 2),
                box.right(),
                box.y() + 30,
                TextStyle.BODY.right());
    }

    /** It takes an exponent at the same size as the numbers beside it. */
    private static String flowRate(double value) {
        Quantity.Unit unit = Quantity.FLOW_RATE.unitFor(Numbers.round(value, 2));
        return unit.after(Numbers.compact(unit.count(value), 2));
    }

    /** The mean velocity, per unit (p_a·a/σ)², with a series for each height. The gas, the solid and the rim's neighbourhood are left out. */
    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        Cap cap = driven.tracers().cap();
        List<DataPoint> data = new ArrayList<>();
        for (int row = -20; row <= 20 * (Tracers.HEIGHT + cap.drawnNeck()); row++) {
            double z = Numbers.round(cap.aboveWall(row / 20.0) + 1000, 13) - 1000;
            String series = "z/a = " + Numbers.format(z, 8);
            for (int column = 0; column <= 20 * Tracers.HALF_WIDTH; column++) {
                double r = column / 20.0;
                Answer.of(() -> driven.streaming().velocity(r, z)).value().ifPresent(velocity -> {
                    data.add(new DataPoint(series, "r_over_a", r, "u_r", velocity.radial()));
                    data.add(new DataPoint(series, "r_over_a", r, "u_z", velocity.axial()));
                });
            }
        }
        return data;
    }
}
