package gaspocket.app.control;

import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.PopupWindow;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Small controls in the window's style, each with an id, an accessible name and a tooltip. */
public final class Controls {
    private Controls() {}

    /** One of several choices. */
    public record Option<T>(T value, String label, String tip) {}

    public static <T extends Control> T describe(T control, String id, String name, String tip) {
        control.setId(id);
        control.setAccessibleText(name);
        control.setAccessibleHelp(tip);
        tip(control, tip);
        return control;
    }

    /** A tooltip is a window, so each is made when the mouse first arrives rather than at launch. */
    static void tip(Control control, String text) {
        control.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip(Objects.requireNonNullElse(control.getAccessibleHelp(), text));
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(340);
                // Anchored by its content, a tooltip is kept on the screen as if it had only one line.
                tooltip.setAnchorLocation(PopupWindow.AnchorLocation.WINDOW_TOP_LEFT);
                tooltip.setShowDuration(Duration.seconds(20));
                control.setTooltip(tooltip);
            }
        });
    }

    public static Button button(String id, String text, String tip, Runnable action) {
        Button button = describe(new Button(text), id, text, tip);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Joined buttons for one setting, of which exactly one is down. */
    public static <T> SegmentedButton segmentedButtons(
            WindowContext context, Setting<T> setting, List<Option<T>> options) {
        SegmentedButton segmentedButtons = new SegmentedButton();
        for (Option<T> option : options) {
            String key = option.value instanceof Enum<?> constant ? EnumNames.of(constant) : option.value.toString();
            ToggleButton button =
                    describe(new ToggleButton(option.label), setting.key() + "-" + key, option.label, option.tip);
            button.setMinWidth(Region.USE_PREF_SIZE);
            segmentedButtons.getButtons().add(button);
            button.selectedProperty().addListener((property, before, selected) -> {
                if (selected) {
                    context.editor().set(setting, option.value);
                }
            });
            button.setOnAction(event -> button.setSelected(true));
            context.editor().watch(setting, value -> button.setSelected(value.equals(option.value)));
        }
        return segmentedButtons;
    }

    /** The same, with each choice greyed while it would be refused. */
    public static <T> SegmentedButton refusableButtons(
            WindowContext context, Setting<T> setting, List<Option<T>> options) {
        SegmentedButton buttons = segmentedButtons(context, setting, options);
        for (int i = 0; i < options.size(); i++) {
            greyIfRefused(context.editor(), buttons.getButtons().get(i), setting, options.get(i).value);
        }
        return buttons;
    }

    /** A button that is down while a setting is on. */
    public static ToggleButton toggleButton(SessionEditor editor, Setting<Boolean> setting, String text, String tip) {
        ToggleButton button = describe(new ToggleButton(text), setting.key(), text, tip);
        editor.watch(setting, button::setSelected);
        button.setOnAction(event -> editor.set(setting, button.isSelected()));
        return button;
    }

    public static CheckBox checkBox(WindowContext context, Setting<Boolean> setting, String text, String tip) {
        CheckBox box = describe(new CheckBox(text), setting.key(), text, tip);
        context.editor().watch(setting, box::setSelected);
        box.setOnAction(event -> {
            context.messages().attempt(() -> context.editor().set(setting, box.isSelected()));
            box.setSelected(context.editor().get(setting));
        });
        return box;
    }

    /** A button with a drop-down list of choices. The caller keeps its text up to date. */
    public static <T> MenuButton menu(
            String id, String name, String tip, List<T> choices, Function<T, String> label, Consumer<T> chosen) {
        MenuButton menu = describe(new MenuButton(name), id, name, tip);
        menu.setMnemonicParsing(false);
        menu.getItems().addAll(items(choices, label, chosen));
        return menu;
    }

    public static <T> ChoiceBox<T> choiceBox(String id, String name, String tip, Function<T, String> label) {
        ChoiceBox<T> box = describe(new ChoiceBox<T>(), id, name, tip);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "Choose…" : label.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("A choice box takes no text");
            }
        });
        return box;
    }

    public static <T> List<MenuItem> items(List<T> choices, Function<T, String> label, Consumer<T> chosen) {
        List<MenuItem> items = new ArrayList<>();
        for (T choice : choices) {
            MenuItem item = new MenuItem(label.apply(choice));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> chosen.accept(choice));
            items.add(item);
        }
        return items;
    }

    /** A menu that sets a whole number from 0 to {@code max}, and shows it after a prefix. */
    public static MenuButton numberMenu(
            SessionEditor editor, Setting<Integer> setting, String prefix, int max, String tip) {
        List<Integer> numbers = IntStream.rangeClosed(0, max).boxed().toList();
        MenuButton menu = menu(setting.key(), tip, tip, numbers, n -> prefix + n, n -> editor.set(setting, n));
        editor.watch(setting, n -> menu.setText(prefix + n));
        return menu;
    }

    /** A menu item that is ticked while a setting is on. */
    public static CheckMenuItem checkItem(SessionEditor editor, Setting<Boolean> setting, String label) {
        CheckMenuItem item = new CheckMenuItem(label);
        item.setId(setting.key());
        editor.watch(setting, item::setSelected);
        item.setOnAction(event -> editor.set(setting, item.isSelected()));
        return item;
    }

    /** A ticked menu item that adds a value to a list setting, or takes it out. */
    public static <T> CheckMenuItem listToggleItem(
            SessionEditor editor, Setting<List<T>> setting, T value, String label) {
        CheckMenuItem item = new CheckMenuItem(label);
        editor.watch(setting, values -> item.setSelected(values.contains(value)));
        item.setOnAction(event -> {
            List<T> values = new ArrayList<>(editor.get(setting));
            if (!values.removeIf(value::equals)) {
                values.add(value);
            }
            editor.set(setting, List.copyOf(values));
        });
        return item;
    }

    /** A label that wraps, and takes no room while it is empty. */
    public static Label wrappingLabel(String styleClass) {
        Label label = new Label();
        label.getStyleClass().add(styleClass);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return shownWhen(label, label.textProperty().isNotEmpty());
    }

    public static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("heading");
        return label;
    }

    /** A label at the left and a control at the right. */
    public static HBox row(String name, Node control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = new HBox(8, label, spacer(), control);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Empty space that takes up the slack in a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Hides a node, and gives up its room, while a condition is false. */
    public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        node.managedProperty().addListener((property, before, on) -> ToolBarOverflowGuard.refitAround(node));
        return node;
    }

    /** Shows a node, or hides it and gives up its room. It is then disabled too, so that nothing waits for a field in it. */
    public static void setShown(Node node, boolean shown) {
        node.setDisable(!shown);
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** "glycerol-50" as "Glycerol 50", and so on. */
    public static String capitalised(String key) {
        String words = key.replace('-', ' ');
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Hides a control on the Paper tab, whose figures it does not affect. It keeps its room, so that the tabs stay under the mouse. */
    public static <T extends Node> T hiddenOnPaper(SessionEditor editor, T node) {
        editor.watch(Settings.TAB, tab -> node.setVisible(tab != Settings.Tab.PAPER));
        return node;
    }

    /**
     * Greys out a choice while that value of a setting would be refused. It is not disabled, because a disabled control shows no
     * tooltip: the reason takes the tooltip's place, and a click shows it in full, with its remedies.
     */
    public static <T> void greyIfRefused(SessionEditor editor, Control control, Setting<T> setting, T value) {
        String usual = control.getAccessibleHelp();
        editor.watch(session -> session.reasonAgainst(setting, value), why -> {
            control.pseudoClassStateChanged(PseudoClass.getPseudoClass("unavailable"), why.isPresent());
            setTip(control, why.map(WindowWording::sentence).orElse(usual));
        });
    }

    /** The same for an item of a menu, which has no tooltip. */
    public static <T> void greyIfRefused(SessionEditor editor, MenuItem item, Setting<T> setting, T value) {
        editor.watch(session -> session.reasonAgainst(setting, value).isEmpty(), allowed -> {
            item.getStyleClass().remove("unavailable");
            if (!allowed) {
                item.getStyleClass().add("unavailable");
            }
        });
    }

    /** Changes the words of a control that has been described. */
    public static void setTip(Control control, String tip) {
        control.setAccessibleHelp(tip);
        if (control.getTooltip() != null) {
            control.getTooltip().setText(tip);
        }
    }

    /**
     * Wraps an answer's label so that it is at least as high as the style class says. The buttons under it then stay
     * put when its text changes.
     */
    public static Node withRoom(Label answer, String styleClass) {
        Region room = new Region();
        room.getStyleClass().add(styleClass);
        answer.setMaxHeight(Double.MAX_VALUE);
        return new StackPane(room, answer);
    }
}
