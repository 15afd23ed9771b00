package gaspocket.figure.handout;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.modes.ModeMap;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.response.ResponseUnits;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Views;
import gaspocket.study.result.Drive;
import gaspocket.study.result.MapResult;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A slider along the x axis of a scene's charts, with the view solved at each of its stops.
 *
 * @param own the scene as it was kept. It is no part of {@code stops}, so scenes that differ only there have equal stops
 * @param stops rising, and without those at which no such pocket exists
 */
public record SceneSlider(String name, Stop own, List<Stop> stops) {
    /**
     * The number of steps along the slider. With this many, a step is two pixels of a phone's chart, and an axis of
     * four decades has a stop at every power of ten.
     */
    private static final int STEPS = 120;

    /** The digits with which a cursor is labelled. */
    private static final int CURSOR_DIGITS = 4;

    /** One place of the slider, with its {@code share} of the way along the axis. */
    public record Stop(double share, Composition view) {
        /** The slider's value as the cursor gives it, such as "P = 300". */
        public String label() {
            return TextStyle.plain(view.solvedAs(MapResult.class)
                    .map(ModeMap::placeAcross)
                    .orElseGet(() -> cursor(view).label()));
        }

        /** The label with the numbers that follow it. */
        public String reading() {
            return label() + ". " + view.panels().get(1).description();
        }
    }

    /** The slider of the Modes charts' input, of a map's first input, or of the response's drive. Other views have none. */
    static Optional<SceneSlider> of(Composition view, Map<String, AxisRange> zooms) {
        return view.solvedAs(ModesResult.class)
                .map(result -> ofInput(result, view, zooms))
                .or(() -> view.solvedAs(MapResult.class).map(result -> acrossMap(result, view, zooms)))
                .or(() -> view.solvedAs(ResponseResult.class).map(result -> ofDrive(result, view, zooms)));
    }

    private static SceneSlider ofInput(ModesResult result, Composition view, Map<String, AxisRange> zooms) {
        SolveRequest request = result.request()
                .withOverrides(
                        result.request().overrides().withInterval(result.axis().range()));
        return along(view, zooms, DoubleStream.empty(), value -> {
            SolveRequest moved = request.at(result.axis().input(), value);
            return Views.modes(
                    ModesResult.solve(moved.withSession(moved.session().checked()))
                            .completed());
        });
    }

    /** The axes are fixed, so that every stop has the same map. */
    private static SceneSlider acrossMap(MapResult result, Composition view, Map<String, AxisRange> zooms) {
        Overrides overrides = result.request().overrides();
        SolveRequest request = result.request()
                .withOverrides(overrides.withMap(overrides
                        .map()
                        .withAxes(List.of(result.axes().across(), result.axes().up()))));
        return along(
                view,
                zooms,
                DoubleStream.empty(),
                value -> Views.map(MapResult.solve(request.withSession(
                                request.session().withCursorAt(value).checked())))
                        .completed());
    }

    /** Each free mode is a stop too, or the slider would step over a sharp peak. */
    private static SceneSlider ofDrive(ResponseResult result, Composition view, Map<String, AxisRange> zooms) {
        SolveRequest request = result.request();
        double perOmega = ResponseUnits.of(request).perOmega();
        double hertzPerUnit = Drive.hertzPerOmega(request.pocket()) / perOmega;
        return along(
                view,
                zooms,
                result.pits().stream()
                        .flatMapToDouble(pit -> pit.curve().resonances().ringing().stream()
                                .mapToDouble(mode -> perOmega * pit.omegaIn(request.pocket()) * mode.omega())),
                value -> Views.response(ResponseResult.solve(
                        request.withSession(request.session().with(Settings.DRIVE, hertzPerUnit * value)))));
    }

    private static SceneSlider along(
            Composition view, Map<String, AxisRange> zooms, DoubleStream peaks, DoubleFunction<Composition> solve) {
        Axis axis = Chart.axesOf(view.panels().get(0)).get(0);
        AxisRange range = axis.scale(zooms).shown();
        List<Stop> stops = DoubleStream.concat(
                        Arrays.stream(roundValues(range)), peaks.map(peak -> Numbers.round(peak, CURSOR_DIGITS)))
                .filter(value -> value >= range.min() && value <= range.max())
                .sorted()
                .distinct()
                .boxed()
                .flatMap(value -> Answer.of(() -> new Stop(range.position(value), solve.apply(value))).value().stream())
                .toList();
        Stop own = new Stop(Numbers.clamp(range.position(cursor(view).x()), -1, 2), view);
        return new SceneSlider(TextStyle.plain(axis.label()), own, stops);
    }

    /** Nearly even steps over a range, with as few digits as keep them apart, so that a label is the value that was solved. */
    static double[] roundValues(AxisRange range) {
        for (int digits = 2; ; digits++) {
            double[] values = rounded(range, digits);
            if (values.length > STEPS || digits == CURSOR_DIGITS) {
                return values;
            }
        }
    }

    private static double[] rounded(AxisRange range, int digits) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step ->
                        Numbers.round(range.value((double) step / STEPS), step % STEPS == 0 ? CURSOR_DIGITS : digits))
                .map(value -> Numbers.clamp(value, range.min(), range.max()))
                .distinct()
                .toArray();
    }

    private static ChartCursor cursor(Composition view) {
        return Chart.cursorOf(view.panels().get(0)).orElseThrow();
    }
}
