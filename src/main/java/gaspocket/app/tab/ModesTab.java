package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.CursorDragHandler;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.HotspotButton;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.figure.FigureName;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.View;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.ModesResult;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;

/** Frequency and damping against an input, above the moving shapes of modes 0 to 2. */
final class ModesTab extends TabView {
    private final FigureView charts;
    private final FigureView shapes;

    ModesTab(WindowContext context) {
        charts = new FigureView(context, "charts", "Charts of frequency and damping", false);
        shapes = new FigureView(context, "shapes", "The moving shapes of modes 0 to 2", true);
        CursorDragHandler.install(
                charts, context, value -> context.editor().set(context.editor().get(Settings.AGAINST), value));
        HotspotButton.addModeChooser(charts, context.editor());
        HotspotButton.addModeChooser(shapes, context.editor());
        HotspotButton.addPinChooser(charts, context.editor());
        HotspotButton.addGaugeTip(shapes);
        // The upright axes must fit the modes on show, so only the zoom of the input stays.
        context.editor()
                .watch(
                        Settings.MODE_ALONE,
                        alone -> charts.axisZoom()
                                .resetAllBut(
                                        context.editor().get(Settings.AGAINST).column()));
        BooleanExpression rightChartShown = context.editor()
                .whether(session ->
                        !View.isEnlarged(session) || session.get(Settings.ENLARGED) == PictureName.RIGHT_CHART);
        List<Node> tools = List.of(
                compareMenu(context.editor()),
                Controls.shownWhen(rightChartMenu(context.editor()), rightChartShown),
                againstMenu(context.editor()));
        assemble(context.editor(), tools, charts, shapes);
    }

    private static MenuButton rightChartMenu(SessionEditor editor) {
        Function<Settings.RightChart, String> label = chart -> switch (chart) {
            case DAMPING -> "damping";
            case QUALITY -> "Q";
            case GAS_SHARE -> "gas's share";
        };
        MenuButton menu = Controls.menu(
                "right-chart",
                "The right chart",
                "What the right chart shows: the damping, the quality factor, or the gas's share of the stored energy",
                List.of(Settings.RightChart.values()),
                label,
                chart -> editor.set(Settings.RIGHT_CHART, chart));
        editor.watch(Settings.RIGHT_CHART, chart -> menu.setText(label.apply(chart)));
        return menu;
    }

    private static MenuButton againstMenu(SessionEditor editor) {
        Function<Input, String> label = input -> "against " + input.noun();
        MenuButton menu = Controls.menu(
                "against",
                "Against",
                "The input that the charts go against, and that their cursor drags, on a logarithmic or a linear axis",
                Input.offeredFor(Input.Use.CHART),
                label,
                input -> editor.set(Settings.AGAINST, input));
        CheckMenuItem log = Controls.checkItem(editor, Settings.LOG_P, "On a logarithmic axis");
        menu.getItems().addAll(new SeparatorMenuItem(), log);
        editor.watch(Settings.AGAINST, input -> menu.setText(label.apply(input)));
        editor.watch(session -> session.get(Settings.AGAINST).isLinearIn(session), log::setDisable);
        return menu;
    }

    private static MenuButton compareMenu(SessionEditor editor) {
        MenuButton menu = Controls.describe(
                new MenuButton("Compare"), "compare", "Compare", "Draw other models faintly behind the chosen one");
        for (FlowModel model : FlowModel.values()) {
            CheckMenuItem item = Controls.listToggleItem(editor, Settings.COMPARE, model, model.label() + " model");
            editor.watch(Settings.MODEL, chosen -> item.setDisable(chosen == model));
            Controls.greyIfRefused(editor, item, Settings.MODEL, model);
            menu.getItems().add(item);
        }
        CheckMenuItem estimate = Controls.checkItem(editor, Settings.ESTIMATE, "");
        editor.watch(Settings.AGAINST, input -> {
            estimate.setText(
                    input == Input.RADIUS
                            ? "A free bubble of equal volume (Minnaert)"
                            : "Miller and Nyborg's estimate");
        });
        editor.watch(
                session -> session.get(Settings.AGAINST) == Input.RADIUS
                        || ChartAxis.isOpenP(session.get(Settings.AGAINST), session),
                estimate::setVisible);
        menu.getItems().add(estimate);
        return menu;
    }

    @Override
    public List<FigureName> exports(Session session) {
        Stream<FigureName> fit =
                session.get(Settings.MEASUREMENT).against().stream().map(input -> FigureName.FIT);
        return Stream.concat(
                        Stream.of(
                                FigureName.MODES,
                                FigureName.FREQUENCY,
                                FigureName.DAMPING,
                                FigureName.QUALITY,
                                FigureName.ENERGY,
                                FigureName.SHAPES,
                                FigureName.SWEEP),
                        fit)
                .toList();
    }

    @Override
    void follow(Composition shown) {
        shapes.setAccessibleHelp(
                shown.solvedAs(ModesResult.class).map(ModesTab::spoken).orElse(""));
    }

    private static String spoken(ModesResult result) {
        return result.modes(result.request().shapedModes()).stream()
                .map(mode -> "Mode " + mode.number() + ": "
                        + (mode.isOverdamped() ? "overdamped" : Quantity.FREQUENCY.format(mode.frequency(), 4)) + ".")
                .collect(Collectors.joining(
                        " ", result.refusal().map(WindowWording::sentence).orElse(""), ""));
    }
}
