package gaspocket.app.dialog;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.io.AtomicFile;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.ReferenceSweep;
import gaspocket.io.data.table.Column;
import gaspocket.physics.InstrumentTerm;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The part of the fit's dialog that is about the bench: the terms to free, and the reference to divide by. */
final class BenchForm extends VBox {
    private final WindowContext context;
    private final SessionEditor editor;
    private final DialogOverlay overlay;
    private final FitDialog.Sources sources;
    private final Runnable changed;
    private final MenuButton reference = Controls.describe(
            new MenuButton(),
            "fit-reference",
            "Divide by",
            "Divide the sweep by a reference, such as the drive or the transducer's own response");
    private final Label problem = Controls.wrappingLabel("problem");
    private final Label unusedDrive = Controls.wrappingLabel("assumed");
    private final Button divideByDrive = Controls.describe(
            new Button("Divide by it"), "fit-divide", "Divide by the drive", "Take this column as the reference");
    private final LatestJobRunner reader = new LatestJobRunner(MeasurementDialog.READER, Platform::runLater);

    /** {@code changed} runs after each change that the form makes to the session. */
    BenchForm(WindowContext context, DialogOverlay overlay, FitDialog.Sources sources, Runnable changed) {
        this.context = context;
        this.overlay = overlay;
        this.sources = sources;
        this.changed = changed;
        editor = context.editor();
        HBox row = new HBox(12, Controls.heading("The bench"));
        Stream.of(InstrumentTerm.values()).forEach(term -> row.getChildren().add(tick(term)));
        Label title = new Label("Divide by");
        title.setLabelFor(reference);
        row.getChildren().addAll(Controls.spacer(), title);
        row.getChildren().forEach(node -> ((Region) node).setMinWidth(USE_PREF_SIZE));
        row.getChildren().add(reference);
        row.setAlignment(Pos.BASELINE_LEFT);
        reference.setMnemonicParsing(false);
        problem.setId("fit-reference-problem");
        setSpacing(4);
        getChildren().addAll(row, driveRow(), problem);
    }

    private Node driveRow() {
        unusedDrive.setId("fit-drive");
        divideByDrive.setMinWidth(USE_PREF_SIZE);
        HBox row = new HBox(12, unusedDrive, divideByDrive);
        HBox.setHgrow(unusedDrive, Priority.ALWAYS);
        row.setAlignment(Pos.CENTER_LEFT);
        return Controls.shownWhen(row, unusedDrive.textProperty().isNotEmpty());
    }

    private CheckBox tick(InstrumentTerm term) {
        String label = Controls.capitalised(term.label());
        CheckBox tick = Controls.describe(
                new CheckBox(label),
                "fit-" + EnumNames.of(term),
                label,
                switch (term) {
                    case FLOOR -> "Fit the detector's noise, which fills in the sweep's low parts";
                    case CROSSTALK -> "Fit a part of the drive that reaches the detector directly";
                    case SLOPE -> "Fit a gain that goes as a power of the frequency";
                });
        editor.watch(Settings.INSTRUMENT, terms -> tick.setSelected(terms.contains(term)));
        tick.setOnAction(event -> {
            editor.set(
                    Settings.INSTRUMENT,
                    Stream.of(InstrumentTerm.values())
                            .filter(each -> each == term
                                    ? tick.isSelected()
                                    : editor.get(Settings.INSTRUMENT).contains(each))
                            .toList());
            changed.run();
        });
        return tick;
    }

    /** Shows the session's reference, and offers what could take its place. */
    void refresh() {
        Measurement measured = editor.get(Settings.MEASUREMENT);
        problem.setText("");
        reference.setText(measured.division().map(Measurement.Division::name).orElse("nothing"));
        List<MenuItem> items = new ArrayList<>(List.of(item("Nothing", () -> take(measured.undivided()))));
        sources.latest()
                .get()
                .ifPresent(source -> items.addAll(Controls.items(
                        source.referenceColumnsOf(measured),
                        ColumnForm::describe,
                        column -> divide(measured, source, column))));
        items.add(item("A file…", () -> sources.chooseFile().get().ifPresent(this::divideByFile)));
        reference.getItems().setAll(items);
        unusedDrive.setText("");
        sources.latest()
                .get()
                .ifPresent(source -> source.unusedDriveOf(measured).ifPresent(drive -> {
                    unusedDrive.setText(WindowWording.sentence(ReferenceSweep.caution(drive)));
                    divideByDrive.setOnAction(event -> {
                        reference.requestFocus();
                        divide(measured, source, drive);
                    });
                }));
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    private void divide(Measurement measured, MeasurementSource source, Column column) {
        reader.submit(
                () -> {
                    Measurement divided = source.reference(column).divide(measured);
                    return () -> take(divided);
                },
                problem::setText);
    }

    void divideByFile(File file) {
        MeasurementDialog.open(
                context,
                overlay,
                new MeasurementDialog.Purpose(
                        file.getName(),
                        Optional.of(editor.get(Settings.MEASUREMENT)),
                        source -> take(source.measured())),
                () -> DataFile.read(AtomicFile.path(file.getPath())),
                problem::setText);
    }

    /** A division that ends after the measurement was replaced is dropped. */
    private void take(Measurement divided) {
        if (divided.undivided().equals(editor.get(Settings.MEASUREMENT).undivided())) {
            editor.set(Settings.MEASUREMENT, divided);
            changed.run();
        }
    }
}
