package gaspocket.app.control;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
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
        boolean startsGroup,
        Optional<ObservableBooleanValue> ticked) {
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
                false,
                Optional.empty());
    }

    public UiCommand enabledWhen(ObservableBooleanValue condition) {
        return new UiCommand(id, name, icon, keys, action, condition, startsGroup, ticked);
    }

    /** This command as a switch, which is ticked in its menu while a condition holds. */
    public UiCommand tickedWhen(ObservableBooleanValue condition) {
        return new UiCommand(id, name, icon, keys, action, enabled, startsGroup, Optional.of(condition));
    }

    /** This command under a line in its menu. */
    public UiCommand startingGroup() {
        return new UiCommand(id, name, icon, keys, action, enabled, true, ticked);
    }

    /** A flat button that shows the icon alone. */
    public Button iconButton() {
        Button button = button("");
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
        return button;
    }

    public Button button(String text) {
        Button button = Controls.button(id, text, tip(), action);
        button.setAccessibleText(name);
        button.setGraphic(new FontIcon(icon));
        button.disableProperty().bind(Bindings.not(enabled));
        return button;
    }

    /** A button that is down while this switch is on. */
    public ToggleButton toggleButton(String text) {
        ToggleButton button = Controls.describe(new ToggleButton(text, new FontIcon(icon)), id, name, tip());
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(showingTick(button.selectedProperty()));
        return button;
    }

    /** A control flips its own tick when it is clicked, even if the command is skipped, so the tick is set again afterwards. */
    private EventHandler<ActionEvent> showingTick(BooleanProperty selected) {
        ObservableBooleanValue on = ticked.orElseThrow();
        selected.set(on.get());
        on.addListener((property, before, now) -> selected.set(now));
        return event -> {
            action.run();
            selected.set(on.get());
        };
    }

    private String tip() {
        return keys.isEmpty() ? name : name + " (" + keysText() + ")";
    }

    public String keysText() {
        return keys.stream().map(KeyCombination::getDisplayText).collect(Collectors.joining(" or "));
    }

    /** The system's menu bar acts on a key as well as passing it on, so there the key is only named. */
    public MenuItem menuItem(boolean inSystemMenuBar) {
        MenuItem item = ticked.isPresent() ? new CheckMenuItem() : new MenuItem();
        item.setId(id + "-item");
        item.setText(
                inSystemMenuBar && !keys.isEmpty() ? name + "    " + keys.get(0).getDisplayText() : name);
        if (!inSystemMenuBar && !keys.isEmpty()) {
            item.setAccelerator(keys.get(0));
        }
        item.setOnAction(
                item instanceof CheckMenuItem check ? showingTick(check.selectedProperty()) : event -> action.run());
        item.disableProperty().bind(Bindings.not(enabled));
        return item;
    }
}
