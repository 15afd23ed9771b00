package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.UiCommand;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.paper.PaperFigure;
import gaspocket.io.BundledText;
import gaspocket.io.ErrorLog;
import gaspocket.units.EnumNames;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** The guide, the list of shortcuts and the credits. All of it ships inside the program. */
public record HelpDialog(
        WindowContext context, DialogOverlay overlay, Supplier<Collection<List<UiCommand>>> commands, Runnable tour) {
    /** A section of the help dialog. */
    public enum Topic {
        GUIDE,
        KEYS,
        ABOUT,
        LICENCES,
        ERROR_LOG
    }

    private static final List<List<String>> OTHER_KEYS = List.of(
            List.of("Tab, Shift+Tab", "Move between controls"),
            List.of("Space", "Play or pause"),
            List.of("← →", "Slider by 1 %; with Shift, 0.1 %"),
            List.of(
                    new KeyCodeCombination(KeyCode.RIGHT, KeyCombination.SHORTCUT_DOWN).getDisplayText(),
                    "Slider by a quarter"),
            List.of("Home, End", "Slider to its ends"),
            List.of("+  −  0", "Zoom a focused chart, or show it whole"),
            List.of("Arrows", "Turn the focused 3D meniscus, or pluck it"),
            List.of("Right or Down", "Presenting: next, unless a slider is held"),
            List.of("Left or Up", "Presenting: previous, likewise"),
            List.of("B or full stop", "Presenting: blank the screen"),
            List.of("Esc", "Drop typed text, close, leave, or show all"));

    public void open(Topic topic) {
        SegmentedButton topics = new SegmentedButton();
        Node first = topics;
        for (Topic each : Topic.values()) {
            String name = Controls.capitalised(EnumNames.of(each));
            ToggleButton button =
                    Controls.describe(new ToggleButton(name), "help-" + EnumNames.of(each), name, "Show this page");
            button.setSelected(each == topic);
            button.setOnAction(event -> open(each));
            topics.getButtons().add(button);
            first = each == topic ? button : first;
        }
        Node page = switch (topic) {
            case GUIDE -> guide();
            case KEYS -> keys();
            case ABOUT -> prose(BundledText.read("about.txt").replace("VERSION", BundledText.version()));
            case LICENCES -> plain(BundledText.read("THIRD-PARTY.txt"), "Licences of the libraries in this program");
            case ERROR_LOG ->
                plain(
                        ErrorLog.read().isEmpty()
                                ? "No error has been logged."
                                : ErrorLog.location() + "\n\n" + ErrorLog.read(),
                        "The error log");
        };
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(page instanceof TextArea);
        scroll.setFocusTraversable(true);
        scroll.getStyleClass().add("help-page");
        overlay.open("Help", scroll, first, topics);
    }

    private Node guide() {
        FigureView sketch = new FigureView(context, "guide-pit", "A pit with gas in it, under a liquid", false);
        sketch.show(PaperFigure.SKETCH.draw(false));
        sketch.setFocusTraversable(false);
        sketch.getStyleClass().add("guide-picture");
        Button start =
                Controls.button("guide-tour", "Take the ten-minute tour", "From the pit to the lost plateau", () -> {
                    overlay.close();
                    tour.run();
                });
        start.getStyleClass().add(Styles.ACCENT);
        String[] columns = BundledText.read("guide.txt").split("\n---\n", -1);
        GridPane page = new GridPane();
        page.setHgap(24);
        page.addRow(0, new VBox(10, sketch, prose(columns[0]), start), prose(columns[1]));
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        page.getColumnConstraints().addAll(half, half);
        return page;
    }

    /** Paragraphs are separated by blank lines, and one that starts with # is a heading. */
    private static Node prose(String text) {
        VBox page = new VBox(8);
        for (String paragraph : text.strip().split("\n\n", -1)) {
            boolean heading = paragraph.startsWith("# ");
            Label label = Controls.wrappingLabel(heading ? "caption-title" : "caption-text");
            label.setText(paragraph.substring(heading ? 2 : 0).replace('\n', ' '));
            page.getChildren().add(label);
        }
        return page;
    }

    private static Node plain(String text, String name) {
        TextArea area = new TextArea(text);
        area.setEditable(false);
        area.setAccessibleText(name);
        return area;
    }

    private Node keys() {
        List<List<String>> lines = Stream.concat(
                        commands.get().stream()
                                .flatMap(List::stream)
                                .filter(each -> !each.keys().isEmpty())
                                .map(each -> List.of(each.keysText(), each.name())),
                        OTHER_KEYS.stream())
                .toList();
        GridPane grid = new GridPane();
        grid.setHgap(14);
        grid.setVgap(4);
        int rows = (lines.size() + 1) / 2;
        for (int i = 0; i < lines.size(); i++) {
            Label keys = new Label(lines.get(i).get(0));
            keys.getStyleClass().add("key");
            keys.setMinWidth(Region.USE_PREF_SIZE);
            Label meaning = Controls.wrappingLabel("caption-text");
            meaning.setText(lines.get(i).get(1));
            grid.add(keys, 2 * (i / rows), i % rows);
            grid.add(meaning, 2 * (i / rows) + 1, i % rows);
        }
        return grid;
    }
}
