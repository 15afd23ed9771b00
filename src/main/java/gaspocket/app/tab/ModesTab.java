package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.CursorDragHandler;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.HotspotButton;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.View;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.ModesResult;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.MapInputs;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;

/** Frequency and damping against an input, above the moving shapes of modes 0 to 2; or a map over two inputs, beside one shape. */
final class ModesTab extends TabView {
    private final FigureView charts;
    private final FigureView shapes;

    private final SessionEditor editor;

    /** The zooms with which a map was last asked for. */
    private Map<String, AxisRange> solvedZooms = Map.of();

    ModesTab(WindowContext context, Runnable solveAgain) {
        editor = context.editor();
        charts = new FigureView(context, "charts", "Charts of frequency and damping", false);
        shapes = new FigureView(context, "shapes", "The moving shapes of modes 0 to 2", true);
        CursorDragHandler.install(charts, context, this::moveCursor);
        charts.onHotspotsChanged(() -> {
            if (View.shownBy(editor.session()) == View.MAP
                    && !charts.axisZoom().ranges().equals(solvedZooms)) {
                solveAgain.run();
            }
        });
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
        // A chart's upright axis is no input, so its zoom means nothing on a map, nor a map's on a chart.
        editor.watch(
                Settings.AND_AGAINST,
                second -> charts.axisZoom()
                        .resetAllBut(editor.get(Settings.AGAINST).column()));
        BooleanExpression isMap = editor.whether(Session::isMap);
        BooleanExpression rightChartShown = editor.whether(session -> !session.isMap()
                && (!View.isEnlarged(session) || session.get(Settings.ENLARGED) == PictureName.RIGHT_CHART));
        List<Node> tools = List.of(
                Controls.shownWhen(compareMenu(editor), isMap.not()),
                Controls.shownWhen(rightChartMenu(editor), rightChartShown),
                Controls.shownWhen(
                        Controls.numberMenu(
                                editor, Settings.MODE, "mode ", Limits.HIGHEST_MODE, "The mode that the map is of"),
                        isMap),
                Controls.shownWhen(colourMenu(editor), isMap),
                AgainstMenus.first(context),
                Controls.shownWhen(AgainstMenus.second(editor), isMap));
        assemble(editor, tools, charts, shapes);
    }

    private void moveCursor(double x, double y) {
        if (editor.session().isMap()) {
            editor.edit(session -> MapInputs.of(session).moved(session, x, y));
        } else {
            editor.set(editor.get(Settings.AGAINST), x);
        }
    }

    @Override
    List<LectureScene.Zoom> zoomsToSolve() {
        solvedZooms = charts.axisZoom().ranges();
        return AxisRange.asZooms(solvedZooms);
    }

    private static MenuButton colourMenu(SessionEditor editor) {
        Function<Settings.MapColour, String> label =
                colour -> colour == Settings.MapColour.QUALITY ? "Q" : colour.noun();
        MenuButton menu = Controls.menu(
                "map-colour",
                "The map's colour",
                "What the colour shows: the frequency, the damping, the quality factor, or the share of what the mode moves by which it changes the gas's volume",
                List.of(Settings.MapColour.values()),
                label,
                colour -> editor.set(Settings.MAP_COLOUR, colour));
        editor.watch(Settings.MAP_COLOUR, colour -> menu.setText(label.apply(colour)));
        return menu;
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
        if (session.isMap()) {
            return List.of(FigureName.MAP, FigureName.MODES);
        }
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
