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

    private final Mode mode;
    private final boolean physical;
    private final @Nullable MeniscusScene meniscus;
    /** Whether to show the bar of losses. It is left out when viscosity is the only loss. */
    private final boolean divided;

    private final @Nullable Losses losses;

    private ModePanel(Mode mode, SolveRequest request) {
        this.mode = mode;
        physical = request.get(Settings.PHYSICAL_UNITS);
        divided = request.get(Settings.THERMAL) || request.get(Settings.RADIATION);
        losses = divided && !mode.isOverdamped() ? mode.losses() : null;
        meniscus = mode.isOverdamped()
                ? null
                : new MeniscusScene(SampledShape.of(mode), ThemeColor.ofMode(mode.number()), mode.number());
    }

    /** A panel for each mode, or the reason why there are none. */
    public static Figure row(ModesResult result) {
        if (result.modes().isEmpty()) {
            return new MessageFigure(result.answer().sentence());
        }
        return new PanelGrid(result.modes().stream()
                .<Figure>map(mode -> new ModePanel(mode, result.request()))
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
        return new Size(235, divided ? 150 : 132);
    }

    private static Rect inside(Rect box) {
        return box.inset(6, 10, 6, 10);
    }

    private Rect scene(Rect box) {
        Rect room = inside(box).inset(HEAD + (divided ? LossBar.HEIGHT : 0), 0, 16, 0);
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
                Cap.of(mode.pocket()));
    }

    private record Frame(Rect inside, Rect scene, String name, ThemeColor color, boolean overdamped, Cap cap)
            implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {

            canvas.text(name, inside.x(), inside.y() + 12, TextStyle.TITLE.withColor(color));
            if (overdamped) {
                canvas.text(
                        "overdamped",
                        inside.right(),
                        inside.y() + 12,
                        TextStyle.TITLE.right().withColor(ThemeColor.MUTED));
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
        canvas.text(
                ModeText.frequency(mode, physical),
                inside.right(),
                inside.y() + 12,
                TextStyle.TITLE.right().math());
        canvas.text(ModeText.damping(mode, physical), inside.x(), inside.y() + 33, TextStyle.BODY.math());
        canvas.text(
                ModeText.quality(mode),
                inside.right(),
                inside.y() + 33,
                TextStyle.BODY.math().right());
        if (losses != null) {
            LossBar.paint(canvas, inside.inset(HEAD - 2, 0, 0, 0), losses);
        }
        int nodes = meniscus.shape().nodes().size();
        // Under a narrow mouth there is no room between the marks of the rim.
        boolean narrow = new MeniscusScene.Background(scene, meniscus.shape().cap()).radius() < 48;
        canvas.text(
                narrow ? nodes + (nodes == 1 ? " node" : " nodes") : nodalCircles(meniscus),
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
