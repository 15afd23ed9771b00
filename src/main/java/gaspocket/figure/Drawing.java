package gaspocket.figure;

import gaspocket.errors.Control;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.layout.Caption;
import gaspocket.figure.layout.SlideCaption;
import gaspocket.figure.layout.Title;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Movie;
import gaspocket.figure.paper.PaperFigure;
import gaspocket.figure.response.FitCharts;
import gaspocket.figure.response.ResponseUnits;
import gaspocket.figure.streaming.TracerFigure;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.View;
import gaspocket.figure.view.Views;
import gaspocket.numerics.Interval;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.fit.SessionFit;
import gaspocket.study.result.MapResult;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.PluckResult;
import gaspocket.study.result.Remark;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A figure ready for export: as a still and as a movie, with where its physics is stretched. */
public record Drawing(Figure figure, Movie movie, List<Reason> warnings) {
    /** The figure of a name, in the session's style: a whole view, or one of its panels. */
    public static Drawing of(FigureName name, SolveRequest asked) {
        SolveRequest request = asked.withSession(name.shownIn(asked.session()));
        if (name == FigureName.ROW && !new Pits(request.session()).areInOneWall()) {
            throw Refusal.FIGURE_NEEDS_WALL.exception(Control.WALL);
        }
        return switch (name) {
            case SWEEP -> SweepMovie.of(request);
            case FIT -> fit(request);
            default -> ofView(name, request);
        };
    }

    private static Drawing ofView(FigureName name, SolveRequest shown) {
        SolveRequest request = shown.withSession(name.aloneIn(shown.session()))
                .withOverrides(shown.overrides().showing(typedAbscissa(name, shown)))
                .zoomedTo(typedRanges(name, shown));
        Composition part = name.partOf(Views.open(request, Hand.AWAY)).completed();
        part.solvedAs(MapResult.class).ifPresent(MapResult::requireValues);
        List<String> parameters = new ArrayList<>(parametersOf(name, part, request));
        if (name == FigureName.JET) {
            parameters.add("sound of " + Quantity.PRESSURE.format(request.get(Settings.SOUND_PRESSURE), 3));
        }
        Drawing drawing = of(part, parameters, request);
        return switch (name) {
            case PLUCK ->
                drawing.warningOfWiderRange(name, request)
                        .loopingOver(
                                part.solvedAs(PluckResult.class).orElseThrow().cycle());
            case ARRAY, JET -> drawing.warningOfWiderRange(name, request);
            case STREAMING -> drawing.loopingOver(TracerFigure.LOOP);
            default -> drawing;
        };
    }

    /** The open view of a session as a scene's slide, over its caption. What the window would refuse to show is refused on the slide. */
    public static Drawing ofScene(SolveRequest request, LectureScene scene) {
        Composition open =
                Views.open(request.zoomedTo(scene.zooms()), Hand.AWAY).completed();
        Drawing view = of(open, parametersOf(open, request), request);
        return looping(
                scene.caption().isEmpty() ? view.figure : new SlideCaption(scene.caption()).below(view.figure),
                Stream.concat(view.warnings.stream(), Remark.reasons(UnusedZooms.of(scene, view.figure)).stream())
                        .toList());
    }

    /** The phrases under a whole view. */
    public static List<String> parametersOf(Composition view, SolveRequest request) {
        return parametersOf(FigureName.shownBy(request.session()), view, request);
    }

    /**
     * The parameters to list in a figure's caption. A figure with charts of the modes leaves out those that vary along
     * the x axis. The exception is the whole Modes view without its cursor, since nothing else then says which pocket
     * the shapes belong to.
     */
    private static List<String> parametersOf(FigureName name, Composition view, SolveRequest request) {
        if (view.view() == View.PAPER) {
            return PaperFigure.numbered(request.get(Settings.PAPER_FIGURE)).parameters();
        }
        Optional<ResponseResult> pits = view.solvedAs(ResponseResult.class)
                .or(() -> view.solvedAs(StreamingResult.class).map(StreamingResult::motion));
        if (pits.isPresent()) {
            return pits.get().description(!Chart.axesOf(view.whole()).isEmpty() || name == FigureName.ROW);
        }
        boolean ofOnePocket = Chart.axesOf(view.whole()).isEmpty()
                || (name == FigureName.MODES
                        && !request.get(Settings.FIGURE_STYLE).cursor());
        return view.solvedAs(MapResult.class)
                .map(MapResult::description)
                .or(() -> view.solvedAs(ModesResult.class)
                        .map(result -> request.description(request.unmovedBy(request.get(Settings.AGAINST)))))
                .filter(alongAxes -> !ofOnePocket)
                .orElseGet(() -> request.description(input -> true));
    }

    private static Drawing of(Composition view, List<String> parameters, SolveRequest request) {
        return looping(dressed(view.whole(), parameters, request), Remark.reasons(view.remarks()));
    }

    /** With a warning if a range that was typed for the first chart's x axis goes beyond the one that was solved. */
    private Drawing warningOfWiderRange(FigureName name, SolveRequest request) {
        Stream<Reason> beyond = Chart.axesOf(figure).stream().limit(1).flatMap(axis -> {
            Interval solved = new Interval(axis.natural().min(), axis.natural().max());
            return typedRange(name, axis.id(), request)
                    .filter(typed -> typed.min() < solved.min() || typed.max() > solved.max())
                    .map(typed -> Note.OUTSIDE_SOLVED_RANGE.of(
                            Axis.reading(axis.kind(), solved.min(), 3), Axis.reading(axis.kind(), solved.max(), 3)))
                    .stream();
        });
        return new Drawing(
                figure, movie, Stream.concat(warnings.stream(), beyond).toList());
    }

    private Drawing loopingOver(double phase) {
        return new Drawing(figure, Movie.loop(figure, phase), warnings);
    }

    /** The model is the array's mean if the session is on that tab. A range typed for the x axis chooses the points. */
    private static Drawing fit(SolveRequest request) {
        boolean inArray = request.get(Settings.TAB) == Settings.Tab.ARRAY;
        Measurement measured = request.get(Settings.MEASUREMENT);
        SessionFit fit =
                SessionFit.asSet(request, inArray, typedRange(FigureName.FIT, FitCharts.abscissaId(measured), request));
        // Where the points go against an input, the caption lists only what they share.
        Predicate<Input> shared = measured.against().map(request::unmovedBy).orElse(input -> true);
        List<String> parameters = new ArrayList<>(request.description(shared));
        if (shared.test(Input.DEPTH)) {
            parameters.add(Input.DEPTH.equation(request.session()));
        }
        if (inArray) {
            PitArray array = request.get(Settings.ARRAY);
            parameters.add(array.rows() + " × " + array.columns() + " pits, " + Quantity.LENGTH.format(array.pitch(), 4)
                    + " apart");
        }
        parameters.add("signal: " + fit.subject());

        fit.terms().forEach(term -> parameters.add(term.label() + ": " + fit.describe(term)));
        parameters.add("residuals " + fit.curve().summary());
        return looping(
                dressed(FitCharts.withLegend(fit.curve(), measured), parameters, request),
                Reason.behind(fit.result().remarks()));
    }

    private static Optional<Interval> typedRange(FigureName name, String axisId, SolveRequest request) {
        return Optional.ofNullable(request.get(Settings.FIGURE_STYLE).ranges().get(name.rangeKey(axisId)));
    }

    /** The ranges typed for the inputs that the Modes tab can go against. A map is solved over them. */
    private static List<LectureScene.Zoom> typedRanges(FigureName name, SolveRequest request) {
        return Input.ofPocket().stream()
                .map(Input::column)
                .flatMap(axis -> typedRange(name, axis, request)
                        .map(typed -> new LectureScene.Zoom(axis, typed.min(), typed.max(), false))
                        .stream())
                .toList();
    }

    /** The range typed for the x axis of the Modes charts, or as dimensionless ω for that of the response. Their curves are solved over it. */
    private static Optional<Interval> typedAbscissa(FigureName name, SolveRequest request) {
        ResponseUnits units = ResponseUnits.of(request);
        return name == FigureName.RESPONSE
                ? typedRange(name, units.driveId(), request)
                        .map(typed -> new Interval(typed.min() / units.perOmega(), typed.max() / units.perOmega()))
                : typedRange(name, request.get(Settings.AGAINST).column(), request);
    }

    private static Drawing looping(Figure figure, List<Reason> warnings) {
        return new Drawing(figure, Movie.loop(figure, 2 * Math.PI), warnings);
    }

    /** A figure with the caption and the title that a request's style asks for. */
    static Figure dressed(Figure bare, List<String> parameters, SolveRequest request) {
        FigureStyle style = request.get(Settings.FIGURE_STYLE);
        Figure body = bare.styled(style);
        Figure captioned = style.parameters() && !parameters.isEmpty() ? new Caption(parameters).below(body) : body;
        return style.title().isEmpty() ? captioned : new Title(style.title()).above(captioned);
    }
}
