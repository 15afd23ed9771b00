package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.CursorDragHandler;
import gaspocket.app.control.DriveSliders;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.AnimationClock;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.errors.UserFacingException;
import gaspocket.figure.FigureName;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.response.ForcedShapeFigure;
import gaspocket.figure.response.ResponseCharts;
import gaspocket.figure.streaming.JetChart;
import gaspocket.figure.streaming.TracerFigure;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.study.result.ResponseCurve;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.result.Tracers;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Amplitude and phase against the drive's frequency, above the drive's controls and the forced shape; or the streaming beside its jet. */
final class ResponseTab extends TabView {

    private final SessionEditor editor;
    private final FigureView charts;
    private final FigureView shape;
    private final MenuButton snap = Controls.describe(
            new MenuButton("Snap to"), "snap", "Snap to a resonance", "Tune the drive to a mode's frequency");
    private final Button loudest = Controls.button(
            "loudest", "Loudest", "Tune the drive to the mode whose volume swings most", this::snapToLoudest);
    private @Nullable ResponseCurve curve;
    private final DyeHandler dye;

    ResponseTab(WindowContext context, Runnable solveAgain) {

        editor = context.editor();
        charts = new FigureView(context, "response", "Charts against the drive frequency", false);
        shape = new FigureView(
                context, "forced", "The meniscus under the drive, or its streaming, in which Enter drops dye", true);
        CursorDragHandler.install(
                charts, context, x -> editor.edit(session -> DriveSliders.tunedFromChart(session, x)));
        dye = new DyeHandler(context, shape, solveAgain);
        snap.setOnShowing(event -> listResonances());
        listResonances();
        VBox drive = new VBox(
                DriveSliders.frequency(context, 0.5, UnaryOperator.identity()),
                DriveSliders.pressure(context, UnaryOperator.identity()));
        drive.getStyleClass().add("drive");
        GridPane lower = SplitLayout.widenedWhenZoomed(SplitLayout.across(drive, 32, shape), context.appearance(), 40);
        BorderPane node = new BorderPane();
        node.setMinSize(0, 0);
        editor.watch(
                Settings.RESPONSE_VIEW,
                view -> node.setCenter(
                        switch (view) {
                            case MOTION -> {
                                lower.getChildren().clear();
                                lower.addRow(0, drive, shape);
                                yield SplitLayout.down(charts, 63, lower);
                            }
                            case STREAMING -> {
                                BorderPane right = new BorderPane(charts, null, null, drive, null);
                                right.setMinSize(0, 0);
                                yield SplitLayout.across(shape, 60, right);
                            }
                        }));
        SegmentedButton views = Controls.segmentedButtons(
                context,
                Settings.RESPONSE_VIEW,
                List.of(
                        new Option<>(Settings.ResponseView.MOTION, "Motion", "How far the meniscus swings"),
                        new Option<>(
                                Settings.ResponseView.STREAMING,
                                "Streaming",
                                "The steady vortex that the swing stirs up; click the liquid to drop dye")));
        Controls.greyedFor(
                editor,
                views.getButtons().get(1),
                session -> List.of(FlowModel.STOKES, FlowModel.CLEAN).contains(session.get(Settings.MODEL))
                        ? ""
                        : "Streaming needs the Stokes or the Clean model");
        assemble(node, List.of(snap, loudest, views), charts, shape);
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
        return FigureName.shownBy(session) == FigureName.STREAMING
                ? List.of(FigureName.STREAMING, FigureName.JET)
                : withFitOfSweep(FigureName.RESPONSE, session);
    }

    @Override
    public Outcome solve(SolveRequest request) {
        try {
            if (request.get(Settings.RESPONSE_VIEW) == Settings.ResponseView.STREAMING) {
                return streaming(
                        StreamingResult.solve(request),
                        ResponseResult.solve(request).curve());
            }
            ResponseResult result = ResponseResult.solve(request);
            return new Outcome(
                    List.of(new ResponseCharts(result).both(), ForcedShapeFigure.of(result)),
                    result.driven().map(response -> new AnimationClock.Motion(response.frequency(), 0)).stream()
                            .toList(),
                    result.warnings(),
                    () -> offer(result.curve()));
        } catch (UserFacingException refusal) {
            return new Outcome(
                    request.get(Settings.RESPONSE_VIEW) == Settings.ResponseView.STREAMING
                            ? List.of(new MessageFigure(""), new MessageFigure(refusal.getMessage()))
                            : List.of(new MessageFigure(refusal.getMessage()), new MessageFigure("")),
                    List.of(),
                    List.of(),
                    () -> offer(null));
        }
    }

    private Outcome streaming(StreamingResult result, ResponseCurve resonances) {
        Optional<Tracers> tracers = result.driven().map(StreamingResult.Driven::tracers);
        Figure picture = tracers.<Figure>map(
                        each -> new TracerFigure(result, result.request().get(Settings.SPEED), dye.in(each)))
                .orElseGet(() -> new MessageFigure(result.failureReason()));
        // The clock runs through many loops before it wraps, because dye does not repeat.
        List<AnimationClock.Motion> motions = result.driven().stream()
                .map(driven -> new AnimationClock.Motion(
                        TracerFigure.LOOP / (2 * Math.PI) / result.secondsPerLoop(driven), 0, 1e4 * TracerFigure.LOOP))
                .toList();
        return new Outcome(
                List.of(JetChart.of(result), picture),
                motions,
                result.warnings(),
                () -> {
                    offer(resonances);
                    dye.follow(tracers.orElse(null));
                },
                result.curve().isComplete()
                        ? Optional.empty()
                        : Optional.of(new Refinement(
                                result.curve().solvedCount() + " frequencies so far",
                                () -> streaming(result.refined(), resonances))));
    }

    private void offer(@Nullable ResponseCurve solved) {
        curve = solved;
        boolean none = solved == null || solved.modes().isEmpty();
        snap.setDisable(none);
        loudest.setDisable(none);
    }
}
