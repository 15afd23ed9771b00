package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.ColumnChoice;
import gaspocket.io.data.DataTable;
import gaspocket.io.data.DataText;
import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.TableReader;
import gaspocket.study.session.Measurement;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Previews a table with the columns and units that were guessed, and lets the user change them before it is drawn. */
public final class MeasurementDialog {
    private static final Executor READER = LatestJobRunner.thread("reader");
    private static final int PREVIEW_ROWS = 4;
    private static final int PREVIEW_COLUMNS = 5;

    private final WindowContext context;
    private final DialogOverlay overlay;
    private final String name;
    private final DataTable table;
    private final ColumnForm form;
    private final GridPane preview = new GridPane();
    private final Label notes = Controls.wrappingLabel("answer");
    private final LatestJobRunner reader = new LatestJobRunner(READER, Platform::runLater);
    private final ObjectProperty<Optional<Measurement>> read = new SimpleObjectProperty<>(Optional.empty());

    /** Reads in the background, and then opens the dialog. A text with no table gets a sentence instead. */
    public static void open(WindowContext context, DialogOverlay overlay, String name, Supplier<DataText> source) {
        context.messages().showInfo("Reading " + name + "…");
        new LatestJobRunner(READER, Platform::runLater)
                .submit(
                        () -> {
                            DataTable table = TableReader.read(source.get());
                            try {
                                ColumnChoice guess = ColumnChoice.of(table, ColumnChoice.Given.NOTHING);
                                return () -> new MeasurementDialog(context, overlay, name, table, Optional.of(guess))
                                        .show("");
                            } catch (InvalidInputException unclear) {
                                return () -> new MeasurementDialog(context, overlay, name, table, Optional.empty())
                                        .show(String.valueOf(unclear.getMessage())
                                                .replaceFirst("with --[xy]\\.$", "above."));
                            }
                        },
                        context.messages()::showError);
    }

    private MeasurementDialog(
            WindowContext context, DialogOverlay overlay, String name, DataTable table, Optional<ColumnChoice> guess) {
        this.context = context;
        this.overlay = overlay;
        this.name = name;
        this.table = table;
        form = new ColumnForm(table, guess, this::update);
    }

    private void show(String question) {
        context.messages().showInfo("");
        TextField legend =
                Controls.describe(new TextField(name), "data-name", "Name", "What legends call these points");
        legend.getStyleClass().addAll("path", "wide");
        Button accept = Controls.button("data-accept", "Draw it", "Draw the points over the model", () -> {
            overlay.close();
            String typed = legend.getText().isBlank() ? name : legend.getText();
            read.get()
                    .ifPresent(measured ->
                            context.editor().edit(measured.withName(typed).withSignal(form.signal())::shownIn));
        });
        accept.getStyleClass().add(Styles.ACCENT);
        accept.setDefaultButton(true);
        accept.disableProperty().bind(reader.busy().or(read.isEqualTo(Optional.empty())));
        preview.getStyleClass().add("table-preview");
        notes.setId("data-notes");
        notes.setText(question);
        VBox body = new VBox(10, preview, form, Controls.row("Name", legend), notes);
        body.getStyleClass().add("wide-form");
        overlay.open("Measurement: " + name, body, body, accept);
        update();
    }

    private void update() {
        Optional<ColumnChoice> chosen = form.choice();
        preview(chosen.map(choice -> List.of(choice.x().number(), choice.y().number()))
                .orElse(List.of()));
        read.set(Optional.empty());
        chosen.ifPresent(choice -> reader.submit(
                () -> {
                    MeasuredRows reading = MeasuredRows.of(table, choice);
                    Measurement measured = reading.measurement(name, Measurement.Signal.DISPLACEMENT);
                    return () -> report(Optional.of(measured), String.join("\n", reading.notes()));
                },
                sentence -> report(Optional.empty(), sentence)));
    }

    private void report(Optional<Measurement> measured, String text) {
        read.set(measured);
        notes.setText(text);
    }

    /** The first rows of the first columns, and of the chosen ones. */
    private void preview(List<Integer> chosen) {
        preview.getChildren().clear();
        for (DataTable.Column column : table.columns()) {
            if (column.number() >= table.columns().get(0).number() + PREVIEW_COLUMNS
                    && !chosen.contains(column.number())) {
                continue;
            }
            int place = preview.getColumnCount();
            for (int row = 0; row <= Math.min(PREVIEW_ROWS, table.rows()); row++) {
                Label cell = new Label(
                        row == 0
                                ? (column.name().isEmpty() ? column.label() : column.name())
                                : Double.isNaN(column.get(row - 1)) ? "" : Numbers.format(column.get(row - 1), 7));
                cell.setMaxWidth(Double.MAX_VALUE);
                cell.getStyleClass().add(chosen.contains(column.number()) ? "chosen" : "news");
                if (row == 0) {
                    cell.getStyleClass().add("key");
                }
                GridPane.setHgrow(cell, Priority.ALWAYS);
                preview.add(cell, place, row);
            }
        }
    }
}
