package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.CursorDragHandler;
import gaspocket.app.control.DriveSliders;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.HotspotButton;
import gaspocket.app.model.Appearance;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.UserMessages;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.text.RichText;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.Layout;
import gaspocket.figure.view.View;
import gaspocket.physics.Mode;
import gaspocket.study.result.PitResponse;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** Amplitude and phase against the drive's frequency, above the drive's controls and the forced shape; or the streaming beside its jet. */
final class ResponseTab extends TabView {

    private final SessionEditor editor;
    private final FigureView charts;
    private final FigureView shape;
    private final VBox drive;
    private final Appearance appearance;
    private final MenuButton snap = Controls.describe(
            new MenuButton("Snap to"),
            "snap",
            "Snap to a resonance",
            "Tune the drive to a mode, which it then follows until you move it; or to the loudest mode of a pin");
    private final Button loudest = Controls.button(
            "loudest",
            "Loudest",
            "Tune the drive to the mode whose volume swings most, and follow that",
            this::snapToLoudest);
    private final UserMessages messages;
    /** Absent unless the pocket has modes to snap to. */
    private Optional<ResponseResult> motion = Optional.empty();

    private final DyeHandler dye;

    ResponseTab(WindowContext context, Runnable solveAgain) {

        editor = context.editor();
        messages = context.messages();
        appearance = context.appearance();
        charts = new FigureView(context, "response", "Charts against the drive frequency", false);
        shape = new FigureView(
                context, "forced", "The meniscus under the drive, or its streaming, in which Enter drops dye", true);
        CursorDragHandler.install(
                charts, context, (x, y) -> editor.edit(session -> DriveSliders.tunedFromChart(session, x)));
        HotspotButton.addPinChooser(charts, editor);
        HotspotButton.addPinChooser(shape, editor);
        dye = new DyeHandler(context, shape, solveAgain);
        snap.setOnShowing(event -> listResonances());
        listResonances();
        drive = new VBox(
                DriveSliders.frequency(context, UnaryOperator.identity()),
                DriveSliders.pressure(context, UnaryOperator.identity()),
                WallControls.of(context));
        drive.getStyleClass().add("drive");
        SegmentedButton views = Controls.refusableButtons(
                context,
                Settings.RESPONSE_VIEW,
                List.of(
                        new Option<>(Settings.ResponseView.MOTION, "Motion", "How far the meniscus swings"),
                        new Option<>(
                                Settings.ResponseView.STREAMING,
                                "Streaming",
                                "The steady vortex that the swing stirs up; click the liquid to drop dye")));

        assemble(editor, List.of(snap, loudest, views), charts, shape);
    }

    /** The drive's sliders stand beside the forced shape, and under the jet's chart or a picture that fills the tab. */
    @Override
    Node arranged(View view, Layout layout) {
        if (layout.size() == 1) {
            return SplitLayout.over(super.arranged(view, layout), drive);
        }
        return view == View.STREAMING
                ? SplitLayout.of(layout, SplitLayout.over(charts, drive), shape)
                : SplitLayout.of(
                        layout,
                        charts,
                        SplitLayout.widenedWhenZoomed(SplitLayout.across(drive, 0.32, shape), appearance, 40));
    }

    private void tune(FollowedMode followed, Mode mode) {
        editor.edit(session -> session.withDriveFollowing(followed, mode.frequency()));
    }

    /** A menu with no item does not open, so it holds one until there are modes. */
    private void listResonances() {
        List<MenuItem> items = motion.map(solved -> Stream.concat(
                                solved.curve().resonances().ringing().stream().map(this::resonance),
                                solved.pins().stream().flatMap(this::loudestOf))
                        .toList())
                .orElse(List.of(new MenuItem()));
        snap.getItems().setAll(items);
    }

    /** The drive follows only the pocket under the sliders, so for a pin it is just set. */
    private Stream<MenuItem> loudestOf(PitResponse pin) {
        return pin.curve().loudest().value().stream()
                .flatMap(mode -> Controls.items(
                        List.of(mode.frequency()),
                        hertz -> RichText.plain(pin.name()) + ", " + Quantity.FREQUENCY.format(hertz, 4),
                        hertz -> editor.set(Settings.DRIVE, hertz))
                        .stream());
    }

    private MenuItem resonance(Mode mode) {
        MenuItem item = new MenuItem("Mode " + mode.number() + ", " + Quantity.FREQUENCY.format(mode.frequency(), 4));
        item.setOnAction(event -> tune(FollowedMode.numbered(mode.number()), mode));
        return item;
    }

    /** The frequency is left to the solver's thread. */
    private void snapToLoudest() {
        editor.edit(session -> session.withDriveFollowing(FollowedMode.LOUDEST, messages.driveOf(session)));
    }

    @Override
    public List<FigureName> exports(Session session) {
        if (View.shownBy(session) == View.STREAMING) {
            return Stream.of(FigureName.shownBy(session), FigureName.STREAMING, FigureName.JET)
                    .distinct()
                    .toList();
        }
        return Stream.concat(
                        withFitOfSweep(FigureName.RESPONSE, session).stream(),
                        Stream.of(FigureName.ROW).filter(row -> new Pits(session).areInOneWall()))
                .toList();
    }

    @Override
    public Hand hand() {
        return new Hand(false, dye::in);
    }

    @Override
    void follow(Composition shown) {
        Optional<StreamingResult> streaming = shown.solvedAs(StreamingResult.class);
        dye.follow(streaming
                .flatMap(result -> result.driven().value())
                .map(StreamingResult.Driven::tracers)
                .orElse(null));
        motion = streaming
                .map(StreamingResult::motion)
                .or(() -> shown.solvedAs(ResponseResult.class))
                .filter(solved -> !solved.curve().resonances().ringing().isEmpty());
        snap.setDisable(motion.isEmpty());
        loudest.setDisable(motion.isEmpty());
    }
}
