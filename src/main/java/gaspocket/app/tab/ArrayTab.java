package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.CursorDragHandler;
import gaspocket.app.control.DriveSliders;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.Appearance;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.view.Layout;
import gaspocket.figure.view.View;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.result.ArrayResult;
import gaspocket.study.session.ArrayCodec;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The wall of an array with its controls, beside its response and its in-phase frequency against the pitch. */
final class ArrayTab extends TabView {
    private final SessionEditor editor;
    private final FigureView wall;
    private final Node controls;
    private final Appearance appearance;

    /** A ready-made array. Its pitch is in radii, so that it suits any pocket. */
    private record Preset(String label, int rows, int columns, double pitch, boolean hexagonal) {}

    ArrayTab(WindowContext context) {
        editor = context.editor();
        wall = new FigureView(context, "wall", "The wall from above; a click or the arrow keys choose a pit", true);
        FigureView response = new FigureView(
                context, "array-response", "The array's mean response against the drive frequency", false);
        FigureView pitches = new FigureView(context, "array-pitch", "The in-phase frequency against the pitch", false);
        CursorDragHandler.install(
                response,
                context,
                (x, y) -> editor.edit(
                        session -> DriveSliders.tunedFromChart(session, x).with(Settings.ARRAY_DRIVEN, true)));
        CursorDragHandler.install(pitches, context, (pitch, y) -> editor.set(Input.PITCH, pitch));
        wall.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> wall.setCursor(pitAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        wall.addEventHandler(
                MouseEvent.MOUSE_CLICKED,
                event -> editor.set(
                        Settings.ARRAY_PIT,
                        pitAt(event)
                                .filter(pit -> event.getClickCount() > 1 || !pit.equals(editor.get(Settings.ARRAY_PIT)))
                                .orElse(-1)));
        wall.addEventHandler(KeyEvent.KEY_PRESSED, this::onKey);
        controls = new ArrayControls(context);
        appearance = context.appearance();
        List<Preset> presets = List.of(
                new Preset("A pair", 1, 2, 3, false),
                new Preset("A row of 12", 1, 12, 3, false),
                new Preset("7 × 7, hexagonal", 7, 7, 4, true),
                new Preset("10 × 10", 10, 10, 4, false),
                new Preset("A large patch, 100 × 100", 100, 100, 4, false));
        ToggleButton hexagonal = Controls.describe(
                new ToggleButton("Hexagonal"),
                "hexagonal",
                "Hexagonal",
                "A hexagonal lattice, in place of a square one");
        editor.watch(Settings.ARRAY, array -> hexagonal.setSelected(array.isHexagonal()));
        hexagonal.setOnAction(event -> editor.set(
                Settings.ARRAY,
                ArrayCodec.resized(array(), array().rows(), array().columns(), hexagonal.isSelected())));
        MenuButton arrays =
                Controls.menu("array-preset", "Arrays", "Ready-made arrays", presets, Preset::label, this::apply);
        arrays.getItems().addAll(new SeparatorMenuItem(), unequalPits(context));
        assemble(
                editor,
                List.of(
                        arrays,
                        hexagonal,
                        Controls.segmentedButtons(
                                context,
                                Settings.ARRAY_DRIVEN,
                                List.of(
                                        new Option<>(false, "Pattern", "The pits ring freely, in the chosen pattern"),
                                        new Option<>(
                                                true,
                                                "Driven",
                                                "The pits move under the sound that the sliders set")))),
                wall,
                response,
                pitches);
    }

    /** Somebody who wants several pits looks here first. */
    private static MenuItem unequalPits(WindowContext context) {
        MenuItem item = new MenuItem("Pits of different sizes…");
        item.setOnAction(event -> {
            context.editor().set(Settings.TAB, Settings.Tab.RESPONSE);
            context.messages()
                    .showInfo(
                            "Press Pin to keep this pit, and make the next with the sliders. Then tick “In one wall”.");
        });
        return item;
    }

    @Override
    Node arranged(View view, Layout layout) {
        Node panels = SplitLayout.of(layout, SplitLayout.over(wall, controls), views().get(1), views().get(2));
        return layout.size() == 1 ? panels : SplitLayout.widenedWhenZoomed(panels, appearance, 63);
    }

    private PitArray array() {
        return editor.get(Settings.ARRAY);
    }

    private void apply(Preset preset) {
        editor.edit(
                session -> session.withArrayFollowingRadius(preset.rows, preset.columns, preset.pitch, preset.hexagonal)
                        .with(Settings.ARRAY_PIT, -1));
    }

    private Optional<Integer> pitAt(MouseEvent event) {
        return wall.hotspotAt(Hotspot.Wall.class, event.getX(), event.getY())
                .map(pits -> pits.pitAt(wall.toCanvas(event.getX()), wall.toCanvas(event.getY())));
    }

    /** Stepping off either end chooses no pit. */
    private void onKey(KeyEvent event) {
        if (event.getCode().isArrowKey()) {
            int step = event.getCode() == KeyCode.LEFT
                    ? -1
                    : event.getCode() == KeyCode.RIGHT
                            ? 1
                            : event.getCode() == KeyCode.UP ? -array().columns() : array().columns();
            OptionalInt chosen = ArrayResult.chosenPit(editor.session());
            int next = chosen.isPresent() ? chosen.getAsInt() + step : 0;
            editor.set(Settings.ARRAY_PIT, next >= 0 && next < array().rows() * array().columns() ? next : -1);
            event.consume();
        }
    }

    @Override
    public List<FigureName> exports(Session session) {
        return withFitOfSweep(FigureName.ARRAY, session);
    }
}
