package gaspocket.app.control;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do. One command supplies its button, its menu item and its line on the shortcut sheet. */
public record Command(
        String id, String name, Feather icon, KeyCombination keys, Runnable action, ObservableBooleanValue enabled) {
    public static Command of(String id, String name, Feather icon, String keys, Runnable action) {
        return new Command(id, name, icon, KeyCombination.valueOf(keys), action, new SimpleBooleanProperty(true));
    }

    public Command enabledWhen(ObservableBooleanValue condition) {
        return new Command(id, name, icon, keys, action, condition);
    }

    /** A flat button that shows the icon alone. */
    public Button iconButton() {
        Button button = button("");
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
        return button;
    }

    public Button button(String text) {
        Button button = Controls.button(id, text, name + " (" + keysText() + ")", action);
        button.setAccessibleText(name);
        button.setGraphic(new FontIcon(icon));
        button.disableProperty().bind(Bindings.not(enabled));
        return button;
    }

    public String keysText() {
        return keys.getDisplayText();
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(name);
        item.setAccelerator(keys);
        item.setOnAction(event -> action.run());
        item.disableProperty().bind(Bindings.not(enabled));
        return item;
    }
}
