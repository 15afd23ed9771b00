package gaspocket.figure.modes;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.chart.Series;
import gaspocket.figure.chart.Shade;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.Headline;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.CurvesAgainstInput;
import gaspocket.study.result.CurvesAgainstP;
import gaspocket.study.result.LostStretch;
import gaspocket.study.result.ModeCurves;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.Remark;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.PointThinning;
import gaspocket.study.session.Settings;
import gaspocket.units.Typography;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Quantities of the modes against one input. Colour and a label tell the mode; the chosen model is solid, and others dashed. */
public final class ModeCharts {
    private static final Pen ESTIMATE = Pen.of(ThemeColor.MUTED, 1.1).dashed(Pen.Dash.DASH_DOT_DOT);
    private static final Pen LOUDEST = Pen.of(ThemeColor.ORANGE, 9).faded(0.4);
    private static final List<Pen.Dash> PIN_DASHES =
            List.of(Pen.Dash.SOLID, Pen.Dash.DOTTED, Pen.Dash.DASHED, Pen.Dash.DASH_DOT);

    private final ModesResult result;
    private final Input input;
    private final boolean againstOpenP;
    private final boolean physical;
    private final double rate;

    /** The numbers of the modes on show, and those modes of the chosen model. */
    private final List<Integer> numbers;

    private final List<Mode> modes;

    /** While Trace is on, nothing may tell of a plateau. */
    private final Optional<Interval> traced;

    /** The legend's entries for what has been drawn so far. */
    private final Set<Legend.Item> entries = new LinkedHashSet<>();

    private ModeCharts(ModesResult result) {
        this.result = result;
        numbers = result.request().chartedModes();
        modes = result.modes(numbers);
        traced = result.request().get(Settings.TRACE).drawn();
        input = result.axis().input();
        againstOpenP = ChartAxis.isOpenP(input, result.request().session());
        physical = result.request().get(Settings.PHYSICAL_UNITS);
        rate = physical ? result.request().pocket().rate() : 1;
    }

    /** A chart of each quantity, under one legend. */
    public static Figure of(ModesResult result, ModeQuantity... quantities) {
        ModeCharts builder = new ModeCharts(result);
        List<Figure> charts = Arrays.stream(quantities)
                .<Figure>map(quantity -> new Enlargeable(
                        quantity == ModeQuantity.FREQUENCY ? PictureName.FREQUENCY : PictureName.RIGHT_CHART,
                        builder.chart(quantity)))
                .toList();
        Figure withLegend = new Legend(List.copyOf(builder.entries)).above(new PanelGrid(charts));
        List<String> endings = result.endings().stream()
                .map(Reason::sentence)
                .map(Typography::typeset)
                .toList();
        return endings.isEmpty() ? withLegend : new Headline(endings, false).above(withLegend);
    }

    /** What the charts of some quantities say in place of the chosen model's curves. */
    public static List<Remark> remarks(ModesResult result, ModeQuantity... quantities) {
        return List.of(quantities).contains(ModeQuantity.QUALITY) && new ModeCharts(result).isUndamped()
                ? List.of(new Remark(Note.UNDAMPED.of(), Remark.Level.DRAWN))
                : List.of();
    }

    private boolean isUndamped() {
        return modes.stream().anyMatch(mode -> !mode.isOverdamped() && mode.beta() == 0);
    }

    private Chart chart(ModeQuantity quantity) {
        List<Series> series = new ArrayList<>();
        List<Legend.Item> items = new ArrayList<>();
        for (CurveSeries extra : quantity == ModeQuantity.FREQUENCY ? extras() : List.<CurveSeries>of()) {
            series.add(extra);
            items.add(0, extra.legendItem());
        }
        DoubleSummaryStatistics chosen = new DoubleSummaryStatistics();
        DoubleSummaryStatistics others = new DoubleSummaryStatistics();
        for (ModeCurves set : result.curves()) {
            DoubleSummaryStatistics own = values(quantity, set);
            (set.role() == ModeCurves.Role.CHOSEN ? chosen : others).combine(own);
            // A model with no damping would only colour the axis.
            if (set.role() == ModeCurves.Role.CHOSEN || own.getCount() > 0) {
                for (int n : numbers) {
                    CurveSeries curve = quantity.series(
                                    nameInData(set, n), pen(set, ThemeColor.ofMode(n)), set, n, physical)
                            .ofMode(n);
                    series.add(
                            set.role() != ModeCurves.Role.CHOSEN
                                    ? curve.labelledWhereApart("mode " + n, set.name())
                                    : own.getCount() > 0 ? curve.labelled("mode " + n, note(quantity, set, n)) : curve);
                }
                Legend.Item item = new Legend.Item(set.name(), pen(set, ThemeColor.INK));
                items.add(0, set.role() == ModeCurves.Role.PINNED ? item.ofPin(result.placeOf(set)) : item);
            }
        }
        if (quantity == ModeQuantity.FREQUENCY) {
            measured().ifPresent(points -> {
                series.add(points);
                items.add(points.legendItem());
                points.points().forEach(point -> chosen.accept(point.y()));
            });
        }
        entries.addAll(items);
        Axis x = InputAxis.of(result.axis());
        Chart chart = new Chart(
                        x,
                        quantity.axis(physical, ValueRange.of(quantity, result.axis(), chosen, others, rate)),
                        series)
                .traced(traced)
                .shaded(result.lostStretches().stream().map(ModeCharts::shade).toList())

                // A trace usually grows to the right, so its labels wait at the left.
                .labelsAt(withinCurves(traced.isPresent() ? 0.1 : input == Input.RADIUS ? 0.9 : 0.85, x.natural()));
        // The charts of one mode stand one above the other, so both keep the margin of the plateau.
        if (againstOpenP
                && (quantity == ModeQuantity.FREQUENCY || result.request().isModeAlone())) {
            chart.horizontalGuides("plateau", quantity == ModeQuantity.FREQUENCY ? plateaus() : List.of());
        }
        if (chosen.getCount() + others.getCount() == 0 && !modes.isEmpty()) {
            chart.notice(
                    isUndamped()
                            ? Note.UNDAMPED.of().sentence()
                            : modes.stream().allMatch(Mode::isOverdamped)
                                    ? (modes.size() > 1 ? "Every mode" : "This mode") + " is overdamped."
                                    : "");
        }
        List<ChartCursor.Dot> dots = modes.stream()
                .filter(mode -> !mode.isOverdamped())
                .filter(mode -> !Double.isNaN(quantity.of(mode, rate)))
                .map(mode -> new ChartCursor.Dot(quantity.of(mode, rate), ThemeColor.ofMode(mode.number())))
                .toList();
        double at = result.request().get(input);
        return chart.cursor(new ChartCursor(at, InputAxis.reading(input, at), dots));
    }

    /** The place along an axis that is a share of the way along the curves, which stop short of any shading. */
    private double withinCurves(double share, AxisRange axis) {
        Interval held = LostStretch.heldPartOf(result.axis().range(), result.lostStretches());
        return (1 - share) * axis.position(held.min()) + share * axis.position(held.max());
    }

    /** In the colours of a meniscus that has sunk, and of one that has risen. */
    private static Shade shade(LostStretch lost) {
        return new Shade(
                new Interval(lost.edge(), lost.end()),
                lost.floods() ? "liquid runs in" : "gas spreads",
                lost.floods() ? ThemeColor.SUNK : ThemeColor.RISEN);
    }

    /** Programs that read a figure's CSV know a pin's rows by the word "pinned", which the figure itself does not show. */
    private static String nameInData(ModeCurves set, int mode) {
        return "mode " + mode + ", " + (set.role() == ModeCurves.Role.PINNED ? "pinned: " : "") + set.name();
    }

    /** The session's measured frequencies, if they are against this input. Each is made dimensionless by its own pocket. */
    private Optional<PointSeries> measured() {
        Measurement measured = result.request().get(Settings.MEASUREMENT);
        return measured.against()
                .filter(input::equals)
                .filter(same -> !result.request().isModeAlone()
                        || numbers.contains(result.request().get(Settings.MODE)))
                .map(same -> new PointSeries(
                        MeasurementLabel.of(measured),
                        Pen.of(ThemeColor.INK, 3),
                        PointThinning.forDrawing(measured.points()).stream()
                                .flatMap(point -> Answer.of(() -> physical
                                                ? 1
                                                : result.request()
                                                        .at(input, point.x())
                                                        .pocket()
                                                        .rate())
                                        .value()
                                        .map(unit -> new PointSeries.Point(
                                                point.x(), point.y() / unit, 0, point.error() / unit))
                                        .stream())
                                .toList()));
    }

    /** What mode 0's frequency is compared with: a parabolic meniscus against P, and a free bubble against the radius. */
    private List<CurveSeries> extras() {
        if (modes.stream().noneMatch(mode -> mode.number() == 0 && mode.azimuthal() == 0)) {
            return List.of();
        }
        boolean estimate = result.request().get(Settings.ESTIMATE);
        if (againstOpenP && estimate && Cap.of(result.request().pocket()).equals(Cap.FLAT)) {
            return List.of(ModeQuantity.millerNyborg(ESTIMATE, rate));
        }
        if (input == Input.RADIUS && result.chosen().orElse(null) instanceof CurvesAgainstInput chosen) {
            return Stream.of(
                            ModeQuantity.FREQUENCY.series(
                                    "loudest mode", LOUDEST, chosen, CurvesAgainstInput.LOUDEST, physical),
                            new CurveSeries("free bubble (Minnaert)", ESTIMATE, new FreeBubble(chosen, physical)))
                    .limit(estimate ? 2 : 1)
                    .skip(result.marksLoudest() ? 0 : 1)
                    .toList();
        }
        return List.of();
    }

    private String note(ModeQuantity quantity, ModeCurves set, int n) {
        return quantity == ModeQuantity.FREQUENCY
                        && traced.isEmpty()
                        && set instanceof CurvesAgainstP againstP
                        && againstP.curves().get(n).plateau().isEmpty()
                        && Arrays.stream(set.points(n))
                                .anyMatch(p -> p > Limits.MAX_P / 3.0
                                        && againstP.curves().get(n).at(p).isPresent())
                ? "no plateau"
                : "";
    }

    private Pen pen(ModeCurves set, ThemeColor color) {
        return switch (set.role()) {
            case CHOSEN -> Pen.of(color, 2.2);
            case COMPARED -> Pen.of(color, 1.3).dashed(dash(set.model())).faded(0.7);
            case PINNED ->
                Pen.of(color, 3.6)
                        .dashed(PIN_DASHES.get(result.curves().indexOf(set)))
                        .faded(0.3);
        };
    }

    private static Pen.Dash dash(FlowModel model) {
        return switch (model) {
            case POTENTIAL -> Pen.Dash.DASHED;
            case MODIFIED -> Pen.Dash.DOTTED;
            case STOKES -> Pen.Dash.LONG_DASH;
            case CLEAN -> Pen.Dash.DASH_DOT;
        };
    }

    /** A set's positive values. A frequency that rises with P for ever counts only up to where the others have levelled off. */
    private DoubleSummaryStatistics values(ModeQuantity quantity, ModeCurves set) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int n : numbers) {
            double last = Double.POSITIVE_INFINITY;
            // With no viscosity the losses vanish on a plateau, so Q need not level off there.
            if (set instanceof CurvesAgainstP againstP
                    && (quantity == ModeQuantity.QUALITY
                            || againstP.curves().get(n).plateau().isEmpty())) {
                last = quantity != ModeQuantity.FREQUENCY
                        ? result.axis().range().max()
                        : 200
                                * Math.pow(Math.max(2, n), 2)
                                * input.usualRange(result.request().session()).min();
            }
            for (double x : set.points(n)) {
                if (x <= last) {
                    // The share has a fixed axis, and exists wherever the frequency does.
                    set.at(n, x, physical)
                            .map(zeta -> (quantity == ModeQuantity.GAS_SHARE ? ModeQuantity.FREQUENCY : quantity)
                                    .of(zeta, 1))
                            .filter(value -> value > 0)
                            .ifPresent(values::accept);
                }
            }
        }
        return values;
    }

    private List<Chart.Guide> plateaus() {
        List<Chart.Guide> guides = new ArrayList<>();
        if (traced.isEmpty() && result.chosen().orElse(null) instanceof CurvesAgainstP chosen) {
            for (int n : numbers) {
                chosen.curves().get(n).plateau().ifPresent(zeta -> {
                    double value = ModeQuantity.FREQUENCY.of(zeta, rate);
                    guides.add(new Chart.Guide(
                            value,
                            Axis.reading(ModeQuantity.FREQUENCY.kind(physical), value, 4),
                            ThemeColor.ofMode(n)));
                });
            }
        }
        return guides;
    }
}
