package gaspocket.app.dialog;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.SessionEditor;
import gaspocket.numerics.Interval;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Signal;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;

/** The column of the fit's dialog in which the user says what to fit: the inputs, the array, the signal or the mode, and the range. */
final class FitChoices extends VBox {
    private static final String RANGE_TIP = "With a unit; a bare number is in kHz, µm or kPa";

    private final SessionEditor editor;
    private final Runnable changed;
    private final Map<Input, CheckBox> ticks = new LinkedHashMap<>();
    private final CheckBox inArray = Controls.describe(
            new CheckBox("Within the array"),
            "fit-in-array",
            "Within the array",
            "Fit the mean response of the Array tab's pits");
    private final ValidatedField from =
            new ValidatedField("fit-from", "Start of the range", RANGE_TIP, text -> setRange(end(text), range().to()));
    private final ValidatedField to =
            new ValidatedField("fit-to", "End of the range", RANGE_TIP, text -> setRange(range().from(), end(text)));
    private Interval range = new Interval(1, 1);
    private List<MeasuredPoint> rangeIsFor = List.of();

    /** {@code changed} runs after each change that the user makes. */
    FitChoices(SessionEditor editor, Runnable changed) {
        super(7, Controls.heading("Vary up to three"));
        this.editor = editor;
        this.changed = changed;
        BooleanExpression sweep =
                editor.whether(session -> session.get(Settings.MEASUREMENT).isSweep());

        for (Input variable : Input.offeredFor(Input.Use.FIT)) {
            CheckBox tick = Controls.describe(
                    new CheckBox(variable.label()),
                    "fit-" + EnumNames.of(variable),
                    variable.label(),
                    variable == Input.RADIUS
                            ? "The depth goes with the radius, unless it is ticked too or kept under Cavity"
                            : variable.meaning());
            tick.setSelected(variable == Input.BULGE || variable == Input.DEPTH);
            tick.setOnAction(event -> changed.run());
            ticks.put(variable, tick);
            getChildren().add(tick);
        }
        inArray.setOnAction(event -> changed.run());
        editor.watch(
                Settings.ARRAY,
                array -> inArray.setText("Within the " + array.rows() + " × " + array.columns() + " array"));
        MenuButton signal = Controls.menu(
                "fit-signal",
                "Signal",
                "What the instrument records",
                List.of(Signal.values()),
                ColumnForm::describe,
                chosen -> {
                    editor.set(Settings.MEASUREMENT, measured().withSignal(chosen));
                    changed.run();
                });
        MenuButton mode =
                Controls.numberMenu(editor, Settings.MODE, "Mode ", Limits.HIGHEST_MODE, "The mode that was measured");
        mode.setId("fit-mode");
        mode.getItems().forEach(item -> item.addEventHandler(ActionEvent.ACTION, event -> changed.run()));
        editor.watch(
                Settings.MEASUREMENT,
                measured -> signal.setText(
                        measured.signalAssumed()
                                ? Controls.capitalised(measured.signalName())
                                : ColumnForm.describe(measured.signal())));
        getChildren()
                .addAll(
                        new Separator(),
                        inArray,
                        Controls.shownWhen(signal, sweep),
                        Controls.shownWhen(mode, sweep.not()),
                        Controls.row("From", from.field()),
                        from.errorLabel(),
                        Controls.row("To", to.field()),
                        to.errorLabel());
        getStyleClass().add("fit-choices");
    }

    private Measurement measured() {
        return editor.get(Settings.MEASUREMENT);
    }

    Interval range() {
        return range;
    }

    boolean isInArray() {
        return inArray.isSelected();
    }

    /** Starts from the open tab, and from the whole range if the measurement is a new one. */
    void prepare() {
        Measurement undivided = measured().undivided();
        if (!undivided.points().equals(rangeIsFor)) {
            rangeIsFor = undivided.points();
            range = undivided.range();
        }
        inArray.setSelected(editor.get(Settings.TAB) == Settings.Tab.ARRAY);
        showRange();
    }

    /** Unticks and disables the inputs that cannot be varied as things now stand. */
    void refresh() {
        ticks.forEach((variable, tick) -> tick.setSelected(tick.isSelected() && canVary(variable)));
        ticks.forEach((variable, tick) ->
                tick.setDisable((!tick.isSelected() && varied().size() == Limits.MAX_FITTED) || !canVary(variable)));
    }

    private double end(String text) {
        return measured()
                .against()
                .map(input -> input.parseField(text))
                .orElseGet(() -> Quantity.FREQUENCY.parse("The frequency", text, "kHz"));
    }

    private void setRange(double first, double last) {
        range = new Interval(first, last);
        showRange();
        changed.run();
    }

    private void showRange() {
        Quantity quantity = measured().against().map(Input::quantity).orElse(Quantity.FREQUENCY);
        from.show(quantity.format(range.from(), 6));
        to.show(quantity.format(range.to(), 6));
    }

    private boolean canVary(Input variable) {
        return variable.is(Input.Trait.OF_ARRAY)
                ? inArray.isSelected()
                : !Optional.of(variable).equals(measured().against())
                        && Combination.of()
                                .with(Feature.HEAT, editor.get(Settings.THERMAL))
                                .with(Feature.CHOSEN_KAPPA, variable == Input.KAPPA)
                                .isAllowed();
    }

    List<Input> varied() {
        return ticks.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }
}
