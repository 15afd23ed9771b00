package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.BackgroundJob;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.figure.response.FitCharts;
import gaspocket.numerics.Interval;
import gaspocket.physics.InstrumentTerm;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Signal;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.Remedy;
import gaspocket.study.fit.FitCurve;
import gaspocket.study.fit.FitLosses;
import gaspocket.study.fit.SessionFit;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Separator;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Fits the ticked inputs to the session's measurement, shows the curve as it moves, and applies the values in one step. */
public final class FitDialog {
    private static final String RANGE_TIP = "With a unit; a bare number is in kHz, µm or kPa";

    private final SessionEditor editor;
    private final DialogOverlay overlay;
    private final BackgroundJob job = new BackgroundJob(Platform::runLater);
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
    private final FigureView charts;
    private final Label answer = Controls.wrappingLabel("answer");
    private final ObjectProperty<Optional<SessionFit>> found = new SimpleObjectProperty<>(Optional.empty());
    private final Button start =
            Controls.button("fit-start", "Fit", "Search for the values that best explain the points", this::start);
    private final Button apply = Controls.button("fit-apply", "Apply", "Set these values in the sliders", this::apply);
    private final Button mend = Controls.button("fit-mend", "", "Free what mends this fit, and fit again", this::mend);
    private final IncludeLossesButton withLosses = new IncludeLossesButton("fit-losses", "Fit", this::include);
    private final BenchForm bench;
    private final BooleanProperty sweep = new SimpleBooleanProperty();
    private final Node body;
    private Interval range = new Interval(1, 1);
    private List<MeasuredPoint> rangeIsFor = List.of();

    /** Counts changes of the question, so that a late answer to an older one is dropped. */
    private int question;

    /** Where a reference can come from: the table that was read last, and a file that the user picks. */
    public record Sources(Supplier<Optional<MeasurementSource>> latest, Supplier<Optional<File>> chooseFile) {}

    public FitDialog(WindowContext context, DialogOverlay overlay, Sources sources) {
        editor = context.editor();
        this.overlay = overlay;
        charts = new FigureView(context, "fit-charts", "The fitted curve through the points, and the residuals", false);
        charts.getStyleClass().add("fit-charts");
        answer.setId("fit-answer");
        apply.getStyleClass().add(Styles.ACCENT);
        apply.disableProperty()
                .bind(found.map(result -> result.filter(SessionFit::isDecided).isEmpty()));
        start.textProperty().bind(job.title().map(running -> running.isEmpty() ? "Fit" : "Cancel"));
        ObservableValue<List<InstrumentTerm>> remedy = found.map(
                result -> result.map(fit -> List.copyOf(fit.result().remedy())).orElse(List.of()));
        mend.textProperty()
                .bind(remedy.map(terms -> "Fit with the "
                        + terms.stream().map(InstrumentTerm::label).collect(Collectors.joining(" and "))));
        Controls.shownWhen(mend, remedy.map(terms -> !terms.isEmpty()));
        bench = new BenchForm(context, overlay, sources, this::reset);
        VBox right =
                new VBox(8, Controls.shownWhen(bench, sweep), charts, Controls.withRoom(answer, "fit-answer-room"));
        HBox.setHgrow(right, Priority.ALWAYS);
        HBox columns = new HBox(16, choices(), right);
        columns.getStyleClass().add("fit-form");
        body = columns;
        // The scroll pane that holds the body leaves the scene when the dialog closes.
        body.sceneProperty().addListener((property, before, scene) -> job.cancel());
    }

    private VBox choices() {
        VBox choices = new VBox(7, Controls.heading("Vary up to three"));
        for (Input variable : Input.offeredFor(Input.Use.FIT)) {
            CheckBox tick = Controls.describe(
                    new CheckBox(variable.label()),
                    "fit-" + EnumNames.of(variable),
                    variable.label(),
                    variable == Input.RADIUS
                            ? "The depth goes with the radius, unless it is ticked too"
                            : variable.meaning());
            tick.setSelected(variable == Input.BULGE || variable == Input.DEPTH);
            tick.setOnAction(event -> reset());
            ticks.put(variable, tick);
            choices.getChildren().add(tick);
        }
        inArray.setOnAction(event -> reset());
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
                    reset();
                });
        MenuButton mode =
                Controls.numberMenu(editor, Settings.MODE, "Mode ", Limits.HIGHEST_MODE, "The mode that was measured");
        mode.setId("fit-mode");
        mode.getItems().forEach(item -> item.addEventHandler(ActionEvent.ACTION, event -> reset()));
        editor.watch(Settings.MEASUREMENT, measured -> {
            signal.setText(
                    measured.signalAssumed()
                            ? Controls.capitalised(measured.signalName())
                            : ColumnForm.describe(measured.signal()));
            sweep.set(measured.isSweep());
        });
        choices.getChildren()
                .addAll(
                        new Separator(),
                        inArray,
                        Controls.shownWhen(signal, sweep),
                        Controls.shownWhen(mode, sweep.not()),
                        Controls.row("From", from.field()),
                        from.errorLabel(),
                        Controls.row("To", to.field()),
                        to.errorLabel());
        choices.getStyleClass().add("fit-choices");
        return choices;
    }

    private Measurement measured() {
        return editor.get(Settings.MEASUREMENT);
    }

    private Interval range() {
        return range;
    }

    /** The session must hold a measurement. */
    public void open() {
        Measurement undivided = measured().undivided();
        if (!undivided.points().equals(rangeIsFor)) {
            rangeIsFor = undivided.points();
            range = undivided.range();
        }
        bench.refresh();
        boolean onArrayTab = editor.get(Settings.TAB) == Settings.Tab.ARRAY;
        boolean answered = onArrayTab == inArray.isSelected()
                && found.get().filter(this::isApplied).isPresent();
        inArray.setSelected(onArrayTab);
        Button copy = Controls.button(
                "fit-copy",
                "Copy",
                "Copy the values and their errors as text",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, answer.getText())));
        copy.disableProperty().bind(found.isEqualTo(Optional.empty()));
        ProgressIndicator working = new ProgressIndicator();
        working.setPrefSize(22, 22);
        overlay.open(
                "Fit: " + measured().name(),
                body,
                start,
                Controls.shownWhen(working, job.title().isNotEmpty()),
                mend,
                withLosses,
                copy,
                start,
                apply);
        if (answered) {
            showRange();
        } else {
            setRange(range.from(), range.to());
        }
    }

    /** Whether the session is still the one that a fit gave, so that its values and errors still hold. */
    private boolean isApplied(SessionFit result) {
        return SolveRequest.forFile(result.session())
                        .physicalState()
                        .equals(SolveRequest.forFile(editor.session()).physicalState())
                && result.session().get(Settings.ARRAY).equals(editor.get(Settings.ARRAY))
                && result.session().get(Settings.MODE).equals(editor.get(Settings.MODE))
                && result.session().get(Settings.INSTRUMENT).equals(editor.get(Settings.INSTRUMENT))
                && result.session().get(Settings.MEASUREMENT).equals(measured());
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
        reset();
    }

    private void showRange() {
        Quantity quantity = measured().against().map(Input::quantity).orElse(Quantity.FREQUENCY);
        from.show(quantity.format(range.from(), 6));
        to.show(quantity.format(range.to(), 6));
    }

    private void reset() {
        question++;
        job.cancel();
        found.set(Optional.empty());
        withLosses.offer(Optional.empty());
        bench.refresh();
        ticks.forEach((variable, tick) -> tick.setSelected(tick.isSelected() && canVary(variable)));
        ticks.forEach((variable, tick) ->
                tick.setDisable((!tick.isSelected() && varied().size() == Limits.MAX_FITTED) || !canVary(variable)));
        charts.show(FitCharts.of(measured()));
        answer.setText("The " + editor.get(Settings.MODEL).label() + " model and the other inputs stay as they are set."
                + (measured().isSweep() ? " A gain is always fitted." : ""));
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

    private List<Input> varied() {
        return ticks.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Starts a fit, or cancels the one that is running. */
    private void start() {
        boolean running = !job.title().get().isEmpty();
        reset();
        if (running || !ValidatedField.commitEdits(body)) {
            return;
        }
        if (varied().isEmpty()) {
            answer.setText("Tick one, two or three inputs to vary.");
            return;
        }
        int asked = question;
        SolveRequest request = SolveRequest.forFile(editor.session());
        boolean array = inArray.isSelected();
        List<Input> varied = varied();
        Interval within = range;
        answer.setText("Searching…");
        job.start(
                "Fit",
                progress -> {
                    SessionFit result = SessionFit.of(
                            request, array, varied, within, curve -> Platform.runLater(() -> showCurve(asked, curve)));
                    Optional<OmittedLosses> omitted = FitLosses.of(request, result);
                    return () -> showResult(asked, result, omitted);
                },
                answer::setText);
    }

    private void showCurve(int asked, FitCurve curve) {
        if (asked == question) {
            charts.show(
                    curve.pitAlone().isEmpty()
                            ? FitCharts.of(curve, measured())
                            : FitCharts.withLegend(curve, measured()));
        }
    }

    private void showResult(int asked, SessionFit fit, Optional<OmittedLosses> omitted) {
        showCurve(asked, fit.curve());
        if (asked == question) {
            found.set(Optional.of(fit));
            List<String> lines = new ArrayList<>(fit.result().remarks());
            lines.addAll(fit.result().isPoor() ? 1 : 0, fit.summary());
            omitted.ifPresent(losses -> lines.add(WindowWording.sentence(losses.reasonForFit())));
            answer.setText(String.join("\n", lines));
            withLosses.offer(omitted);
        }
    }

    private void include(Remedy losses) {
        editor.edit(losses::applyTo);
        start.requestFocus();
        start();
    }

    private void mend() {
        found.get().ifPresent(poor -> editor.set(Settings.INSTRUMENT, poor.mendingTerms()));
        start.requestFocus();
        start();
    }

    /** Opens a file as the reference of the session's sweep, over this dialog. */
    public void openReference(File file) {
        bench.divideByFile(file);
    }

    private void apply() {
        overlay.close();
        found.get()
                .map(SessionFit::session)
                .ifPresent(fitted -> editor.edit(session -> measured()
                        .shownIn(fitted.with(
                                Settings.TAB, inArray.isSelected() ? Settings.Tab.ARRAY : Settings.Tab.RESPONSE))));
    }
}
