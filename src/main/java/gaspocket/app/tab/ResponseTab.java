package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.CursorDragHandler;
import gaspocket.app.control.DriveSliders;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.AnimationClock;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.errors.UserFacingException;
import gaspocket.figure.FigureName;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.response.ForcedShapeFigure;
import gaspocket.figure.response.ResponseCharts;
import gaspocket.physics.Mode;
import gaspocket.study.result.ResponseCurve;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Amplitude and phase against the drive's frequency, above the drive's controls and the forced shape. */
final class ResponseTab extends TabView {

    private final SessionEditor editor;
    private final FigureView charts;
    private final FigureView shape;
    private final MenuButton snap = Controls.describe(
            new MenuButton("Snap to"), "snap", "Snap to a resonance", "Tune the drive to a mode's frequency");
    private final Button loudest = Controls.button(
            "loudest", "Loudest", "Tune the drive to the mode whose volume swings most", this::snapToLoudest);
    private @Nullable ResponseCurve curve;

    ResponseTab(WindowContext context) {

        editor = context.editor();
        charts =
                new FigureView(context, "response", "Charts of amplitude and phase against the drive frequency", false);
        shape = new FigureView(context, "forced", "The meniscus moving under the drive", true);
        CursorDragHandler.install(
                charts, context, x -> editor.edit(session -> DriveSliders.tunedFromChart(session, x)));
        snap.setOnShowing(event -> listResonances());
        listResonances();
        VBox drive = new VBox(
                DriveSliders.frequency(context, 0.5, UnaryOperator.identity()),
                DriveSliders.pressure(context, UnaryOperator.identity()));
        drive.getStyleClass().add("drive");
        Node node = SplitLayout.down(
                charts,
                63,
                SplitLayout.widenedWhenZoomed(SplitLayout.across(drive, 32, shape), context.appearance(), 40));
        assemble(node, List.of(snap, loudest), charts, shape);
    }

    private void tune(double hertz) {
        editor.edit(session -> session.withChecked(Settings.DRIVE, "Drive in Hz", hertz));
    }

    private void listResonances() {
        snap.getItems()
                .setAll(
                        curve == null
                                ? List.of(new MenuItem())
                                : curve.modes().stream().map(this::resonance).toList());
    }

    private MenuItem resonance(Mode mode) {
        MenuItem item = new MenuItem("Mode " + mode.number() + ", " + Quantity.FREQUENCY.format(mode.frequency(), 4));
        item.setOnAction(event -> tune(mode.frequency()));
        return item;
    }

    private void snapToLoudest() {
        Optional.ofNullable(curve).flatMap(ResponseCurve::loudest).ifPresent(mode -> tune(mode.frequency()));
    }

    @Override
    public List<FigureName> exports(Session session) {
        return withFitOfSweep(FigureName.RESPONSE, session);
    }

    @Override
    public Outcome solve(SolveRequest request) {
        try {
            ResponseResult result = ResponseResult.solve(request);
            return new Outcome(
                    List.of(new ResponseCharts(result).both(), ForcedShapeFigure.of(result)),
                    result.driven().map(response -> new AnimationClock.Motion(response.frequency(), 0)).stream()
                            .toList(),
                    result.warnings(),
                    () -> offer(result.curve()));
        } catch (UserFacingException refusal) {
            return new Outcome(
                    List.of(new MessageFigure(refusal.getMessage()), new MessageFigure("")),
                    List.of(),
                    List.of(),
                    () -> offer(null));
        }
    }

    private void offer(@Nullable ResponseCurve solved) {
        curve = solved;
        boolean none = solved == null || solved.modes().isEmpty();
        snap.setDisable(none);
        loudest.setDisable(none);
    }
}
