package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.View;
import gaspocket.solver.Limits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.SegmentedButton;

/** The chosen mode, large, as a surface or with its flow, beside the grid that chooses it. */
final class PitTab extends TabView {
    private final SessionEditor editor;
    private final FigureView scene;
    private final FigureView grid;

    /** Whether the grid is on show, or would be if it were not folded away. */
    private final BooleanProperty gridHasRoom = new SimpleBooleanProperty(true);

    private final PluckHandler hand;

    PitTab(WindowContext context, Runnable solveAgain) {
        editor = context.editor();
        scene = new FigureView(context, "pit", "The chosen mode in its pit; the arrow keys turn it, or pluck it", true);
        grid = new FigureView(context, "grid", "Small pictures of the modes; the menus above choose among them", false);
        grid.setFocusTraversable(false);
        SurfaceRotationHandler.install(scene, editor);
        hand = new PluckHandler(context, scene, solveAgain);
        grid.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> grid.setCursor(cellAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        grid.addEventHandler(
                MouseEvent.MOUSE_CLICKED,
                event -> cellAt(event)
                        .ifPresent(cell -> editor.edit(session ->
                                session.with(Settings.AZIMUTHAL, cell.m()).with(Settings.MODE, cell.n()))));
        BooleanExpression plucking =
                editor.whether(session -> session.get(Settings.PIT_VIEW) == Settings.PitView.PLUCK);
        MenuButton diameters = Controls.numberMenu(
                editor, Settings.AZIMUTHAL, "m = ", Limits.MAX_AZIMUTHAL, "The azimuthal order m: its nodal diameters");
        SegmentedButton views = Controls.refusableButtons(
                context,
                Settings.PIT_VIEW,
                List.of(
                        new Option<>(Settings.PitView.SURFACE, "Meniscus", "The cross-section, and the surface in 3D"),
                        new Option<>(Settings.PitView.PRESSURE, "Pressure", "The flow, over a map of its pressure"),
                        new Option<>(
                                Settings.PitView.VORTICITY,
                                "Vorticity",
                                "The flow, over a map of its vorticity, which marks the boundary layer"),
                        new Option<>(
                                Settings.PitView.PLUCK, "Pluck", "Press the meniscus with the mouse, and let go")));
        Controls.greyIfRefused(editor, diameters, Settings.AZIMUTHAL, 1);
        List<Node> tools = List.of(
                Controls.shownWhen(
                        Controls.numberMenu(
                                editor,
                                Settings.MODE,
                                "n = ",
                                Limits.HIGHEST_MODE,
                                "The mode n: its nodal circles when P = 0"),
                        plucking.not()),
                Controls.shownWhen(diameters, plucking.not()),
                Controls.shownWhen(
                        Controls.toggleButton(
                                editor,
                                Settings.MODE_GRID,
                                "Grid",
                                "Show the small pictures of the modes, or fold them away"),
                        gridHasRoom),
                views);
        assemble(editor, tools, scene, grid);
    }

    @Override
    void follow(Composition shown) {
        grid.setAnimated(shown.view() == View.PLUCK);
        boolean folded = !editor.get(Settings.MODE_GRID) && !View.isEnlarged(editor.session());
        gridHasRoom.set(shown.view() != View.PLUCK && (folded || shown.layout().size() > 1));
    }

    private Optional<Hotspot.Cell> cellAt(MouseEvent event) {
        return grid.hotspotAt(Hotspot.Cell.class, event.getX(), event.getY());
    }

    @Override
    public List<FigureName> exports(Session session) {
        if (session.get(Settings.PIT_VIEW) == Settings.PitView.PLUCK) {
            return List.of(FigureName.PLUCK);
        }
        return showsSurface(session)
                ? List.of(FigureName.PIT, FigureName.FLOW, FigureName.MODE_GRID)
                : List.of(FigureName.FLOW, FigureName.PIT, FigureName.MODE_GRID);
    }

    private static boolean showsSurface(Session session) {
        return session.get(Settings.PIT_VIEW) == Settings.PitView.SURFACE;
    }

    @Override
    public Hand hand() {
        return new Hand(hand.isHolding(), Hand.AWAY.dye());
    }
}
