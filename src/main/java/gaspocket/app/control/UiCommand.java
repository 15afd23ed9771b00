package gaspocket.app.control;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Something that the user can do. One command supplies its button, its menu item and its line in the list of shortcuts.
 */
public record UiCommand(
        String id,
        String name,
        Feather icon,
        List<KeyCombination> keys,
        Runnable action,
        ObservableBooleanValue enabled,
        boolean startsGroup) {
    /** {@code keys} lists its key combinations, the usual one first, separated by commas. */
    public static UiCommand of(String id, String name, Feather icon, String keys, Runnable action) {
        return new UiCommand(
                id,
                name,
                icon,
                Arrays.stream(keys.split(", ", -1))
                        .filter(each -> !each.isEmpty())
                        .map(KeyCombination::valueOf)
                        .toList(),
                action,
                new SimpleBooleanProperty(true),
                false);
    }

    public UiCommand enabledWhen(ObservableBooleanValue condition) {
        return new UiCommand(id, name, icon, keys, action, condition, startsGroup);
    }

    /** This command under a line in its menu. */
    public UiCommand startingGroup() {
        return new UiCommand(id, name, icon, keys, action, enabled, true);
    }

    /** A flat button that shows the icon alone. */
    public Button iconButton() {
        Button button = button("");
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
        return button;
    }

    public Button button(String text) {
        Button button = Controls.button(id, text, keys.isEmpty() ? name : name + " (" + keysText() + ")", action);
        button.setAccessibleText(name);
        button.setGraphic(new FontIcon(icon));
        button.disableProperty().bind(Bindings.not(enabled));
        return button;
    }

    public String keysText() {
        return keys.stream().map(KeyCombination::getDisplayText).collect(Collectors.joining(" or "));
    }

    /** The system's menu bar acts on a key as well as passing it on, so there the key is only named. */
    public MenuItem menuItem(boolean inSystemMenuBar) {
        MenuItem item = new MenuItem(
                inSystemMenuBar && !keys.isEmpty() ? name + "    " + keys.get(0).getDisplayText() : name);
        if (!inSystemMenuBar && !keys.isEmpty()) {
            item.setAccelerator(keys.get(0));
        }
        item.setOnAction(event -> action.run());
        item.disableProperty().bind(Bindings.not(enabled));
        return item;
    }
}
