package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.UiCommand;
import gaspocket.app.export.ExportDialog;
import gaspocket.app.model.WindowContext;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the File menu, and the files that they open. */
public final class FileMenu {
    private final FileDialogsAndDrops sessions;
    private final MeasurementCommands measurements;
    private final List<UiCommand> commands;

    FileMenu(CommandFactory make, WindowContext context, Stage stage, DialogOverlay overlay, ExportDialog exports) {
        sessions = new FileDialogsAndDrops(context.documents(), stage, overlay, make.dispatcher());
        measurements = new MeasurementCommands(context, overlay, make, () -> sessions.choose(true));
        commands = Stream.of(
                        List.of(
                                make.command(
                                        "open",
                                        "Open a session…",
                                        Feather.FOLDER,
                                        "Shortcut+O",
                                        () -> sessions.choose(false).ifPresent(measurements::open)),
                                make.recording(
                                        "save",
                                        "Save the session…",
                                        Feather.SAVE,
                                        "Shortcut+S",
                                        () -> sessions.save(() -> {})),
                                make.recording("export", "Export…", Feather.DOWNLOAD, "Shortcut+E", exports::open)
                                        .startingGroup(),
                                make.recording(
                                        "copy",
                                        "Copy the tab as a picture",
                                        Feather.COPY,
                                        "Shortcut+Shift+C",
                                        exports::copyTab)),
                        measurements.all(),
                        List.of(UiCommand.of(
                                        "quit",
                                        "Quit",
                                        Feather.X,
                                        "Shortcut+Q",
                                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)))
                                .startingGroup()))
                .flatMap(List::stream)
                .toList();
    }

    List<UiCommand> commands() {
        return commands;
    }

    public FileDialogsAndDrops sessions() {
        return sessions;
    }

    public MeasurementCommands measurements() {
        return measurements;
    }

    void acceptDrops(Scene scene) {
        sessions.acceptDrops(scene, measurements::take);
    }
}
