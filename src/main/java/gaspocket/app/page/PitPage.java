package gaspocket.app.page;

import gaspocket.app.control.Controls;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.Clock;
import gaspocket.app.model.Context;
import gaspocket.figure.FigureName;
import gaspocket.figure.pit.PitFigures;
import gaspocket.study.PitResult;
import gaspocket.study.Session;
import gaspocket.study.Setting;
import gaspocket.study.Settings;
import gaspocket.study.Study;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;

/** The chosen mode, large: a cross-section beside the surface, which the mouse and the arrow keys turn. */
final class PitPage implements PageView {
    private final Context context;
    private final FigureView scene;
    private final List<Node> tools;

    PitPage(Context context) {
        this.context = context;
        scene = new FigureView(context, "pit", "The chosen mode in its pit; the arrow keys turn it", true);
        SurfaceDrag.install(scene, context.explorer());
        tools = List.of(number(Settings.MODE, "Mode ", 7, "The number of nodal circles when P = 0"));
    }

    private MenuButton number(Setting<Integer> setting, String prefix, int most, String tip) {
        List<Integer> numbers = IntStream.rangeClosed(0, most).boxed().toList();
        MenuButton menu = Controls.menu(
                setting.key(),
                Controls.title(setting.key()),
                tip,
                numbers,
                n -> prefix + n,
                n -> context.explorer().set(setting, n));
        context.explorer().watch(setting, n -> menu.setText(prefix + n));
        return menu;
    }

    @Override
    public Node node() {
        return scene;
    }

    @Override
    public List<Node> tools() {
        return tools;
    }

    @Override
    public List<FigureView> views() {
        return List.of(scene);
    }

    @Override
    public List<FigureName> exports(Session session) {
        return List.of(FigureName.PIT);
    }

    @Override
    public Outcome solve(Session session) {
        PitResult result = PitResult.solve(Study.forScreen(session));
        return new Outcome(
                List.of(PitFigures.pit(result)),
                List.of(Clock.Motion.of(result.mode())),
                result.mode().warnings());
    }
}
