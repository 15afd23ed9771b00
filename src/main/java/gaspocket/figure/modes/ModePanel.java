package gaspocket.figure.modes;

import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Losses;
import gaspocket.physics.Mode;
import gaspocket.study.result.Answer;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.Remark;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SampledShape;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A panel for one mode: its numbers above its moving shape. Only the backdrop and labels are in the still layer, so a
 * change of pocket costs no more than one animation frame.
 */
public final class ModePanel implements Figure {
    private static final double HEAD = 46;

    /** The heights of the lines of a narrow panel, which has one number to a line. */
    private static final double NARROW_LINE = 15;

    private static final double NARROW_HEAD = 12 + 3.6 * NARROW_LINE;

    private final Mode mode;
    private final boolean physical;
    private final boolean narrow;
    private final @Nullable MeniscusScene meniscus;
    /** Whether to show the bar of losses. It is left out when viscosity is the only loss. */
    private final boolean divided;

    private final @Nullable Losses losses;

    private ModePanel(Mode mode, SolveRequest request, boolean narrow) {
        this.mode = mode;
        this.narrow = narrow;
        physical = request.get(Settings.PHYSICAL_UNITS);
        divided = dividesLosses(request);
        losses = divided && !mode.isOverdamped() ? mode.losses() : null;
        meniscus = mode.isOverdamped()
                ? null
                : new MeniscusScene(SampledShape.of(mode), ThemeColor.ofMode(mode.number()), mode.number());
    }

    /** A panel for each mode, or the reason why there are none. */
    public static Figure row(ModesResult result) {
        return row(result, false);
    }

    /** The same with panels so narrow that three fit across a phone. */
    public static Figure narrowRow(ModesResult result) {
        return row(result, true);
    }

    /** The height of that row. */
    public static double narrowHeight(SolveRequest request) {
        return narrowHeight(dividesLosses(request));
    }

    private static double narrowHeight(boolean divided) {
        return NARROW_HEAD + (divided ? LossBar.height(true) : 0) + 90;
    }

    private static boolean dividesLosses(SolveRequest request) {
        return request.get(Settings.THERMAL) || request.get(Settings.RADIATION);
    }

    private static Figure row(ModesResult result, boolean narrow) {
        if (result.modes().isEmpty()) {
            return new MessageFigure(result.answer().sentence());
        }
        return new PanelGrid(result.modes().stream()
                .<Figure>map(mode -> new ModePanel(mode, result.request(), narrow))
                .toList());
    }

    /** What the panels say in place of a shape. */
    public static List<Remark> remarks(ModesResult result) {
        return result.modes().stream()
                .flatMap(
                        mode -> Remark.inPlaceOfFigure(
                                Answer.of(() -> Resonances.requireRinging(mode)),
                                result.request().session())
                                .stream())
                .toList();
    }

    @Override
    public String description() {
        return ModeText.description(mode, physical) + (meniscus == null ? "." : ", " + nodalCircles(meniscus) + ".");
    }

    @Override
    public Size minimumSize(double aspect) {
        return narrow ? new Size(120, narrowHeight(divided)) : new Size(235, divided ? 150 : 132);
    }

    private Rect inside(Rect box) {
        return narrow ? box.inset(2, 5, 2, 5) : box.inset(6, 10, 6, 10);
    }

    /** The height of all that stands over the shape. */
    private double head() {
        return (narrow ? NARROW_HEAD : HEAD) + (divided ? LossBar.height(narrow) : 0);
    }

    /** Where the frequency stands: at the right of the name, or under it. */
    private static void paintHeadline(FigureCanvas canvas, String text, ThemeColor color, Rect inside, boolean narrow) {
        TextStyle style = TextStyle.TITLE.math().withColor(color);
        if (narrow) {
            canvas.text(text, inside.x(), inside.y() + 12 + NARROW_LINE + 1, style);
        } else {
            canvas.text(text, inside.right(), inside.y() + 12, style.right());
        }
    }

    private Rect scene(Rect box) {
        Rect room = inside(box).inset(head(), 0, 16, 0);
        return new Rect(room.x(), room.y(), room.width(), Math.min(room.height(), 1.3 * room.width()));
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return new Frame(
                inside(box),
                scene(box),
                ModeText.name(mode),
                ThemeColor.ofMode(mode.number()),
                meniscus == null,
                narrow,
                Cap.of(mode.pocket()));
    }

    private record Frame(
            Rect inside, Rect scene, String name, ThemeColor color, boolean overdamped, boolean narrow, Cap cap)
            implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {

            canvas.text(name, inside.x(), inside.y() + 12, TextStyle.TITLE.withColor(color));
            if (overdamped) {
                paintHeadline(canvas, "overdamped", ThemeColor.MUTED, inside, narrow);
                canvas.fill(scene, ThemeColor.GRID);
                canvas.notice("It dies away before it can swing: ω < β/3.", scene);
                return;
            }
            MeniscusScene.Background background = new MeniscusScene.Background(scene, cap);
            background.paint(canvas);
            TextStyle tick = TextStyle.SMALL.math().centred();
            canvas.text("−*a*", scene.centreX() - background.radius(), scene.bottom() + 9, tick);
            canvas.text("*a*", scene.centreX() + background.radius(), scene.bottom() + 9, tick);
        }
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        if (meniscus == null) {
            return;
        }
        Rect inside = inside(box);
        Rect scene = scene(box);
        paintHeadline(canvas, ModeText.frequency(mode, physical), ThemeColor.INK, inside, narrow);
        TextStyle body = TextStyle.BODY.math();
        double line = inside.y() + (narrow ? 13 + 2 * NARROW_LINE : 33);
        canvas.text(ModeText.damping(mode, physical), inside.x(), line, body);
        if (narrow) {
            canvas.text(ModeText.quality(mode), inside.x(), line + NARROW_LINE, body);
        } else {
            canvas.text(ModeText.quality(mode), inside.right(), line, body.right());
        }
        if (losses != null) {
            LossBar.paint(canvas, inside.inset(narrow ? NARROW_HEAD + 1 : HEAD - 2, 0, 0, 0), losses, narrow);
        }
        int nodes = meniscus.shape().nodes().size();
        // Under a narrow mouth there is no room between the marks of the rim.
        boolean cramped = new MeniscusScene.Background(scene, meniscus.shape().cap()).radius() < 48;
        canvas.text(
                cramped ? nodes + (nodes == 1 ? " node" : " nodes") : nodalCircles(meniscus),
                scene.centreX(),
                scene.bottom() + 9,
                TextStyle.SMALL.centred());
        meniscus.paintMoving(canvas, scene, frame);
    }

    private static String nodalCircles(MeniscusScene meniscus) {
        int nodes = meniscus.shape().nodes().size();
        return nodes == 0 ? "no nodal circle" : nodes + (nodes == 1 ? " nodal circle" : " nodal circles");
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        return meniscus == null ? List.of() : MeniscusOutline.data("mode " + mode.number(), meniscus.shape());
    }
}
