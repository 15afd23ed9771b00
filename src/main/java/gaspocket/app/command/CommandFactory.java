package gaspocket.app.command;

import gaspocket.app.control.UiCommand;
import gaspocket.app.model.SessionEditor;
import gaspocket.io.OperatingSystem;
import gaspocket.study.session.Setting;
import org.kordamp.ikonli.feather.Feather;

/** Makes commands that pass through the dispatcher, with the keys that suit the system. */
record CommandFactory(CommandDispatcher dispatcher, OperatingSystem system) {
    UiCommand command(String id, String name, Feather icon, String keys, Runnable action) {
        return UiCommand.of(id, name, icon, keys, dispatcher.guarded(action));
    }

    /** A command that records the inputs, and so waits until every field is valid. */
    UiCommand recording(String id, String name, Feather icon, String keys, Runnable action) {
        return UiCommand.of(id, name, icon, keys, dispatcher.guardedByFields(action));
    }

    /** A command that flips a setting, and is ticked while that has the value {@code on}. */
    UiCommand toggle(
            String id,
            String name,
            Feather icon,
            String keys,
            SessionEditor editor,
            Setting<Boolean> setting,
            boolean on) {
        return command(id, name, icon, keys, () -> editor.set(setting, !editor.get(setting)))
                .tickedWhen(editor.whether(session -> session.get(setting) == on));
    }

    /** A Mac's keyboard needs Fn for function and page keys, so there the other key is the usual one. */
    String either(String functionKey, String letterKey) {
        return system == OperatingSystem.MAC ? letterKey + ", " + functionKey : functionKey + ", " + letterKey;
    }
}
