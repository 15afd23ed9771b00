package gaspocket.app.command;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.UiCommand;
import gaspocket.app.dialog.FitDialog;
import gaspocket.app.dialog.MeasurementDialog;
import gaspocket.app.dialog.MeasurementSource;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.io.AtomicFile;
import gaspocket.io.data.DataFile;
import gaspocket.io.session.SessionFile;
import gaspocket.study.fit.ExampleSweep;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The ways to bring a measurement in, to fit it, and to take it away. */
public final class MeasurementCommands {
    private final WindowContext context;
    private final DialogOverlay overlay;
    private final BooleanExpression hasSweep;
    private final BooleanExpression hasFrequencies;
    private final List<UiCommand> commands;
    private final UiCommand fitCommand;
    private final Supplier<Optional<File>> chooseTable;
    private @Nullable FitDialog fit;
    private Optional<MeasurementSource> latest = Optional.empty();

    MeasurementCommands(
            WindowContext context, DialogOverlay overlay, CommandFactory make, Supplier<Optional<File>> chooseTable) {
        this.chooseTable = chooseTable;
        this.context = context;
        this.overlay = overlay;
        SessionEditor editor = context.editor();
        hasSweep = editor.whether(session -> session.get(Settings.MEASUREMENT).isSweep());
        hasFrequencies = editor.whether(
                session -> session.get(Settings.MEASUREMENT).against().isPresent());
        BooleanExpression hasAny = editor.whether(
                session -> !session.get(Settings.MEASUREMENT).points().isEmpty());
        fitCommand = make.recording("fit", "Fit the measurement…", Feather.CROSSHAIR, "Shortcut+Shift+D", this::fit)
                .enabledWhen(hasAny);
        commands = List.of(
                make.command(
                                "open-measurement",
                                "Open a measurement…",
                                Feather.FILE_PLUS,
                                "Shortcut+Shift+O",
                                () -> chooseTable.get().ifPresent(this::open))
                        .startingGroup(),
                make.command(
                        "paste",
                        "Paste a measurement",
                        Feather.CLIPBOARD,
                        "Shortcut+V",
                        () -> take(Clipboard.getSystemClipboard())),
                make.command(
                        "example",
                        "Example: a computed sweep",
                        Feather.ACTIVITY,
                        "",
                        () -> editor.edit(ExampleSweep.example()::shownIn)),
                fitCommand,
                make.command(
                                "remove-measurement",
                                "Remove the measurement",
                                Feather.TRASH_2,
                                "",
                                () -> editor.set(Settings.MEASUREMENT, Measurement.NONE))
                        .enabledWhen(hasAny));
    }

    List<UiCommand> all() {
        return commands;
    }

    /** For a tab's tool bar: a menu of all the commands, and a button to fit while there is a sweep. */
    public Node[] tools() {
        MenuButton menu = Controls.describe(
                new MenuButton("Data"), "data", "Measured data", "Draw a measurement over the model, and fit it");
        commands.forEach(command -> menu.getItems().add(command.menuItem(true)));
        return new Node[] {Controls.shownWhen(fitCommand.button("Fit…"), hasSweep), menu};
    }

    /** For the Modes tab: a button to fit, while there are measured frequencies. */
    public Node frequencyFitButton() {
        Node button = Controls.shownWhen(fitCommand.button("Fit…"), hasFrequencies);
        button.setId("fit-frequencies");
        return button;
    }

    /** Opens a file as a session or as a measurement, whichever it is. */
    public void open(File file) {
        context.messages().attempt(() -> {
            Path path = AtomicFile.path(file.getPath());
            if (SessionFile.looksLikeOne(path)) {
                context.documents().open(file.getPath());
            } else {
                read(file.getName(), () -> DataFile.read(path));
            }
        });
    }

    /** Takes the first file, or else the text, of what was pasted or dropped. */
    void take(Clipboard board) {
        List<File> files = Objects.requireNonNullElse(board.getFiles(), List.of());
        String text = board.getString();
        if (!files.isEmpty()) {
            open(files.get(0));
        } else if (text == null || text.isBlank()) {
            context.messages().showError("There is no table to paste; copy its cells first.");
        } else {
            read("pasted table", () -> DataFile.pasted(text));
        }
    }

    private void read(String name, Supplier<DataFile> file) {
        MeasurementDialog.open(
                context,
                overlay,
                new MeasurementDialog.Purpose(name, Optional.empty(), this::draw),
                file,
                context.messages()::showError);
    }

    private void draw(MeasurementSource source) {
        latest = Optional.of(source);
        context.editor().edit(source.measured()::shownIn);
    }

    private void fit() {
        fitDialog().open();
    }

    public FitDialog fitDialog() {
        if (fit == null) {
            fit = new FitDialog(context, overlay, new FitDialog.Sources(() -> latest, chooseTable));
        }
        return fit;
    }
}
