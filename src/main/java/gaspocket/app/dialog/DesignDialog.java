package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.physics.Cavity;
import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.Remedy;
import gaspocket.study.result.CouplingError;
import gaspocket.study.result.DesignResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** Turns a target frequency into a size, a pressure or a pitch, and applies it with a click. */
public final class DesignDialog {
    private static final Executor DESIGNER = LatestJobRunner.thread("design");

    private final SessionEditor editor;
    private final DialogOverlay overlay;
    private final LatestJobRunner solver = new LatestJobRunner(DESIGNER, Platform::runLater);
    private final ValidatedField target;
    private final Label answer = Controls.wrappingLabel("answer");
    private final Button apply = Controls.button("design-apply", "Apply", "Set this value in the sliders", this::apply);
    private final ObjectProperty<Optional<DesignResult>> found = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty typing = new SimpleBooleanProperty();
    private final IncludeLossesButton withLosses = new IncludeLossesButton("design-losses", "Design", this::include);
    private final VBox form;

    /** Whether Apply was pressed while the answer was still being solved. */
    private boolean applyWhenSolved;

    public DesignDialog(WindowContext context, DialogOverlay overlay) {
        editor = context.editor();
        this.overlay = overlay;
        target = new ValidatedField("design-target", "Target frequency", "With a unit, or in kHz", this::setTarget);
        editor.watch(Settings.DESIGN_TARGET, hertz -> showTarget());
        List<Option<Input>> inputs = Input.offeredFor(Input.Use.DESIGN).stream()
                .map(vary -> new Option<>(vary, vary.label(), vary.meaning()))
                .toList();
        SegmentedButton varied = Controls.segmentedButtons(context, Settings.DESIGN_VARY, inputs);
        CheckBox inArray = Controls.checkBox(
                context,
                Settings.DESIGN_IN_ARRAY,
                "Within the array",
                "Size the pit among its neighbours of the Array tab, whose pitch is held");
        editor.watch(
                Settings.ARRAY,
                array -> inArray.setText("Within the " + array.rows() + " × " + array.columns() + " array, of pitch "
                        + Quantity.LENGTH.format(array.pitch(), 4)));
        editor.watch(
                Settings.DESIGN_IN_ARRAY,
                on -> IntStream.range(0, inputs.size())
                        .filter(i -> inputs.get(i).value().is(Input.Trait.OF_ARRAY))
                        .forEach(i -> varied.getButtons().get(i).setDisable(!on)));
        inArray.addEventHandler(ActionEvent.ACTION, event -> {
            if (!inArray.isSelected() && editor.get(Settings.DESIGN_VARY).is(Input.Trait.OF_ARRAY)) {
                editor.set(Settings.DESIGN_VARY, Input.RADIUS);
            }
        });
        answer.setId("design-answer");
        // The first Enter takes the typed target, and a second applies the answer.
        target.field().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !ValidatedField.isEdited(target.field())) {
                apply.fire();
            }
        });
        apply.getStyleClass().add(Styles.ACCENT);
        target.field()
                .textProperty()
                .addListener((property, before, text) -> typing.set(ValidatedField.isEdited(target.field())));
        apply.disableProperty()
                .bind(found.isEqualTo(Optional.empty())
                        .and(solver.busy().or(typing).not()));
        solver.busy().addListener((property, before, busy) -> {
            if (!busy && applyWhenSolved) {
                apply();
            }
        });
        Label held = Controls.wrappingLabel("news");
        editor.watch(DesignDialog::whatStays, held::setText);
        form = new VBox(
                10,
                Controls.row("Target frequency", target.field()),
                target.errorLabel(),
                Controls.row("Of", modeMenu()),
                Controls.row("By varying", varied),
                inArray,
                held,
                Controls.withRoom(answer, "design-answer-room"));
        form.getStyleClass().add("form");
        editor.watch(Function.identity(), session -> {
            if (form.getScene() != null) {
                solve();
            }
        });
    }

    private MenuButton modeMenu() {
        List<Optional<Integer>> choices = Stream.concat(
                        Stream.of(Optional.<Integer>empty()),
                        IntStream.range(0, Limits.MAX_MODES).mapToObj(Optional::of))
                .toList();
        Function<Optional<Integer>, String> label =
                number -> number.map(n -> "mode " + n).orElse("the loudest mode");
        MenuButton menu = Controls.menu(
                "design_mode",
                "Mode",
                "The mode to tune. The loudest is the one that sound drives most strongly.",
                choices,
                label,
                number -> editor.edit(session -> session.with(Settings.DESIGN_LOUDEST, number.isEmpty())
                        .with(Settings.DESIGN_MODE, number.orElse(session.get(Settings.DESIGN_MODE)))));
        editor.watch(
                session -> Optional.of(session.get(Settings.DESIGN_MODE))
                        .filter(n -> !session.get(Settings.DESIGN_LOUDEST)),
                number -> menu.setText(label.apply(number)));
        return menu;
    }

    public void open() {
        if (editor.get(Settings.TAB) == Settings.Tab.ARRAY) {
            editor.set(Settings.DESIGN_IN_ARRAY, true);
        }
        applyWhenSolved = false;
        overlay.open("Design for a frequency", form, target.field(), withLosses, apply);
        solve();
    }

    private void setTarget(String text) {
        double hertz = Quantity.FREQUENCY.parse("The target", text, "kHz");
        editor.edit(session -> session.withChecked(Settings.DESIGN_TARGET, "The target in Hz", hertz));
        showTarget();
    }

    private void showTarget() {
        target.show(Numbers.brief(editor.get(Settings.DESIGN_TARGET) / 1e3) + " kHz");
        typing.set(false);
    }

    private void solve() {
        SolveRequest request = SolveRequest.forScreen(editor.session());
        answer.setText("Solving…");
        withLosses.offer(Optional.empty());
        solver.submit(
                () -> {
                    DesignResult design = DesignResult.solve(request, request.get(Settings.DESIGN_TARGET));
                    Optional<OmittedLosses> omitted = new LossCheck(request).ofModes(List.of(design.mode()));
                    String sentences = describe(request, design)
                            + omitted.map(losses -> "\n" + WindowWording.sentence(losses.reason()))
                                    .orElse("");
                    return () -> show(Optional.of(design), sentences, omitted);
                },
                sentence -> show(Optional.empty(), sentence, Optional.empty()));
    }

    private static String describe(SolveRequest request, DesignResult design) {
        Input vary = request.get(Settings.DESIGN_VARY);
        Mode mode = design.mode();
        Pocket pocket = mode.pocket();
        boolean sphere = pocket.cavity() == Cavity.SPHERE;
        // A sphere has no depth of its own, so one that is varied is also given as the volume.
        List<Input> following = vary == Input.RADIUS
                ? Stream.concat(
                                Stream.of(sphere ? Input.VOLUME : Input.DEPTH),
                                Input.optional().stream().filter(input -> input.storedAs() != input))
                        .toList()
                : vary == Input.DEPTH && sphere ? List.of(Input.VOLUME) : List.of();
        String followers = following.stream()
                .filter(input -> Session.of(pocket).get(input) > 0)
                .map(input -> ", " + input.noun() + " " + input.format(Session.of(pocket)))
                .collect(Collectors.joining());
        String quality = Double.isInfinite(mode.quality()) ? "" : ".\nQ = " + Numbers.format(mode.quality(), 3);
        return design.answer(vary) + followers + ".\nMode " + mode.number() + " then rings at "
                + CouplingError.after(
                        Quantity.FREQUENCY.format(mode.frequency(), 5),
                        mode.array()
                                .map(array -> CouplingError.of(array, pocket).frequency())
                                .orElse(0.0))
                + quality + ".\n" + Input.P.equation(Session.of(pocket))
                + ", "
                + Input.OH.equation(Session.of(pocket)) + "."
                + design.warnings().stream()
                        .map(warning -> "\n" + WindowWording.sentence(warning))
                        .collect(Collectors.joining());
    }

    private void show(Optional<DesignResult> value, String sentence, Optional<OmittedLosses> omitted) {
        found.set(value);
        answer.setText(sentence);
        withLosses.offer(omitted);
    }

    private void include(Remedy losses) {
        target.field().requestFocus();
        editor.edit(losses::applyTo);
    }

    private void apply() {
        boolean wanted = form.getScene() != null && target.commit();
        applyWhenSolved = wanted && solver.busy().get();
        if (wanted && !applyWhenSolved) {
            found.get().ifPresent(design -> {
                overlay.close();
                editor.edit(design::appliedTo);
            });
        }
    }

    private static String whatStays(Session session) {
        if (session.get(Settings.DESIGN_VARY) != Input.RADIUS) {
            return "The model and the other inputs stay as they are.";
        }
        return session.keepsDepth()
                ? "Other inputs, the depth included, stay as they are. Any neck follows the radius."
                : "Other inputs, λ included, stay as they are: the cavity and any neck follow the radius.";
    }
}
