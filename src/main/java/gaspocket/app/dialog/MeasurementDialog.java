package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.errors.InvalidInputException;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.response.FitCharts;
import gaspocket.io.data.ColumnChoice;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.Decision;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.TableChoice;
import gaspocket.io.data.UserChoices;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.study.session.Measurement;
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
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows how a file was read, with its points, and lets the user change any choice before they are drawn. */
public final class MeasurementDialog {
    private static final Executor READER = LatestJobRunner.thread("reader");

    private final WindowContext context;
    private final DialogOverlay overlay;
    private final String name;
    private final DataFile file;
    private final ColumnForm form;
    private final TablePreview preview = new TablePreview();
    private final FigureView chart;
    private final Label notes = Controls.wrappingLabel("answer");
    private final LatestJobRunner reader = new LatestJobRunner(READER, Platform::runLater);
    private final ObjectProperty<Optional<Measurement>> read = new SimpleObjectProperty<>(Optional.empty());

    /** What some choices give. Where they leave a question open, the text is that question. */
    private record Outcome(
            Decision<Integer> table,
            Optional<Column> likelyX,
            Optional<Interpretation> how,
            Optional<Measurement> measured,
            Figure points,
            String text) {}

    /** Reads in the background, and then opens the dialog. A file with no table gets a sentence instead. */
    public static void open(WindowContext context, DialogOverlay overlay, String name, Supplier<DataFile> source) {
        context.messages().showInfo("Reading " + name + "…");
        new LatestJobRunner(READER, Platform::runLater)
                .submit(
                        () -> {
                            DataFile file = source.get();
                            Outcome first = outcome(file, UserChoices.NONE, name);
                            return () -> new MeasurementDialog(context, overlay, name, file).open(first);
                        },
                        context.messages()::showError);
    }

    private MeasurementDialog(WindowContext context, DialogOverlay overlay, String name, DataFile file) {
        this.context = context;
        this.overlay = overlay;
        this.name = name;
        this.file = file;
        form = new ColumnForm(file, this::update);
        chart = new FigureView(context, "data-points", "The points as they were read", false);
    }

    private static Outcome outcome(DataFile file, UserChoices given, String name) {
        Decision<Integer> number = TableChoice.of(file, given);
        Optional<Interpretation> how = Optional.empty();
        try {
            how = Optional.of(Interpretation.of(file, given));
            MeasuredRows reading = MeasuredRows.of(how.get());
            Measurement measured = reading.measurement(name);
            String text = String.join("\n", reading.notesWith(measured));
            return new Outcome(number, Optional.empty(), how, Optional.of(measured), FitCharts.of(measured), text);
        } catch (InvalidInputException question) {
            List<Column> xs = new ColumnChoice(file.tables().get(number.value() - 1), given).abscissae();
            Optional<Column> x = xs.stream().filter(column -> xs.size() == 1).findFirst();
            return new Outcome(
                    number, x, how, Optional.empty(), new MessageFigure("No points yet."), question.getMessage());
        }
    }

    private void open(Outcome first) {
        context.messages().showInfo("");
        TextField legend =
                Controls.describe(new TextField(name), "data-name", "Name", "What legends call these points");
        legend.getStyleClass().addAll("path", "wide");
        Label title = new Label("Name");
        title.setLabelFor(legend);
        form.addRow(form.getRowCount(), title, legend);
        Button accept = Controls.button("data-accept", "Draw it", "Draw the points over the model", () -> {
            overlay.close();
            String typed = legend.getText().isBlank() ? name : legend.getText();
            read.get().ifPresent(measured -> context.editor().edit(measured.withName(typed)::shownIn));
        });
        accept.getStyleClass().add(Styles.ACCENT);
        accept.setDefaultButton(true);
        accept.disableProperty().bind(reader.busy().or(read.isEqualTo(Optional.empty())));
        notes.setId("data-notes");
        HBox.setHgrow(chart, Priority.ALWAYS);
        VBox body = new VBox(10, preview, new HBox(16, form, chart), Controls.withRoom(notes, "data-notes-room"));
        body.getStyleClass().add("data-form");
        show(first);
        overlay.open("Measurement: " + name, body, body, accept);
    }

    private void update() {
        UserChoices given = form.choices();
        read.set(Optional.empty());
        reader.submit(
                () -> {
                    Outcome outcome = outcome(file, given, name);
                    return () -> show(outcome);
                },
                notes::setText);
    }

    private void show(Outcome outcome) {
        DataTable table = file.tables().get(outcome.table.value() - 1);
        preview.show(
                table,
                outcome.how
                        .map(how -> List.of(how.x().value(), how.y().value()))
                        .orElse(outcome.likelyX.stream().toList()));
        form.show(outcome.table, outcome.likelyX, outcome.how);
        chart.show(outcome.points);
        read.set(outcome.measured);
        // A sentence that ends by naming a flag points to the menus here.
        notes.setText(outcome.text.replaceAll("(?m) with --[^;']*\\.$", " above."));
    }
}
