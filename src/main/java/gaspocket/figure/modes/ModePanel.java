package gaspocket.figure.modes;

import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Losses;
import gaspocket.physics.Mode;
import gaspocket.study.result.MapResult;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.Remark;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.MovedVolume;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A panel for one mode: its numbers, its moving shape, and the volumes that it moves. Only the backdrop and labels are in the still layer, so a
 * change of pocket costs no more than one animation frame.
 */
public final class ModePanel implements Figure {
    private static final double HEAD = 43;

    /** The heights of the lines of a narrow panel, which has one number to a line. */
    private static final double NARROW_LINE = 15;

    private static final double NARROW_HEAD = 12 + 3.6 * NARROW_LINE;

    private final Mode mode;
    private final boolean physical;
    private final boolean narrow;
    private final boolean single;

    /** Whether a click on its name shows its mode alone. A map is of one mode already. */
    private final boolean choosable;

    /** Whether this panel is the one that names the liquid, the gas and the wall, and shows the meniscus from above. */
    private final boolean named;

    /** Null if the mode is overdamped. */
    private final @Nullable Ringing ringing;

    /** Whether to show the bar of losses. It is left out when viscosity is the only loss. */
    private final boolean divided;

    private final @Nullable Losses losses;

    private record Ringing(MeniscusScene meniscus, MovedVolume volume) {
        static Ringing of(Mode mode, int place) {
            SampledShape shape = SampledShape.of(mode);
            return new Ringing(
                    new MeniscusScene(shape, ThemeColor.ofMode(mode.number()), place), new MovedVolume(shape));
        }

        int nodes() {
            return meniscus.shape().nodes().size();
        }

        VolumeGauge gauge(double size) {
            return new VolumeGauge(volume, meniscus.phasorIndex(), size);
        }
    }

    /** {@code place} is the panel's in its row, and so that of its phasor. */
    private ModePanel(Mode mode, SolveRequest request, int place, boolean narrow, boolean named) {
        this.mode = mode;
        this.named = named;
        this.narrow = narrow;
        choosable = !request.session().isMap();
        single = !choosable || request.shapedModes().size() == 1;
        physical = request.get(Settings.PHYSICAL_UNITS);
        divided = dividesLosses(request);
        losses = divided && !mode.isOverdamped() ? mode.losses() : null;
        ringing = mode.isOverdamped() ? null : Ringing.of(mode, place);
    }

    /** A panel for each mode on show, or the reason why there are none. */
    public static Figure row(ModesResult result) {
        return row(result, false);
    }

    /** The panel of the mode at a map's cursor, or the reason why there is none. */
    public static Figure atCursor(MapResult result) {
        return result.mode()
                .value()
                .<Figure>map(mode ->
                        new Enlargeable(PictureName.MAP_SHAPE, new ModePanel(mode, result.request(), 0, false, true)))
                .orElseGet(() -> new MessageFigure(result.refusal().orElseThrow()));
    }

    /** A row with panels so narrow that three fit across a phone. */
    public static Figure narrowRow(ModesResult result) {
        return row(result, true);
    }

    /** The height of that row. */
    public static double narrowHeight(SolveRequest request) {
        return narrowHeight(dividesLosses(request));
    }

    private static double narrowHeight(boolean divided) {
        return NARROW_HEAD + (divided ? LossBar.height(true) : 0) + 66 + VolumeGauge.heightFor(0, 1);
    }

    private static boolean dividesLosses(SolveRequest request) {
        return request.get(Settings.THERMAL) || request.get(Settings.RADIATION);
    }

    private static Figure row(ModesResult result, boolean narrow) {
        if (result.modes().isEmpty()) {
            return new MessageFigure(result.refusal().orElseThrow());
        }
        List<Mode> modes = result.modes(result.request().shapedModes());
        List<Figure> panels = new ArrayList<>();
        for (int i = 0; i < modes.size(); i++) {
            Mode mode = modes.get(i);
            boolean firstToRing = modes.subList(0, i).stream().allMatch(Mode::isOverdamped);
            Figure panel = new ModePanel(mode, result.request(), i, narrow, firstToRing);
            panels.add(
                    mode.number() < PictureName.SHAPES.size()
                            ? new Enlargeable(PictureName.SHAPES.get(mode.number()), panel)
                            : panel);
        }
        return new PanelGrid(List.copyOf(panels));
    }

    /** What the panels say in place of a shape. */
    public static List<Remark> remarks(ModesResult result) {
        return result.modes(result.request().shapedModes()).stream()
                .flatMap(mode -> Answer.of(() -> Resonances.requireRinging(mode)).refusal().stream())
                .map(overdamped -> new Remark(overdamped, Remark.Level.DRAWN))
                .toList();
    }

    @Override
    public String description() {
        return ModeText.description(mode, physical)
                + (ringing == null
                        ? "."
                        : ", " + counted(ringing.nodes(), "nodal circle") + ". "
                                + ringing.gauge(1).description());
    }

    @Override
    public Size minimumSize(double aspect) {
        return narrow ? new Size(120, narrowHeight(divided)) : new Size(250, divided ? 185 : 165);
    }

    private Rect inside(Rect box) {
        return narrow ? box.inset(2, 5, 2, 5) : box.inset(4, 10, 4, 10);
    }

    /** The height of all that stands over the shape. */
    private double head() {
        return (narrow ? NARROW_HEAD : HEAD) + (divided ? LossBar.height(narrow) : 0);
    }

    /** Where the frequency stands: at the right of the name, or under it. */
    private static void paintHeadline(FigureCanvas canvas, String text, ThemeColor color, Rect inside, boolean narrow) {
        TextStyle style = TextStyle.TITLE.withColor(color);
        if (narrow) {
            canvas.text(text, inside.x(), inside.y() + 12 + NARROW_LINE + 1, style);
        } else {
            canvas.text(text, inside.right(), inside.y() + 12, style.right());
        }
    }

    /** A shape that stands by itself, with room to spare, gets a larger gauge. */
    private double gaugeSize(Rect box) {
        return single && box.width() >= 340 && box.height() >= 280 ? 1.3 : 1;
    }

    private Rect scene(Rect box) {
        return inside(box).inset(head(), 0, VolumeGauge.heightFor(box.width(), gaugeSize(box)), 0);
    }

    @Override
    public Rect drawingIn(Rect box) {
        return scene(box);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return new Frame(
                inside(box),
                scene(box),
                ModeText.name(mode),
                mode.number(),
                ringing == null,
                narrow,
                choosable,
                Cap.of(mode.pocket()));
    }

    private record Frame(
            Rect inside,
            Rect scene,
            String name,
            int number,
            boolean overdamped,
            boolean narrow,
            boolean choosable,
            Cap cap)
            implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            canvas.text(name, inside.x(), inside.y() + 12, TextStyle.TITLE.withColor(ThemeColor.ofMode(number)));
            if (choosable) {
                canvas.addHotspot(new Hotspot.ModeLabel(
                        new Rect(inside.x(), inside.y() + 4, TextStyle.TITLE.width(name), 16), number));
            }
            if (overdamped) {
                paintHeadline(canvas, "overdamped", ThemeColor.MUTED, inside, narrow);
                canvas.fill(scene, ThemeColor.GRID);
                canvas.notice("It dies away before it can swing: ω < β/3.", scene);
                return;
            }
            MeniscusScene.Background background = new MeniscusScene.Background(scene, cap);
            background.paint(canvas);
            canvas.addHotspot(new Hotspot.Gauge(inside.inset(scene.bottom() - inside.y(), 0, 0, 0)));
            // The rim's marks stand on the walls, where there is room beside the name of the wall.
            if (background.wall() > 22 && scene.bottom() - background.level() > 36) {
                TextStyle mark = TextStyle.SMALL.withColor(ThemeColor.INK);
                canvas.text("−$a$", scene.centreX() - background.radius() - 4, background.level() + 11, mark.right());
                canvas.text("$a$", scene.centreX() + background.radius() + 4, background.level() + 11, mark);
            }
        }
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        if (ringing == null) {
            return;
        }
        Rect inside = inside(box);
        Rect scene = scene(box);
        paintHeadline(canvas, ModeText.frequency(mode, physical), ThemeColor.INK, inside, narrow);
        TextStyle body = TextStyle.BODY;
        double line = inside.y() + (narrow ? 13 + 2 * NARROW_LINE : 31);
        canvas.text(ModeText.damping(mode, physical), inside.x(), line, body);
        int nodes = ringing.nodes();
        String count = inside.width() > 270 ? counted(nodes, "nodal circle") : counted(nodes, "node");
        if (narrow) {
            canvas.text(ModeText.quality(mode), inside.x(), line + NARROW_LINE, body);
            canvas.text(count, inside.right(), line + NARROW_LINE, TextStyle.SMALL.right());
        } else {
            canvas.text(count, inside.centreX() + 26, line, TextStyle.SMALL.centred());
            canvas.text(ModeText.quality(mode), inside.right(), line, body.right());
        }
        if (losses != null) {
            LossBar.paint(canvas, inside.inset(narrow ? NARROW_HEAD + 1 : HEAD - 2, 0, 0, 0), losses, narrow);
        }
        ringing.meniscus.paintMoving(canvas, scene, frame);
        if (named) {
            ringing.meniscus.paintNames(canvas, scene);
        }
        if (named && !narrow && mode.azimuthal() == 0) {
            new ViewFromAbove(ringing.meniscus).paint(canvas, scene, frame);
        }
        ringing.gauge(gaugeSize(box)).paintMoving(canvas, box.inset(scene.bottom() - box.y(), 0, 0, 0), frame);
    }

    private static String counted(int count, String noun) {
        return count == 0 ? "no " + noun : count + " " + noun + (count == 1 ? "" : "s");
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        return ringing == null ? List.of() : MeniscusOutline.data("mode " + mode.number(), ringing.meniscus.shape());
    }
}
