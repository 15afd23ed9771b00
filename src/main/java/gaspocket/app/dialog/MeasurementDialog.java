package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.response.FitCharts;
import gaspocket.io.data.CentreChoice;
import gaspocket.io.data.ColumnChoice;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.Decision;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.ReferenceSweep;
import gaspocket.io.data.TableChoice;
import gaspocket.io.data.UserChoices;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.study.session.Measurement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
    static final Executor READER = LatestJobRunner.thread("reader");

    private final WindowContext context;
    private final DialogOverlay overlay;
    private final Purpose purpose;
    private final DataFile file;
    private final ColumnForm form;
    private final TablePreview preview = new TablePreview();
    private final FigureView chart;
    private final Label notes = Controls.wrappingLabel("answer");
    private final LatestJobRunner reader = new LatestJobRunner(READER, Platform::runLater);
    private final ObjectProperty<Optional<MeasurementSource>> read = new SimpleObjectProperty<>(Optional.empty());

    /**
     * What a file is read for.
     *
     * @param dividend the sweep that the file is a reference for; empty if the file is the measurement itself
     * @param accepted takes the measurement when the user accepts it: the file's own, or the divided sweep
     */
    public record Purpose(String name, Optional<Measurement> dividend, Consumer<MeasurementSource> accepted) {}

    /** What some choices give. Where they leave a question open, its one note is that question. */
    private record Outcome(
            Decision<Integer> table,
            Optional<Column> likelyX,
            boolean offsets,
            Optional<Interpretation> how,
            Optional<MeasurementSource> source,
            Figure points,
            List<Reason> notes) {}

    /** Reads in the background, and then opens the dialog. A file with no table gives {@code refused} a sentence instead. */
    public static void open(
            WindowContext context,
            DialogOverlay overlay,
            Purpose purpose,
            Supplier<DataFile> source,
            Consumer<String> refused) {
        context.messages().showInfo("Reading " + purpose.name + "…");
        new LatestJobRunner(READER, Platform::runLater)
                .submit(
                        () -> {
                            DataFile file = source.get();
                            Outcome first = outcome(
                                    file, purpose.dividend.isPresent() ? UserChoices.SWEEP : UserChoices.NONE, purpose);
                            return () -> new MeasurementDialog(context, overlay, purpose, file).open(first);
                        },
                        sentence -> {
                            context.messages().showInfo("");
                            refused.accept(sentence);
                        });
    }

    private MeasurementDialog(WindowContext context, DialogOverlay overlay, Purpose purpose, DataFile file) {
        this.context = context;
        this.overlay = overlay;
        this.purpose = purpose;
        this.file = file;
        form = new ColumnForm(file, purpose.dividend.isPresent(), this::update);
        chart = new FigureView(context, "data-points", "The points as they were read", false);
    }

    private static Outcome outcome(DataFile file, UserChoices given, Purpose purpose) {
        Decision<Integer> number = TableChoice.of(file, given);
        Optional<Interpretation> how = Optional.empty();
        try {
            Interpretation read = Interpretation.of(file, given);
            how = Optional.of(read);
            Measurement measured;
            List<Reason> notes;
            if (purpose.dividend.isPresent()) {
                ReferenceSweep reference = ReferenceSweep.of(purpose.name, read);
                measured = reference.divide(purpose.dividend.get());
                notes = reference.notesWith(measured.outsideReference());
            } else {
                MeasuredRows reading = MeasuredRows.of(read);
                measured = reading.measurement(purpose.name);
                notes = reading.notesWith(measured);
            }
            return new Outcome(
                    number,
                    Optional.empty(),
                    hasOffsets(read),
                    how,
                    Optional.of(new MeasurementSource(measured, read)),
                    FitCharts.of(measured),
                    notes);
        } catch (InvalidInputException question) {
            List<Column> xs = new ColumnChoice(file.tables().get(number.value() - 1), given).abscissae();
            Optional<Column> x = xs.stream().filter(column -> xs.size() == 1).findFirst();
            boolean offsets = how.map(MeasurementDialog::hasOffsets)
                    .orElseGet(() -> given.against() == null
                            && x.filter(CentreChoice::mayBeOffsets).isPresent());
            return new Outcome(
                    number,
                    x,
                    offsets,
                    how,
                    Optional.empty(),
                    new MessageFigure("No points yet."),
                    List.of(Reason.behind(question)));
        }
    }

    private static boolean hasOffsets(Interpretation how) {
        return how.isSweep() && CentreChoice.mayBeOffsets(how.x().value());
    }

    private void open(Outcome first) {
        context.messages().showInfo("");
        notes.setId("data-notes");
        HBox.setHgrow(chart, Priority.ALWAYS);
        VBox body = new VBox(10, preview, new HBox(16, form, chart), Controls.withRoom(notes, "data-notes-room"));
        body.getStyleClass().add("data-form");
        show(first);
        if (purpose.dividend.isPresent()) {
            overlay.openOnTop(
                    "Reference: " + purpose.name,
                    body,
                    body,
                    acceptButton("Divide by it", "Divide the sweep by these points", UnaryOperator.identity()));
        } else {
            TextField legend = addNameRow();
            overlay.open(
                    "Measurement: " + purpose.name,
                    body,
                    body,
                    acceptButton(
                            "Draw it",
                            "Draw the points over the model",
                            measured -> legend.getText().isBlank() ? measured : measured.withName(legend.getText())));
        }
    }

    private TextField addNameRow() {
        TextField legend =
                Controls.describe(new TextField(purpose.name), "data-name", "Name", "What legends call these points");
        legend.getStyleClass().addAll("path", "wide");
        Label title = new Label("Name");
        title.setLabelFor(legend);
        form.append(title, legend);
        return legend;
    }

    private Button acceptButton(String text, String tip, UnaryOperator<Measurement> naming) {
        Button accept = Controls.button("data-accept", text, tip, () -> {
            if (ValidatedField.commitEdits(form)) {
                read.get().ifPresent(source -> {
                    overlay.close();
                    purpose.accepted.accept(new MeasurementSource(naming.apply(source.measured()), source.how()));
                });
            }
        });
        accept.getStyleClass().add(Styles.ACCENT);
        accept.setDefaultButton(true);
        accept.disableProperty().bind(reader.busy().or(read.isEqualTo(Optional.empty())));
        return accept;
    }

    private void update() {
        UserChoices given = form.choices();
        read.set(Optional.empty());
        reader.submit(
                () -> {
                    Outcome outcome = outcome(file, given, purpose);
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
        form.show(outcome.table, outcome.likelyX, outcome.offsets, outcome.how);
        chart.show(outcome.points);
        read.set(outcome.source);
        notes.setText(WindowWording.sentences(outcome.notes, "\n"));
    }
}
