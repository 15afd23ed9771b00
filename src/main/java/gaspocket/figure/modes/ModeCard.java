package gaspocket.figure.modes;

import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Datum;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Span;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.physics.Losses;
import gaspocket.physics.Mode;
import gaspocket.study.Input;
import gaspocket.study.ModesResult;
import gaspocket.study.Profile;
import gaspocket.study.Settings;
import gaspocket.study.Study;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One mode: its numbers above its moving shape. Only the frame stands still, so a new pocket costs one frame's work. */
public final class ModeCard implements Figure {
    private static final double HEAD = 46;

    private final Mode mode;
    private final boolean physical;
    private final @Nullable Mouth mouth;
    /** With viscosity as the only loss there is nothing to divide, and no bar. */
    private final boolean divided;

    private final @Nullable Losses losses;

    private ModeCard(Mode mode, Study study) {
        this.mode = mode;
        physical = study.get(Settings.PHYSICAL_UNITS);
        divided = study.get(Settings.THERMAL) || study.get(Settings.RADIATION);
        losses = divided && !mode.isOverdamped() ? mode.losses() : null;
        mouth = mode.isOverdamped()
                ? null
                : new Mouth(new Profile(mode.shape(), mode.azimuthal()), Tone.ofMode(mode.number()), mode.number());
    }

    /** A card for each mode, or the reason why there are none. */
    public static Figure row(ModesResult result) {
        if (result.modes().isEmpty()) {
            boolean driven = Input.OH.in(result.study().pocket()) > 1;
            return new MessageFigure(result.obstacle()
                    + (driven
                            ? " A pocket this viscous does not ring by itself, but the Response tab shows it driven."
                            : ""));
        }
        return new PanelGrid(result.modes().stream()
                .<Figure>map(mode -> new ModeCard(mode, result.study()))
                .toList());
    }

    @Override
    public Object stillKey() {
        return List.of(ModeCard.class, mode.number(), mode.azimuthal(), mode.isOverdamped(), divided);
    }

    @Override
    public Extent needs(double aspect) {
        return new Extent(235, divided ? 150 : 132);
    }

    private static Box inside(Box box) {
        return box.inset(6, 10, 6, 10);
    }

    private Box scene(Box box) {
        Box room = inside(box).inset(HEAD + (divided ? LossBar.HEIGHT : 0), 0, 16, 0);
        return new Box(room.x(), room.y(), room.width(), Math.min(room.height(), 1.3 * room.width()));
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box inside = inside(box);
        Box scene = scene(box);
        sheet.text(ModeText.name(mode), inside.x(), inside.y() + 12, Type.TITLE.in(Tone.ofMode(mode.number())));
        if (mouth == null) {
            sheet.text(
                    "overdamped",
                    inside.right(),
                    inside.y() + 12,
                    Type.TITLE.right().in(Tone.MUTED));
            sheet.fill(scene, Tone.GRID);
            sheet.notice("It dies away before it can swing: ω < β/3.", scene);
            return;
        }
        mouth.paint(sheet, scene);
        Type tick = Type.SMALL.math().centred();
        sheet.text("−*a*", scene.centreX() - 0.42 * scene.width(), scene.bottom() + 9, tick);
        sheet.text("*a*", scene.centreX() + 0.42 * scene.width(), scene.bottom() + 9, tick);
    }

    @Override
    public void paintMoving(Sheet sheet, Box box, Moment moment) {
        if (mouth == null) {
            return;
        }
        Box inside = inside(box);
        Box scene = scene(box);
        sheet.text(
                ModeText.frequency(mode, physical),
                inside.right(),
                inside.y() + 12,
                Type.TITLE.right().math());
        sheet.text(ModeText.damping(mode, physical), inside.x(), inside.y() + 33, Type.BODY.math());
        sheet.text(
                ModeText.quality(mode),
                inside.right(),
                inside.y() + 33,
                Type.BODY.math().right());
        if (losses != null) {
            LossBar.paint(sheet, inside.inset(HEAD - 2, 0, 0, 0), losses);
        }
        int nodes = mouth.profile().nodes().size();
        String count = nodes == 0 ? "no nodal circle" : nodes + (nodes == 1 ? " nodal circle" : " nodal circles");
        sheet.text(count, scene.centreX(), scene.bottom() + 9, Type.SMALL.centred());
        mouth.paintMoving(sheet, scene, moment);
    }

    @Override
    public List<Datum> data(Map<String, Span> spans) {
        return mouth == null ? List.of() : Meniscus.data("mode " + mode.number(), mouth.profile());
    }
}
