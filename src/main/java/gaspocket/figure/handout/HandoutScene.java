package gaspocket.figure.handout;

import gaspocket.errors.Reason;
import gaspocket.figure.Drawing;
import gaspocket.figure.TextWarnings;
import gaspocket.figure.UnusedZooms;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.layout.TextBand;
import gaspocket.figure.modes.VolumeGauge;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Movie;
import gaspocket.figure.pit.CrossSection;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.Motion;
import gaspocket.figure.view.View;
import gaspocket.figure.view.Views;
import gaspocket.numerics.Interval;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.Remark;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.study.session.TracedRange;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scene as a web page shows it.
 *
 * @param stage the size of its layout on a wide screen, in units of the canvas
 * @param parameters the phrases that hold at every stop of the slider
 * @param traced the stretch of the charts' input that is drawn at first, if Trace is on
 */
public record HandoutScene(
        LectureScene scene,
        Composition view,
        Figure.Size stage,
        List<Tile> tiles,
        Optional<SceneSlider> slider,
        List<String> parameters,
        Optional<Interval> traced) {
    /** The frames in a second of a cross-section that plays. */
    private static final int FRAME_RATE = 30;

    /** Solves a scene of a lecture. What the window would refuse to show is refused on the page. */
    public static HandoutScene of(LectureScene scene, SolveRequest lecture) {
        Session kept = scene.shownIn(lecture.session());
        // The page itself hides what is not traced, so the stops are those of the whole curves.
        SolveRequest request = lecture.withSession(kept.withTrace(false)).zoomedTo(scene.zooms());
        Composition view = open(request);
        List<Composition> traces = kept.isTracing() && view.view() == View.MODES
                ? Stream.of(kept, kept.with(Settings.TRACE, TracedRange.between(-Double.MAX_VALUE, Double.MAX_VALUE)))
                        .map(traced -> open(lecture.withSession(traced)))
                        .toList()
                : List.of();
        Optional<SceneSlider> slider = SceneSlider.of(view, AxisRange.ofZooms(scene.zooms()));
        TileLayout layout = TileLayout.of(view);
        List<Tile> tiles = layout.slots().stream()
                .map(slot -> slider.map(stops -> following(stops, slot, request, traces))
                        .orElseGet(() -> alone(view, slot)))
                .toList();
        List<String> parameters = view.solvedAs(ModesResult.class)
                .map(result ->
                        request.description(request.unmovedBy(result.axis().input())))
                .orElseGet(() -> Drawing.parametersOf(view, request));
        return new HandoutScene(
                scene,
                view,
                layout.stage(),
                tiles,
                slider,
                parameters,
                kept.get(Settings.TRACE).drawn());
    }

    private static Composition open(SolveRequest request) {
        return Views.open(request, Hand.AWAY).completed();
    }

    public String caption() {
        return scene.caption();
    }

    public Map<String, AxisRange> zooms() {
        return AxisRange.ofZooms(scene.zooms());
    }

    /** What its author should know. */
    public List<Reason> warnings() {
        List<String> typed = Stream.concat(Stream.of(caption()), view.whole().typedTexts().stream())
                .toList();
        return Stream.concat(
                        Remark.reasons(Remark.joined(view.remarks(), UnusedZooms.of(scene, view.whole()))).stream(),
                        TextWarnings.drawnByReader(typed).stream())
                .toList();
    }

    /** Where the charts' cursor stands in the scene as it was kept. Labels keep clear of it. */
    public Optional<Double> cursor() {
        return Chart.cursorOf(view.whole()).map(ChartCursor::x);
    }

    /** {@code traces} is empty, or else holds the view with the trace that was kept and with a complete one. */
    private static Tile following(
            SceneSlider slider, TileLayout.Slot slot, SolveRequest request, List<Composition> traces) {
        List<Figure> charts = traces.stream()
                .map(slot.figure())
                .filter(Chart.class::isInstance)
                .toList();
        return new Tile(
                slot.place(),
                swinging(slider.own().view(), slot, request),
                slider.stops().stream()
                        .map(stop -> swinging(stop.view(), slot, request))
                        .toList(),
                0,
                charts.isEmpty() ? Optional.empty() : Optional.of(new Tile.Trace(charts.get(0), charts.get(1))));
    }

    private static Picture swinging(Composition view, TileLayout.Slot slot, SolveRequest request) {
        Figure figure = slot.figure().apply(view);
        List<Double> tempos = view.motions().stream()
                .map(motion -> motion.frequency() == 0
                        ? 0
                        : request.get(Settings.SPEED)
                                * motion.frequency()
                                / motion.slowdown(view.motions(), request.get(Settings.TRUE_RATIOS)))
                .toList();
        return new Picture(
                figure,
                AnimationFrame.CREST,
                figure instanceof Chart || figure instanceof TextBand ? List.of() : tempos);
    }

    /** A pluck changes its shape, so a cross-section plays from frames. So do the bars under it, and the playhead of a pluck. */
    private static Tile alone(Composition view, TileLayout.Slot slot) {
        Figure figure = slot.figure().apply(view);
        boolean plays = figure instanceof CrossSection
                || figure instanceof VolumeGauge
                || (view.view() == View.PLUCK && figure instanceof Chart);
        if (!plays || view.motions().stream().noneMatch(motion -> motion.frequency() > 0)) {
            return new Tile(slot.place(), Picture.still(figure), List.of(), 0);
        }
        Motion motion = view.motions().get(0);
        Movie movie = Movie.loop(figure, motion.cycle());
        int count = (int) Math.ceil(FRAME_RATE * movie.seconds());
        List<Picture> frames = IntStream.range(0, count)
                .mapToObj(i -> new Picture(
                        figure, movie.shots().apply((double) i / count).frame(), List.<Double>of()))
                .toList();
        return new Tile(slot.place(), Picture.still(figure), frames, movie.seconds());
    }
}
