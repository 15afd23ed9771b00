package gaspocket.app.dialog;

import gaspocket.app.control.Controls;
import gaspocket.io.data.ColumnChoice;
import gaspocket.io.data.ColumnUnits;
import gaspocket.io.data.DataTable;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PocketInput;
import gaspocket.units.EnumNames;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The menus that say what a table's columns are. */
final class ColumnForm extends VBox {
    private final ChoiceBox<Optional<PocketInput>> against = box(
            "data-kind",
            "What the table holds",
            input -> input.map(each -> "Frequencies against " + each.noun())
                    .orElse("A sweep: amplitude against frequency"));
    private final ChoiceBox<DataTable.Column> x = box("data-x", "The column along the chart", DataTable.Column::label);
    private final ChoiceBox<String> xUnit = box("data-x-unit", "The unit of that column", unit -> unit);
    private final ChoiceBox<DataTable.Column> y =
            box("data-y", "The column of what was measured", DataTable.Column::label);
    private final ChoiceBox<String> yUnit = box("data-y-unit", "The unit of the measured frequency", unit -> unit);
    private final ChoiceBox<ColumnChoice.Scale> scale = box(
            "data-scale",
            "How the amplitude is written",
            each -> each == ColumnChoice.Scale.DB ? "dB" : EnumNames.of(each));
    private final ChoiceBox<Measurement.Signal> signal =
            box("data-signal", "What the instrument records", ColumnForm::describe);

    /** Starts from a guess. A column that could not be guessed is left for the user to choose. */
    ColumnForm(DataTable table, Optional<ColumnChoice> guess, Runnable changed) {
        super(8);
        against.getItems().add(Optional.empty());
        Measurement.INPUTS.forEach(input -> against.getItems().add(Optional.of(input)));
        against.setValue(guess.flatMap(ColumnChoice::against));
        x.getItems().setAll(table.columns());
        y.getItems().setAll(table.columns());
        scale.getItems().setAll(ColumnChoice.Scale.values());
        signal.getItems().setAll(Measurement.Signal.values());
        signal.setValue(Measurement.Signal.DISPLACEMENT);
        Stream.of(against, x)
                .forEach(menu -> menu.valueProperty()
                        .addListener((property, before, after) -> offerUnits(xUnit, x.getValue(), against.getValue())));
        y.valueProperty().addListener((property, before, column) -> {
            offerUnits(yUnit, column, Optional.empty());
            scale.setValue(ColumnChoice.usualScale(column));
        });
        guess.map(ColumnChoice::x).or(() -> ColumnChoice.soleFrequency(table)).ifPresent(x::setValue);
        guess.map(ColumnChoice::y).ifPresent(y::setValue);
        Stream.of(against, x, xUnit, y, yUnit, scale)
                .forEach(menu -> menu.valueProperty().addListener((property, before, after) -> changed.run()));
        ObservableValue<Boolean> sweep = against.valueProperty().map(Optional::isEmpty);
        getChildren()
                .addAll(
                        Controls.row("It holds", against),
                        Controls.row("Along the chart", new HBox(8, x, xUnit)),
                        Controls.row(
                                "Measured",
                                new HBox(
                                        8,
                                        y,
                                        Controls.shownWhen(scale, sweep),
                                        Controls.shownWhen(yUnit, sweep.map(on -> !on)))),
                        Controls.shownWhen(Controls.row("Signal", signal), sweep));
    }

    static String describe(Measurement.Signal signal) {
        return switch (signal) {
            case DISPLACEMENT -> "Displacement (camera)";
            case VELOCITY -> "Velocity (vibrometer)";
            case VOLUME -> "Volume (diffraction)";
            case SOUND -> "Sound (hydrophone)";
        };
    }

    private static void offerUnits(
            ChoiceBox<String> menu, DataTable.@Nullable Column column, Optional<PocketInput> against) {
        if (column != null) {
            String usual = ColumnUnits.usualUnit(column, against);
            menu.getItems()
                    .setAll(Stream.concat(ColumnUnits.commonUnits(against).stream(), Stream.of(usual))
                            .distinct()
                            .toList());
            menu.setValue(usual);
        }
    }

    private static <T> ChoiceBox<T> box(String id, String name, Function<T, String> label) {
        return Controls.choiceBox(id, name, name, label);
    }

    /** Empty while something is still to be chosen. */
    Optional<ColumnChoice> choice() {
        return Stream.of(x, xUnit, y, yUnit, scale).anyMatch(menu -> menu.getValue() == null)
                ? Optional.empty()
                : Optional.of(new ColumnChoice(
                        x.getValue(),
                        xUnit.getValue(),
                        y.getValue(),
                        yUnit.getValue(),
                        scale.getValue(),
                        against.getValue()));
    }

    Measurement.Signal signal() {
        return signal.getValue();
    }
}
