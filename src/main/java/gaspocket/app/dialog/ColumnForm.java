package gaspocket.app.dialog;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.io.data.CellChoice;
import gaspocket.io.data.CentreChoice;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.Decision;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.UnitChoice;
import gaspocket.io.data.UserChoices;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import gaspocket.study.session.Measurement;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;

/** The menus that say how a file is read. Each shows what the reader decided, until the user picks something else. */
final class ColumnForm extends GridPane {
    private final DataFile file;
    private final Runnable changed;
    private final Menu<Integer> table;
    private final Menu<Optional<Input>> against;
    private final Menu<ColumnItem> x;
    private final Menu<String> xUnit;
    private final Menu<ColumnItem> y;
    private final Menu<String> yUnit;
    private final Menu<AmplitudeScale> scale;
    private final Menu<Signal> signal;

    /** True while the menus are being set to the reader's decisions, which are not the user's picks. */
    private boolean showing;

    private @Nullable Double typedCentre;

    private final ValidatedField centre = new ValidatedField(
            "data-centre",
            "Centre",
            "The frequency that the column is an offset from; a bare number is in kHz",
            this::setCentre);
    private final BooleanProperty hasCentre = new SimpleBooleanProperty();
    private final boolean ofReference;

    /** The grid's own count leaves out the rows that are hidden. */
    private int rows;

    private CellChoice cells = CellChoice.ALL;

    /** A column in a menu. It stays the same item whichever of the column's rows are left out. */
    private record ColumnItem(int number, String label) {
        static ColumnItem of(Column column) {
            return new ColumnItem(column.number(), describe(column));
        }
    }

    /** One row: a name, a menu, and a mark that shows while its value is assumed. */
    private final class Menu<T> {
        private final ChoiceBox<T> box;
        private final BooleanProperty assumed = new SimpleBooleanProperty();
        private List<Menu<?>> dependents = List.of();
        private @Nullable T picked;

        Menu(String id, String name, String tip, Function<T, String> label, ObservableValue<Boolean> shown) {
            box = Controls.choiceBox(id, name, tip, label);
            Label mark = new Label("assumed");
            mark.setId(id + "-assumed");
            mark.getStyleClass().add("assumed");
            mark.visibleProperty().bind(assumed);
            Label title = new Label(name);
            title.setLabelFor(box);
            Stream.of(title, mark).forEach(text -> text.setMinWidth(USE_PREF_SIZE));
            setMargin(box, new Insets(2, 0, 2, 0));
            mark.managedProperty().bind(shown);
            append(Controls.shownWhen(title, shown), Controls.shownWhen(box, shown), mark);
            box.valueProperty().addListener((property, before, after) -> {
                if (!showing) {
                    picked = after;
                    assumed.set(false);
                    dependents.forEach(menu -> menu.picked = null);
                    typedCentre = dependents.contains(xUnit) ? null : typedCentre;
                    cells = this == ColumnForm.this.table ? CellChoice.ALL : cells;
                    changed.run();
                }
            });
        }

        void show(List<T> choices, Optional<Decision<T>> decision) {
            T value = decision.map(Decision::value).orElse(picked);
            List<T> items = Stream.concat(choices.stream(), Stream.ofNullable(value))
                    .distinct()
                    .toList();
            if (!box.getItems().equals(items)) {
                box.getItems().setAll(items);
            }
            box.setValue(value);
            assumed.set(decision.filter(Decision::assumed).isPresent());
        }
    }

    /** A reference is always a sweep, and has no signal. */
    ColumnForm(DataFile file, boolean ofReference, Runnable changed) {
        this.ofReference = ofReference;
        this.file = file;
        this.changed = changed;
        getStyleClass().add("column-form");
        BooleanProperty always = new SimpleBooleanProperty(true);
        table = new Menu<>(
                "data-table",
                "Table",
                "One of the file's tables, records or sheets",
                this::describe,
                new SimpleBooleanProperty(file.tables().size() > 1));
        against = new Menu<>(
                "data-kind",
                "It holds",
                "What the table holds",
                input -> input.map(each -> "Frequencies against " + each.noun()).orElse("A sweep of frequency"),
                new SimpleBooleanProperty(!ofReference));
        ObservableValue<Boolean> sweep =
                against.box.valueProperty().map(Optional::isEmpty).orElse(true);
        x = new Menu<>("data-x", "Along the chart", "The column along the chart", ColumnItem::label, always);
        xUnit = new Menu<>("data-x-unit", "in", "The unit of that column", unit -> unit, always);
        addCentreRow();
        y = new Menu<>("data-y", "Measured", "The column of what was measured", ColumnItem::label, always);
        yUnit = new Menu<>(
                "data-y-unit", "in", "The unit of the measured frequency", unit -> unit, sweep.map(on -> !on));
        scale = new Menu<>("data-scale", "written as", "How the amplitude is written", AmplitudeScale::label, sweep);
        signal = new Menu<>(
                "data-signal",
                "Signal",
                "What the instrument records",
                ColumnForm::describe,
                sweep.map(on -> on && !ofReference));
        table.dependents = List.of(against, x, xUnit, y, yUnit, scale, signal);
        against.dependents = List.of(x, xUnit, y, yUnit);
        x.dependents = List.of(xUnit);
        y.dependents = List.of(yUnit, scale, signal);
    }

    private void addCentreRow() {
        Label title = new Label("offset from");
        title.setLabelFor(centre.field());
        setMargin(centre.field(), new Insets(2, 0, 2, 0));
        append(Controls.shownWhen(title, hasCentre), Controls.shownWhen(centre.field(), hasCentre));
        append(centre.errorLabel());
        setColumnSpan(centre.errorLabel(), REMAINING);
    }

    /** Adds a row below all others, shown or not. */
    void append(Node... cells) {
        addRow(rows++, cells);
    }

    private void setCentre(String text) {
        typedCentre = text.isBlank() ? null : CentreChoice.parse("The centre", text, "kHz");
        changed.run();
    }

    static String describe(Signal signal) {
        return switch (signal) {
            case DISPLACEMENT -> "Displacement (camera)";
            case VELOCITY -> "Velocity (vibrometer)";
            case VOLUME -> "Volume (diffraction)";
            case SOUND -> "Sound (hydrophone)";
        };
    }

    /** With its number, as the sentences and the command line give it. */
    static String describe(Column column) {
        return column.name().isEmpty()
                ? "Column " + column.number()
                : column.number() + ": " + shortened(column.name());
    }

    private String describe(int number) {
        DataTable shown = file.tables().get(number - 1);
        String title = !shown.title().isEmpty()
                ? shown.title()
                : shown.columns().get(Math.min(1, shown.columns().size() - 1)).name();
        return number + ": " + (title.isEmpty() ? "" : shortened(title) + ", ") + shown.rows() + " rows"
                + (shown.visibility() == DataTable.Visibility.HIDDEN ? ", hidden" : "");
    }

    private static String shortened(String text) {
        String line = text.replaceAll("\\s+", " ");
        return line.length() > 60 ? line.substring(0, 59) + "…" : line;
    }

    /** Takes a choice of cells in a table. A column that was picked is forgotten if it lies outside them. */
    void choose(int tableNumber, CellChoice chosen) {
        table.picked = tableNumber;
        cells = chosen;
        for (Menu<ColumnItem> menu : List.of(x, y)) {
            ColumnItem picked = menu.picked;
            if (picked != null && chosen.ranges().stream().anyMatch(range -> !range.holdsColumn(picked.number))) {
                menu.picked = null;
                menu.dependents.forEach(dependent -> dependent.picked = null);
            }
        }
        changed.run();
    }

    UserChoices choices() {
        return new UserChoices(
                table.picked,
                against.picked == null ? null : against.picked.orElse(null),
                ofReference || Optional.empty().equals(against.picked),
                x.picked == null ? null : Integer.toString(x.picked.number()),
                xUnit.picked,
                y.picked == null ? null : Integer.toString(y.picked.number()),
                yUnit.picked,
                scale.picked,
                signal.picked,
                typedCentre,
                null,
                cells);
    }

    /** Shows a reading. With a question open there is none, and only the table and perhaps its x are decided. */
    void show(CardReading reading) {
        Optional<Interpretation> how = reading.how();
        boolean offsets = reading.hasOffsets();
        showing = true;
        hasCentre.set(offsets);
        if (!ValidatedField.isEdited(centre.field()) || !offsets) {
            centre.show(how.map(read -> read.centre().value())
                    .or(() -> Optional.ofNullable(typedCentre))
                    .map(CentreChoice::format)
                    .orElse(""));
        }
        List<ColumnItem> columns =
                reading.table().columns().stream().map(ColumnItem::of).toList();
        table.show(IntStream.rangeClosed(1, file.tables().size()).boxed().toList(), Optional.of(reading.tableNumber()));
        against.show(
                Stream.concat(
                                Stream.of(Optional.<Input>empty()),
                                Measurement.INPUTS.stream().map(Optional::of))
                        .toList(),
                how.map(read -> Decision.known(read.against())));
        x.show(columns, reading.x().map(column -> column.map(ColumnItem::of)));
        xUnit.show(
                UnitChoice.commonUnits(
                        Optional.ofNullable(against.box.getValue()).flatMap(input -> input)),
                how.map(read -> read.xUnit().map(unit -> unit.symbol())));
        y.show(columns, how.map(read -> read.y().map(ColumnItem::of)));
        yUnit.show(
                UnitChoice.commonUnits(Optional.empty()),
                how.filter(read -> !read.isSweep()).map(read -> read.yUnit().map(unit -> unit.symbol())));
        scale.show(List.of(AmplitudeScale.values()), how.map(Interpretation::scale));
        signal.show(List.of(Signal.values()), how.map(Interpretation::signal));
        showing = false;
    }
}
