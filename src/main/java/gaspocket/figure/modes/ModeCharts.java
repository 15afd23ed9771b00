package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Curve;
import gaspocket.physics.Parameter;
import gaspocket.study.result.ModelCurves;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Frequency and damping against P. Colour is the mode, and dash is the model. */
public final class ModeCharts {
    /** The id of the axis that the cursor moves along. */
    public static final String P_AXIS = "P";

    private static final Pen ESTIMATE = Pen.of(ThemeColor.MUTED, 1.1).dashed(Pen.Dash.DASH_DOT_DOT);

    private static final List<Pen.Dash> GHOSTS =
            List.of(Pen.Dash.SOLID, Pen.Dash.DOTTED, Pen.Dash.DASHED, Pen.Dash.DASH_DOT);

    private final ModesResult result;
    private final boolean physical;
    private final double p;
    private final double rate;
    private final boolean estimate;

    public ModeCharts(ModesResult result) {
        this.result = result;
        SolveRequest request = result.request();
        physical = request.get(Settings.PHYSICAL_UNITS);
        p = PocketInput.P.valueIn(request.pocket());
        rate = physical ? request.pocket().rate() : 1;
        estimate = request.get(Settings.ESTIMATE)
                && !result.modes().isEmpty()
                && result.modes().get(0).azimuthal() == 0;
    }

    /** Both charts under one legend. */
    public Figure both() {
        return legend(estimate).above(PanelGrid.of(chart(ModeQuantity.FREQUENCY), chart(ModeQuantity.DAMPING)));
    }

    public Figure one(ModeQuantity quantity) {
        return legend(estimate && quantity == ModeQuantity.FREQUENCY).above(chart(quantity));
    }

    private Legend legend(boolean withEstimate) {
        List<Legend.Item> items = new ArrayList<>();
        for (int n = 0; n < result.request().modeCount(); n++) {
            items.add(new Legend.Item("mode " + n + note(n), Pen.of(ThemeColor.ofMode(n), 3.5)));
        }
        for (int i = result.curves().size() - 1; i >= 0; i--) {
            ModelCurves set = result.curves().get(i);
            items.add(new Legend.Item(set.name(), pen(set, ThemeColor.INK)));
        }
        if (withEstimate) {
            items.add(new Legend.Item("Miller and Nyborg", ESTIMATE));
        }
        return new Legend(items);
    }

    /** Why a mode of the chosen model has no curve, or no plateau line. */
    private String note(int n) {
        if (result.modes().isEmpty()) {
            return "";
        }
        Curve curve = result.curves().get(result.curves().size() - 1).curves().get(n);
        boolean rises =
                curve.plateau().isEmpty() && curve.at(Parameter.P.most()).isPresent();
        return result.modes().get(n).isOverdamped() ? " (overdamped)" : rises ? " (no plateau)" : "";
    }

    private Pen pen(ModelCurves set, ThemeColor color) {
        Pen.Dash dash = ModeQuantity.dash(set.model());
        return switch (set.role()) {
            case CHOSEN -> Pen.of(color, 2.2).dashed(dash);
            case COMPARED -> Pen.of(color, 1.3).dashed(dash).faded(0.55);
            case PINNED ->
                Pen.of(color, 3.6)
                        .dashed(GHOSTS.get(result.curves().indexOf(set)))
                        .faded(0.3);
        };
    }

    private double rate(ModelCurves set) {
        return physical ? set.rate() : 1;
    }

    private Chart chart(ModeQuantity quantity) {
        AxisRange along = pRange();
        List<CurveSeries> series = new ArrayList<>();
        if (estimate && quantity == ModeQuantity.FREQUENCY) {
            series.add(ModeQuantity.millerNyborg(ESTIMATE, rate));
        }
        for (ModelCurves set : result.curves()) {
            // A pinned or compared model with no damping is left out, since its curves would lie on the axis.
            boolean drawn = set.role() == ModelCurves.Role.CHOSEN || highest(quantity, along, set) > 0;
            for (int n = 0; drawn && n < set.curves().size(); n++) {
                String name = "mode " + n + ", " + set.name();
                series.add(quantity.series(name, pen(set, ThemeColor.ofMode(n)), set, n, rate(set)));
            }
        }
        double highest = result.curves().stream()
                .mapToDouble(set -> highest(quantity, along, set))
                .max()
                .orElse(0);
        double top =
                highest == 0 ? rate : quantity == ModeQuantity.FREQUENCY ? 1.1 * highest : Axis.roundUp(1.05 * highest);
        Chart chart = new Chart(
                new Axis(P_AXIS, "stiffness ratio *P*", Axis.Kind.PLAIN, along),
                quantity.axis(physical, 0, top),
                series);
        if (quantity == ModeQuantity.FREQUENCY) {
            chart.horizontalGuides("plateau", plateaus());
        }
        if (highest == 0 && result.failureReason().isEmpty()) {
            chart.notice(
                    result.modes().get(0).isOverdamped() ? "Every mode is overdamped." : "This model has no damping.");
        } else if (result.curves().isEmpty()) {
            chart.notice("No modes at this Oh.");
        }
        List<ChartCursor.Dot> dots = result.modes().stream()
                .filter(mode -> !mode.isOverdamped())
                .map(mode -> new ChartCursor.Dot(quantity.of(mode, rate), ThemeColor.ofMode(mode.number())))
                .toList();
        return chart.cursor(new ChartCursor(p, "*P* = " + Numbers.format(p, 4), dots));
    }

    /** The slider's range, widened by whole steps to take in a P that was typed beyond it. */
    private AxisRange pRange() {
        double shown = Numbers.round(p, 10);
        if (!result.request().get(Settings.LOG_P)) {
            return new AxisRange(0, shown <= 2000 ? 2000 : shown <= 1e4 ? 1e4 : 1e5, false);
        }
        return new AxisRange(shown == 0 || shown >= 1 ? 1 : shown >= 0.1 ? 0.1 : 0.01, shown <= 1e4 ? 1e4 : 1e5, true);
    }

    /**
     * The greatest value of a set's curves. A frequency with no plateau counts only up to the P where the others have
     * levelled off.
     */
    private double highest(ModeQuantity quantity, AxisRange along, ModelCurves set) {
        double highest = 0;
        for (int n = 0; n < set.curves().size(); n++) {
            Curve curve = set.curves().get(n);
            double levelled = quantity == ModeQuantity.DAMPING ? along.max() : 200 * Math.pow(Math.max(2, n), 2);
            for (double at : curve.solvedPoints()) {
                if (at <= levelled || curve.plateau().isPresent()) {
                    highest = Math.max(
                            highest,
                            curve.at(at)
                                    .map(zeta -> quantity.of(zeta, rate(set)))
                                    .orElse(0.0));
                }
            }
        }
        return highest;
    }

    private List<Chart.Guide> plateaus() {
        List<Chart.Guide> guides = new ArrayList<>();
        for (ModelCurves set : result.curves()) {
            for (int n = 0;
                    set.role() == ModelCurves.Role.CHOSEN && n < set.curves().size();
                    n++) {
                ThemeColor color = ThemeColor.ofMode(n);
                set.curves().get(n).plateau().ifPresent(zeta -> {
                    double value = ModeQuantity.FREQUENCY.of(zeta, rate);
                    guides.add(new Chart.Guide(
                            value, Axis.reading(ModeQuantity.FREQUENCY.kind(physical), value, 4), color));
                });
            }
        }
        return guides;
    }
}
