package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.CursorDragHandler;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.AnimationClock;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.modes.ModeCharts;
import gaspocket.figure.modes.ModePanel;
import gaspocket.physics.FlowModel;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;

/** Frequency and damping against P, above the moving shapes of modes 0 to 2. */
final class ModesTab extends TabView {
    private final FigureView charts;
    private final FigureView shapes;

    ModesTab(WindowContext context) {
        charts = new FigureView(context, "charts", "Charts of frequency and damping against P", false);
        shapes = new FigureView(context, "shapes", "The moving shapes of modes 0 to 2", true);
        CursorDragHandler.install(charts, context, value -> context.editor().set(PocketInput.P, value));
        Node node = SplitLayout.down(charts, 63, shapes);
        List<Node> tools = List.of(
                compareMenu(context.editor()),
                Controls.segmentedButtons(
                        context,
                        Settings.LOG_P,
                        List.of(
                                new Option<>(true, "log P", "A logarithmic P axis"),
                                new Option<>(false, "linear P", "A linear P axis, as in the paper"))));
        assemble(node, tools, charts, shapes);
    }

    private static MenuButton compareMenu(SessionEditor editor) {
        MenuButton menu = Controls.describe(
                new MenuButton("Compare"), "compare", "Compare", "Draw other models faintly behind the chosen one");
        for (FlowModel model : FlowModel.values()) {
            CheckMenuItem item = Controls.listToggleItem(editor, Settings.COMPARE, model, model.label() + " model");
            editor.watch(Settings.MODEL, chosen -> item.setDisable(chosen == model));
            menu.getItems().add(item);
        }
        CheckMenuItem estimate = new CheckMenuItem("Miller and Nyborg's estimate");
        editor.watch(Settings.ESTIMATE, estimate::setSelected);
        estimate.setOnAction(event -> editor.set(Settings.ESTIMATE, estimate.isSelected()));
        menu.getItems().add(estimate);
        return menu;
    }

    @Override
    public List<FigureName> exports(Session session) {
        return List.of(FigureName.MODES, FigureName.FREQUENCY, FigureName.DAMPING, FigureName.SHAPES);
    }

    @Override
    public Outcome solve(Session session) {
        ModesResult result = ModesResult.solve(SolveRequest.forScreen(session));
        return new Outcome(
                List.of(new ModeCharts(result).both(), ModePanel.row(result)),
                result.modes().stream().map(AnimationClock.Motion::of).toList(),
                result.warnings(),
                () -> shapes.setAccessibleHelp(spoken(result)));
    }

    private static String spoken(ModesResult result) {
        return result.modes().stream()
                .map(mode -> "Mode " + mode.number() + ": "
                        + (mode.isOverdamped() ? "overdamped" : Quantity.FREQUENCY.format(mode.frequency(), 4)) + ".")
                .collect(Collectors.joining(" ", result.failureReason(), ""));
    }
}
