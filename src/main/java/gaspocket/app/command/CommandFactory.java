package gaspocket.app.command;

import gaspocket.app.control.UiCommand;
import gaspocket.io.OperatingSystem;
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

    /** A Mac's keyboard needs Fn for function and page keys, so there the other key is the usual one. */
    String either(String functionKey, String letterKey) {
        return system == OperatingSystem.MAC ? letterKey + ", " + functionKey : functionKey + ", " + letterKey;
    }
}
