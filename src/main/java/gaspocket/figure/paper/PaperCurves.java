package gaspocket.figure.paper;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.FlowModel;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.CurvesAgainstP;
import gaspocket.study.result.ModeCurves;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.List;

/** Figures 3 to 5: frequency and damping against P. */
record PaperCurves(boolean exact) {
    private static final List<FlowModel> MODELS = List.of(FlowModel.POTENTIAL, FlowModel.MODIFIED, FlowModel.STOKES);
    private static final Pen PEN = Pen.of(ThemeColor.INK, 1.7);
    private static final Axis P_AXIS = Axis.linear("P", "$P$", 0, 500);

    /** The curves of one colour. */
    private record Group(String name, ThemeColor color, int mode, double oh) {}

    Figure lowestMode() {
        return panels(List.of(new Group("mode 0", ThemeColor.INK, 0, PaperFigure.PAPER_OH)), MODELS, 2.5, 1.4);
    }

    Figure higherModes() {
        return panels(
                List.of(
                        new Group("mode 1", ThemeColor.BLUE, 1, PaperFigure.PAPER_OH),
                        new Group("mode 2", ThemeColor.VERMILION, 2, PaperFigure.PAPER_OH)),
                MODELS,
                4.5,
                4.2);
    }

    Figure ohnesorge() {
        return panels(
                List.of(
                        new Group("Oh = 0.01515", ThemeColor.BLUE, 0, 0.01515),
                        new Group("Oh = 0.0303", ThemeColor.INK, 0, 0.0303),
                        new Group("Oh = 0.0606", ThemeColor.VERMILION, 0, 0.0606)),
                MODELS.subList(1, 3),
                2,
                2.6);
    }

    private Figure panels(List<Group> groups, List<FlowModel> models, double topFrequency, double topDamping) {
        List<CurveSeries> frequency = new ArrayList<>();
        List<CurveSeries> damping = new ArrayList<>();
        List<Legend.Item> items = new ArrayList<>();
        for (Group group : groups) {
            for (FlowModel model : models) {
                Session session = Session.INITIAL
                        .with(Settings.POCKET, PaperFigure.pocket(0, group.oh))
                        .with(Settings.MODEL, model);
                SolveRequest request = exact ? SolveRequest.forFile(session) : SolveRequest.forScreen(session);
                CurvesAgainstP set = CurvesAgainstP.solve(request, ModeCurves.Role.CHOSEN, "", ChartAxis.of(request));
                String name = group.name + ", " + name(model);
                Pen pen = PEN.withColor(group.color).dashed(dash(model));
                String label = groups.size() > 1 ? group.name : "";
                frequency.add(ModeQuantity.FREQUENCY
                        .series(name, pen, set, group.mode, false)
                        .labelled(model == FlowModel.STOKES ? label : ""));
                if (model != FlowModel.POTENTIAL) {
                    CurveSeries curve = ModeQuantity.DAMPING.series(name, pen, set, group.mode, false);
                    damping.add(
                            model == FlowModel.STOKES
                                    ? curve.labelled(label)
                                    : curve.labelledWhereApart(label, name(model)));
                }
            }
        }
        models.forEach(model -> items.add(new Legend.Item(name(model), PEN.dashed(dash(model)))));
        if (groups.size() == 1) {
            CurveSeries estimate = ModeQuantity.millerNyborg(PEN.dashed(Pen.Dash.DASH_DOT), 1);
            frequency.add(estimate);
            items.add(new Legend.Item(estimate.name(), estimate.pen()));
        }
        return new Legend(items)
                .above(PaperPanels.of(
                        new Chart(P_AXIS, Axis.linear("f", "$f$", 0, topFrequency), frequency).tag("(a)"),
                        new Chart(P_AXIS, Axis.linear("beta", "$β$", 0, topDamping), damping).tag("(b)")));
    }

    private static String name(FlowModel model) {
        return model == FlowModel.STOKES ? "Stokes" : EnumNames.of(model);
    }

    /** The paper's dash for each of its models. */
    private static Pen.Dash dash(FlowModel model) {
        return model == FlowModel.POTENTIAL
                ? Pen.Dash.SOLID
                : model == FlowModel.MODIFIED ? Pen.Dash.DOTTED : Pen.Dash.DASHED;
    }
}
