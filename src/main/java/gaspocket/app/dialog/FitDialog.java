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
import gaspocket.rules.Input;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.Remedy;
import gaspocket.study.fit.FitCurve;
import gaspocket.study.fit.FitLosses;
import gaspocket.study.fit.SessionFit;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Fits the ticked inputs to the session's measurement, shows the curve as it moves, and applies the values in one step. */
public final class FitDialog {
    private final SessionEditor editor;
    private final DialogOverlay overlay;
    private final BackgroundJob job = new BackgroundJob(Platform::runLater);
    private final FigureView charts;
    private final Label answer = Controls.wrappingLabel("answer");
    private final ObjectProperty<Optional<SessionFit>> found = new SimpleObjectProperty<>(Optional.empty());
    private final Button start =
            Controls.button("fit-start", "Fit", "Search for the values that best explain the points", this::start);
    private final Button apply = Controls.button("fit-apply", "Apply", "Set these values in the sliders", this::apply);
    private final Button mend = Controls.button("fit-mend", "", "Free what mends this fit, and fit again", this::mend);
    private final IncludeLossesButton withLosses = new IncludeLossesButton("fit-losses", "Fit", this::include);
    private final BenchForm bench;
    private final FitChoices choices;
    private final Node working = working();
    private final Node body;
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
        choices = new FitChoices(editor, this::reset);
        BooleanExpression sweep =
                editor.whether(session -> session.get(Settings.MEASUREMENT).isSweep());
        VBox right =
                new VBox(8, Controls.shownWhen(bench, sweep), charts, Controls.withRoom(answer, "fit-answer-room"));
        HBox.setHgrow(right, Priority.ALWAYS);
        HBox columns = new HBox(16, choices, right);
        columns.getStyleClass().add("fit-form");
        body = columns;
        // The scroll pane that holds the body leaves the scene when the dialog closes.
        body.sceneProperty().addListener((property, before, scene) -> job.cancel());
    }

    /** A wheel that turns during the fit, and a bar that fills while a remedy is sought. */
    private Node working() {
        ProgressIndicator wheel = new ProgressIndicator();
        wheel.setPrefSize(22, 22);
        ProgressBar bar = new ProgressBar();
        bar.setId("fit-progress");
        bar.progressProperty().bind(job.progress());
        BooleanExpression seeking = job.progress().greaterThanOrEqualTo(0);
        HBox row = new HBox(
                8,
                Controls.shownWhen(new Label("Looking for a remedy…"), seeking),
                Controls.shownWhen(bar, seeking),
                Controls.shownWhen(wheel, seeking.not()));
        row.setAlignment(Pos.CENTER);
        return Controls.shownWhen(row, job.title().isNotEmpty());
    }

    private Measurement measured() {
        return editor.get(Settings.MEASUREMENT);
    }

    /** The session must hold a measurement. */
    public void open() {
        boolean wasInArray = choices.isInArray();
        choices.prepare();
        bench.refresh();
        boolean answered = wasInArray == choices.isInArray()
                && found.get().filter(this::isApplied).isPresent();
        Button copy = Controls.button(
                "fit-copy",
                "Copy",
                "Copy the values and their errors as text",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, answer.getText())));
        copy.disableProperty().bind(found.isEqualTo(Optional.empty()));
        overlay.open("Fit: " + measured().name(), body, start, working, mend, withLosses, copy, start, apply);
        if (!answered) {
            reset();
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

    private void reset() {
        question++;
        job.cancel();
        found.set(Optional.empty());
        withLosses.offer(Optional.empty());
        bench.refresh();
        choices.refresh();
        charts.show(FitCharts.of(measured()));
        answer.setText("The " + editor.get(Settings.MODEL).label() + " model and the other inputs stay as they are set."
                + (editor.session().keepsDepth() ? "" : " A fitted radius keeps λ, so the cavity is scaled with it.")
                + (measured().isSweep() ? " A gain is always fitted." : ""));
    }

    /** Starts a fit, or cancels the one that is running. A verdict that is known already stays. */
    private void start() {
        boolean running = !job.title().get().isEmpty();
        if (running && found.get().isPresent()) {
            job.cancel();
            return;
        }
        reset();
        if (running || !ValidatedField.commitEdits(body)) {
            return;
        }
        if (choices.varied().isEmpty()) {
            answer.setText("Tick one, two or three inputs to vary.");
            return;
        }
        int asked = question;
        SolveRequest request = SolveRequest.forFile(editor.session());
        boolean array = choices.isInArray();
        List<Input> varied = choices.varied();
        Interval within = choices.range();
        answer.setText("Searching…");
        job.start(
                "Fit",
                progress -> {
                    SessionFit result = SessionFit.of(
                            request,
                            array,
                            varied,
                            within,
                            curve -> Platform.runLater(() -> showCurve(asked, curve)),
                            (poor, share) -> {
                                progress.accept(share);
                                Platform.runLater(() -> showResult(asked, poor, Optional.empty()));
                            });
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
                                Settings.TAB, choices.isInArray() ? Settings.Tab.ARRAY : Settings.Tab.RESPONSE))));
    }
}
