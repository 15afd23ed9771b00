package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.figure.paint.Hotspot;
import gaspocket.io.data.CellChoice;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.UserChoices;
import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.RowPlaces.CellGrid;
import gaspocket.study.session.Measurement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows how a file was read, with its cells and its points, and lets the user change any choice before they are drawn. */
public final class MeasurementDialog {
    /** How near to a point a click must be, in units of the canvas. */
    private static final double REACH = 8;

    static final Executor READER = LatestJobRunner.thread("reader");

    private final WindowContext context;
    private final DialogOverlay overlay;
    private final Purpose purpose;
    private final DataFile file;
    private final ColumnForm form;
    private final CellTable cells;
    private final Button restore = Controls.button(
            "data-restore", "Restore", "Forget the rows and cells that you chose", () -> choose(CellChoice.ALL));
    private final FigureView chart;
    private final Label notes = Controls.wrappingLabel("answer");
    private final LatestJobRunner reader = new LatestJobRunner(READER, Platform::runLater);
    private final ObjectProperty<Optional<MeasurementSource>> read = new SimpleObjectProperty<>(Optional.empty());
    private CardReading shown;

    /**
     * What a file is read for.
     *
     * @param dividend the sweep that the file is a reference for; empty if the file is the measurement itself
     * @param accepted takes the measurement when the user accepts it: the file's own, or the divided sweep
     */
    public record Purpose(String name, Optional<Measurement> dividend, Consumer<MeasurementSource> accepted) {}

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
                            CardReading first = CardReading.of(
                                    file, purpose.dividend.isPresent() ? UserChoices.SWEEP : UserChoices.NONE, purpose);
                            return () -> new MeasurementDialog(context, overlay, purpose, file, first).open();
                        },
                        sentence -> {
                            context.messages().showInfo("");
                            refused.accept(sentence);
                        });
    }

    private MeasurementDialog(
            WindowContext context, DialogOverlay overlay, Purpose purpose, DataFile file, CardReading first) {
        shown = first;
        this.context = context;
        this.overlay = overlay;
        this.purpose = purpose;
        this.file = file;
        form = new ColumnForm(file, purpose.dividend.isPresent(), this::update);
        cells = new CellTable(context.appearance().scale(), this::toggle, this::chooseRange);
        chart = new FigureView(context, "data-points", "The points as they were read", false);
        chart.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                rowAt(event).ifPresent(row -> {
                    cells.reveal(row);
                    toggle(row);
                });
            }
        });
    }

    private Optional<Integer> rowAt(MouseEvent event) {
        return chart.hotspotAt(Hotspot.Graph.class, event.getX(), event.getY())
                .flatMap(graph ->
                        shown.marks().rowAt(graph, chart.toCanvas(event.getX()), chart.toCanvas(event.getY()), REACH));
    }

    private void toggle(int row) {
        choose(shown.marks().toggled(form.choices().cells(), row));
    }

    private void choose(CellChoice chosen) {
        if (!chosen.equals(form.choices().cells())) {
            form.choose(shown.tableNumber().value(), chosen);
        }
    }

    /** A drag may reach another table among the same cells, and the menu then names that one. */
    private void chooseRange(CellRange range) {
        CellChoice chosen = new CellChoice(List.of(range), Map.of());
        Optional<CellGrid> grid = tableOf(shown.tableNumber().value()).places().grid();
        int number = IntStream.rangeClosed(1, file.tables().size())
                .filter(each ->
                        grid.isPresent() && tableOf(each).places().grid().equals(grid))
                .filter(each ->
                        chosen.countLeftOut(tableOf(each)) < tableOf(each).rows())
                .findFirst()
                .orElse(shown.tableNumber().value());
        form.choose(number, chosen);
    }

    private DataTable tableOf(int number) {
        return file.tables().get(number - 1);
    }

    private void open() {
        context.messages().showInfo("");
        notes.setId("data-notes");
        Node notesRoom = Controls.withRoom(notes, "data-notes-room");
        Stream.of(chart, notesRoom).forEach(node -> HBox.setHgrow(node, Priority.ALWAYS));
        Label hint = new Label(
                "Click a row or a point to leave it out, or to take it back. Drag over cells to say where the table is.");
        hint.getStyleClass().add("news");
        restore.getStyleClass().add(Styles.SMALL);
        HBox hintRow = new HBox(12, hint, restore);
        hintRow.setAlignment(Pos.CENTER_LEFT);
        VBox body = new VBox(6, new HBox(16, cells, chart), hintRow, new HBox(16, form, notesRoom));
        body.getStyleClass().add("data-form");
        show(shown, true);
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
                    CardReading reading = CardReading.of(file, given, purpose);
                    return () -> {
                        boolean another = !reading.tableNumber()
                                .value()
                                .equals(shown.tableNumber().value());
                        show(reading, another && given.cells().equals(CellChoice.ALL));
                    };
                },
                notes::setText);
    }

    private void show(CardReading reading, boolean scroll) {
        shown = reading;
        cells.show(tableOf(reading.tableNumber().value()), reading.marks(), scroll);
        restore.setVisible(!form.choices().cells().equals(CellChoice.ALL));
        form.show(reading);
        chart.show(reading.points());
        read.set(reading.source());
        notes.setText(WindowWording.sentences(reading.notes(), "\n"));
    }
}
