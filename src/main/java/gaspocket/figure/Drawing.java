package gaspocket.figure;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.layout.Caption;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.SlideCaption;
import gaspocket.figure.layout.Title;
import gaspocket.figure.modes.ModeCharts;
import gaspocket.figure.modes.ModePanel;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Movie;
import gaspocket.figure.paper.PaperFigure;
import gaspocket.figure.pit.ModeGrid;
import gaspocket.figure.pit.PitFigures;
import gaspocket.figure.response.FitCharts;
import gaspocket.figure.response.ResponseUnits;
import gaspocket.figure.streaming.JetChart;
import gaspocket.figure.streaming.TracerFigure;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.View;
import gaspocket.figure.view.Views;
import gaspocket.numerics.Interval;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.fit.SessionFit;
import gaspocket.study.result.ArrayResult;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.JetLine;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.PluckResult;
import gaspocket.study.result.Remark;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A figure ready for export: as a still and as a movie, with where its physics is stretched. */
public record Drawing(Figure figure, Movie movie, List<String> warnings) {
    /** The figure of a name, in the session's style: a whole view, or one of its panels. */
    public static Drawing of(FigureName name, SolveRequest asked) {
        SolveRequest request = asked.withSession(name.shownIn(asked.session()));
        return switch (name) {
            case FREQUENCY -> chart(name, request, ModeQuantity.FREQUENCY);
            case DAMPING -> chart(name, request, ModeQuantity.DAMPING);
            case QUALITY -> chart(name, request, ModeQuantity.QUALITY);
            case ENERGY -> chart(name, request, ModeQuantity.GAS_SHARE);
            case SHAPES -> {
                ModesResult result = ModesResult.solve(request).orRefuse();
                yield of(
                        ModePanel.row(result),
                        Remark.joined(result.remarksOnModes(), ModePanel.remarks(result)),
                        request);
            }
            case MODES -> {
                ModesResult result = modes(name, request);
                Composition view = Views.modes(result);
                yield ofCharts(
                        name,
                        result,
                        view.whole(),
                        Remark.joined(
                                ModeCharts.remarks(result, ModeQuantity.shownBy(request)), ModePanel.remarks(result)));
            }
            case SWEEP -> SweepMovie.of(request);
            case FIT -> fit(request);
            case PIT, FLOW -> {
                PitResult result = PitResult.solve(request);
                Figure whole = name == FigureName.PIT ? PitFigures.pit(result) : PitFigures.flow(result);
                yield of(
                        Enlargeable.find(whole, request.get(Settings.ENLARGED)).orElse(whole),
                        result.remarks(),
                        request);
            }
            case MODE_GRID -> {
                List<Remark> stretched =
                        Remark.warnings(PitResult.mode(request, 0, 0).warnings());
                ModeGrid grid = new ModeGrid(request, "");
                yield of(grid, Remark.joined(stretched, grid.remarks()), request);
            }
            case PLUCK -> {
                PluckResult result = PluckResult.released(request);
                yield of(Views.pluck(result), request)
                        .warningOfWiderRange(name, request)
                        .loopingOver(result.cycle());
            }
            case ARRAY -> {
                ArrayResult result = ArrayResult.solve(request);
                ArrayResult.Motion unused = result.motion().orThrow();
                yield of(Views.array(result.completed()), request).warningOfWiderRange(name, request);
            }
            case RESPONSE -> {
                ResponseResult result = ResponseResult.solve(request);
                yield of(Views.response(result).whole(), result.remarks(typedOmegas(request)), request);
            }
            case STREAMING -> {
                StreamingResult result = StreamingResult.solve(request);
                yield of(new TracerFigure(result, 1, List.of()), result.remarks(), request)
                        .loopingOver(TracerFigure.LOOP);
            }
            case JET -> {
                StreamingResult result = StreamingResult.solve(request).completed();
                JetLine line = JetLine.of(result);
                List<String> parameters = new ArrayList<>(request.description(input -> true));
                parameters.add("sound of " + Quantity.PRESSURE.format(request.get(Settings.SOUND_PRESSURE), 3));
                yield of(
                                JetChart.of(result, line),
                                Remark.joined(result.remarks(), line.remarks()),
                                parameters,
                                request)
                        .warningOfWiderRange(name, request);
            }
            case PAPER_1, PAPER_2, PAPER_3, PAPER_4, PAPER_5, PAPER_6, PAPER_7, PAPER_8 -> ofOpenView(request);
        };
    }

    /** The open view of a session as a scene's slide, over its caption. What the window would refuse to show is refused on the slide. */
    public static Drawing ofScene(SolveRequest request, LectureScene scene) {
        Drawing view = ofOpenView(request);
        return looping(
                scene.caption().isEmpty() ? view.figure : new SlideCaption(scene.caption()).below(view.figure),
                Stream.concat(view.warnings.stream(), Remark.sentences(UnusedZooms.of(scene, view.figure)).stream())
                        .toList());
    }

    private static Drawing ofOpenView(SolveRequest request) {
        Composition view = Views.open(request, Hand.AWAY).completed();
        return of(view.whole(), view.remarks(), parametersOf(view, request), request);
    }

    /** The phrases under a whole view. */
    public static List<String> parametersOf(Composition view, SolveRequest request) {
        return view.view() == View.PAPER
                ? PaperFigure.numbered(request.get(Settings.PAPER_FIGURE)).parameters()
                : view.solvedAs(ModesResult.class)
                        .map(result -> parametersOfCharts(FigureName.MODES, result))
                        .orElseGet(() -> request.description(input -> true));
    }

    private static Drawing of(Composition view, SolveRequest request) {
        return of(view.whole(), view.remarks(), request);
    }

    private static Drawing of(Figure bare, List<Remark> remarks, SolveRequest request) {
        return of(bare, remarks, request.description(input -> true), request);
    }

    private static Drawing of(Figure bare, List<Remark> remarks, List<String> parameters, SolveRequest request) {
        return looping(dressed(bare, parameters, request), Remark.sentences(remarks));
    }

    /** With a warning if a range that was typed for the first chart's x axis goes beyond the one that was solved. */
    private Drawing warningOfWiderRange(FigureName name, SolveRequest request) {
        Stream<String> beyond = Chart.axesOf(figure).stream().limit(1).flatMap(axis -> {
            Interval solved = new Interval(axis.natural().min(), axis.natural().max());
            return typedRange(name, axis.id(), request)
                    .filter(typed -> typed.min() < solved.min() || typed.max() > solved.max())
                    .map(typed -> "Values are missing outside the range that was solved, "
                            + Axis.reading(axis.kind(), solved.min(), 3) + " to "
                            + Axis.reading(axis.kind(), solved.max(), 3) + ".")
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
                fit.result().remarks());
    }

    private static Optional<Interval> typedRange(FigureName name, String axisId, SolveRequest request) {
        return Optional.ofNullable(request.get(Settings.FIGURE_STYLE).ranges().get(name.rangeKey(axisId)));
    }

    /** The range typed for the drive's axis of the response, as dimensionless ω. */
    private static Optional<Interval> typedOmegas(SolveRequest request) {
        ResponseUnits units = ResponseUnits.of(request);
        return typedRange(FigureName.RESPONSE, units.driveId(), request)
                .map(typed -> new Interval(typed.min() / units.perOmega(), typed.max() / units.perOmega()));
    }

    private static Drawing looping(Figure figure, List<String> warnings) {
        return new Drawing(figure, Movie.loop(figure, 2 * Math.PI), warnings);
    }

    /** A figure with the caption and the title that a request's style asks for. */
    static Figure dressed(Figure bare, List<String> parameters, SolveRequest request) {
        FigureStyle style = request.get(Settings.FIGURE_STYLE);
        Figure body = bare.styled(style);
        Figure captioned = style.parameters() && !parameters.isEmpty() ? new Caption(parameters).below(body) : body;
        return style.title().isEmpty() ? captioned : new Title(style.title()).above(captioned);
    }

    /** Curves against an input other than P are solved over their range alone, so a range typed for that axis must reach the solver. */
    private static ModesResult modes(FigureName name, SolveRequest request) {
        Input input = request.get(Settings.AGAINST);
        SolveRequest ranged = typedRange(name, input.column(), request)
                .filter(typed -> input != Input.P)
                .map(typed -> request.withOverrides(request.overrides().withInterval(typed)))
                .orElse(request);
        return ModesResult.solve(ranged).orRefuse().completed();
    }

    private static Drawing chart(FigureName name, SolveRequest request, ModeQuantity quantity) {
        ModesResult result = modes(name, request);
        return ofCharts(name, result, ModeCharts.of(result, quantity), ModeCharts.remarks(result, quantity));
    }

    private static Drawing ofCharts(FigureName name, ModesResult result, Figure bare, List<Remark> own) {
        ChartAxis axis = result.axis();
        ChartAxis shown = typedRange(name, axis.input().column(), result.request())
                .map(typed -> new ChartAxis(axis.input(), typed, axis.log() && typed.min() > 0))
                .orElse(axis);
        return of(
                bare,
                Remark.joined(result.remarksOnModes(), result.remarksOnCurves(shown), own),
                parametersOfCharts(name, result),
                result.request());
    }

    /** What varies along a chart is no parameter of it. The shapes are of one pocket, which the cursor names if it is drawn. */
    private static List<String> parametersOfCharts(FigureName name, ModesResult result) {
        SolveRequest request = result.request();
        boolean ofOnePocket = name == FigureName.MODES
                && (!request.get(Settings.FIGURE_STYLE).cursor()
                        || PictureName.SHAPES.contains(request.get(Settings.ENLARGED)));
        return request.description(
                ofOnePocket ? input -> true : request.unmovedBy(result.axis().input()));
    }
}
