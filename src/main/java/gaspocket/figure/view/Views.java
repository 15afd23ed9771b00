package gaspocket.figure.view;

import gaspocket.errors.Reason;
import gaspocket.figure.array.ArrayCharts;
import gaspocket.figure.array.WallFigure;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.modes.ModeCharts;
import gaspocket.figure.modes.ModeMap;
import gaspocket.figure.modes.ModePanel;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paper.PaperFigure;
import gaspocket.figure.pit.ModeGrid;
import gaspocket.figure.pit.PitFigures;
import gaspocket.figure.pit.PluckCharts;
import gaspocket.figure.pit.PluckMotion;
import gaspocket.figure.pit.RowFigure;
import gaspocket.figure.response.ForcedShapeFigure;
import gaspocket.figure.response.ResponseCharts;
import gaspocket.figure.streaming.JetChart;
import gaspocket.figure.streaming.TracerFigure;
import gaspocket.numerics.BoundedCache;
import gaspocket.physics.Mode;
import gaspocket.study.advice.Remedies;
import gaspocket.study.advice.Remedy;
import gaspocket.study.result.ArrayResult;
import gaspocket.study.result.Drive;
import gaspocket.study.result.MapResult;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.PluckResult;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fills the panels of each {@link View} from its result. */
public final class Views {
    /** The paper's figures have fixed parameters, so each is solved for the screen once. */
    private static final BoundedCache<PaperFigure, Figure> PAPER = new BoundedCache<>(PaperFigure.values().length);

    /** The clock runs through this many loops of the tracers before it wraps, because dye does not repeat. */
    private static final double LOOPS_WITH_DYE = 1e4;

    private Views() {}

    /** The view that a request's session has open. A refusal takes the place of the figure. */
    public static Composition open(SolveRequest request, Hand hand) {
        View view = View.shownBy(request.session());
        Answer<Composition> solved = Answer.of(() -> switch (view) {
            case MODES -> modes(ModesResult.solve(request));
            case MAP -> map(MapResult.solve(request));
            case SURFACE, FLOW -> pit(view, PitResult.solve(request));
            case PLUCK -> pluck(hand.holdsMeniscus() ? PluckResult.holding(request) : PluckResult.released(request));
            case RESPONSE -> response(ResponseResult.solve(request));
            case STREAMING -> streaming(StreamingResult.solve(request), hand);
            case ARRAY -> array(ArrayResult.solve(request));
            case PAPER -> paper(request);
        });
        Composition shown = solved.value()
                .orElseGet(() -> Composition.refused(view, solved.refusal().orElseThrow()));
        return view == View.SURFACE || view == View.FLOW ? withGrid(shown, request) : shown;
    }

    /** The remedies for some reasons that a session's open view gave. Each is tried by opening that view again. Of two that move the same controls, the first is enough. */
    public static List<Remedy> remedies(Session session, List<Reason> reasons) {
        Remedies remedies = new Remedies(request -> open(request, Hand.AWAY).outcome(), change -> true);
        SolveRequest request = SolveRequest.forScreen(session);
        List<Remedy> offered = new ArrayList<>();
        reasons.stream()
                .flatMap(reason -> remedies.against(reason, request).stream())
                .filter(remedy -> offered.stream().noneMatch(remedy::movesTheSameControlsAs))
                .forEachOrdered(offered::add);
        return List.copyOf(offered);
    }

    /**
     * Adds the grid of modes if it is wanted. The grid stays when the chosen mode is refused, because it lets the user
     * choose another. It is left out if every mode in it is refused.
     */
    private static Composition withGrid(Composition pit, SolveRequest request) {
        Composition without = pit.withLayout(new Layout.Panel(0));
        if (!request.get(Settings.MODE_GRID) || (pit.refusal().isEmpty() && View.isEnlarged(request.session()))) {
            return without;
        }
        ModeGrid grid = new ModeGrid(request, pit.refusal());
        return grid.isAllRefused() ? without : pit.withPanel(1, grid).withRemarks(grid.remarks());
    }

    public static Composition modes(ModesResult result) {
        SolveRequest request = result.request();
        ModeQuantity[] quantities = ModeQuantity.shownBy(request);
        return Composition.of(
                        View.MODES,
                        result,
                        result.modes(request.shapedModes()).stream()
                                .map(Motion::of)
                                .toList(),
                        ModeCharts.of(result, quantities),
                        ModePanel.row(result))
                .withLayout(request.isModeAlone() ? View.MODE_ALONE : View.MODES.layout())
                .withRemarks(quantities.length == 1 ? List.of() : ModePanel.remarks(result))
                .withRemarksOnCharts(ModeCharts.remarks(result, quantities))
                .refinedBy("", () -> modes(result.refined()))
                .enlarging(request.get(Settings.ENLARGED));
    }

    public static Composition map(MapResult result) {
        return Composition.of(
                        View.MAP,
                        result,
                        result.mode().value().stream().map(Motion::of).toList(),
                        ModeMap.of(result),
                        ModePanel.atCursor(result))
                .refinedBy("", () -> map(result.refined()))
                .enlarging(result.request().get(Settings.ENLARGED));
    }

    private static Composition pit(View view, PitResult result) {
        return Composition.of(
                        view,
                        result,
                        List.of(Motion.of(result.mode())),
                        view == View.SURFACE ? PitFigures.pit(result) : PitFigures.flow(result),
                        new MessageFigure(""))
                .enlarging(result.request().get(Settings.ENLARGED));
    }

    private static Composition pluck(PluckResult result) {
        double hertzPerOmega = Drive.hertzPerOmega(result.request().pocket());
        return Composition.of(
                        View.PLUCK,
                        result,
                        result.motion().stream()
                                .map(pluck -> new Motion(pluck.mainRate() * hertzPerOmega, 0, result.cycle()))
                                .toList(),
                        PluckMotion.section(result),
                        PluckCharts.of(result))
                .enlarging(result.request().get(Settings.ENLARGED));
    }

    public static Composition response(ResponseResult result) {
        return Composition.of(
                        View.RESPONSE,
                        result,
                        result.driven().value().stream()
                                .map(response -> new Motion(response.frequency(), 0))
                                .toList(),
                        new ResponseCharts(result).all(),
                        result.isInOneWall() ? RowFigure.of(result) : ForcedShapeFigure.of(result))
                .enlarging(result.request().get(Settings.ENLARGED));
    }

    private static Composition streaming(StreamingResult result, Hand hand) {
        Optional<StreamingResult.Driven> driven = result.driven().value();

        double loop = TracerFigure.LOOP;
        return Composition.of(
                        View.STREAMING,
                        result,
                        driven.stream()
                                .map(at -> new Motion(
                                        loop / (2 * Math.PI) / result.secondsPerLoop(at), 0, LOOPS_WITH_DYE * loop))
                                .toList(),
                        JetChart.of(result),
                        driven.<Figure>map(at -> new Enlargeable(
                                        PictureName.TRACERS,
                                        new TracerFigure(
                                                result,
                                                result.request().get(Settings.SPEED),
                                                hand.dye().apply(at.tracers()))))
                                .orElseGet(
                                        () -> new MessageFigure(result.refusal().orElseThrow())))
                .refinedBy(progress(result.solvedCount()), () -> streaming(result.refined(), hand))
                .enlarging(result.request().get(Settings.ENLARGED));
    }

    private static Composition array(ArrayResult result) {
        return Composition.of(
                        View.ARRAY,
                        result,
                        result.motion().value().stream()
                                .map(motion -> new Motion(
                                        motion.frequency(),
                                        motion.mode().map(Mode::damping).orElse(0.0)))
                                .toList(),
                        WallFigure.of(result),
                        ArrayCharts.response(result),
                        ArrayCharts.againstPitch(result))
                .refinedBy(progress(result.curves().solvedCount()), () -> array(result.refined()))
                .enlarging(result.request().get(Settings.ENLARGED));
    }

    private static Composition paper(SolveRequest request) {
        PaperFigure paper = PaperFigure.numbered(request.get(Settings.PAPER_FIGURE));
        Figure figure = request.exact() ? paper.draw(true) : PAPER.get(paper, missing -> paper.draw(false));
        return Composition.unsolved(View.PAPER, List.of(figure), Optional.empty())
                .enlarging(request.get(Settings.ENLARGED));
    }

    private static String progress(int solved) {
        return solved + " frequencies so far";
    }
}
