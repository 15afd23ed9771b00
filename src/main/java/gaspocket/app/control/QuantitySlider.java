package gaspocket.app.control;

import gaspocket.app.model.FramePacer;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SliderRange;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.units.EnumNames;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A slider with a typed field, both tied to one number of the session. */
public final class QuantitySlider extends VBox {
    private final SessionEditor editor;
    private final Link link;
    private final Slider slider = new Slider(0, 1, 0);
    private final ValidatedField entry;
    private final HBox head = new HBox(4);
    private final Label words = new Label();
    private final FramePacer moves = new FramePacer();
    private boolean following;

    /** How a slider reads and writes its number. */
    public record Link(
            Function<Session, Double> value,
            Function<Session, String> text,
            ToDoubleFunction<String> parser,
            DoubleConsumer setter,
            Supplier<SliderRange> range) {}

    public QuantitySlider(WindowContext context, String id, String name, String gloss, String tip, Link link) {
        editor = context.editor();
        this.link = link;
        entry = new ValidatedField(id, name, tip, text -> {
            link.setter.accept(link.parser.applyAsDouble(text));
            follow();
        });
        Label label = new Label(name);
        label.setLabelFor(entry.field());
        label.setMinWidth(USE_PREF_SIZE);
        Controls.tip(label, tip);
        Controls.describe(slider, id + "-slider", name, tip);
        words.setText(gloss);
        words.getStyleClass().add("gloss");
        head.getChildren().addAll(label, words, Controls.spacer(), entry.field());
        head.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(head, slider);
        entry.reportTo(context.messages());
        getStyleClass().add("quantity");

        editor.watch(Function.identity(), session -> follow());
        slider.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                // A mouse moves more often than the display changes.
                moves.execute(() -> slideTo(position.doubleValue()));
                if (!editor.dragging().get()) {
                    moves.flush();
                }
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> editor.setDragging(true));
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            moves.flush();
            editor.setDragging(false);
        });
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode().isNavigationKey()) {
                editor.setDragging(false);
                event.consume();
            }
        });
    }

    /** The slider of an input. */
    public static QuantitySlider of(WindowContext context, Input input) {
        SessionEditor editor = context.editor();
        Link link = new Link(
                session -> session.get(input),
                input::format,
                input::parseField,
                value -> editor.set(input, value),
                () -> SliderRange.of(input, editor.session()));
        QuantitySlider slider =
                new QuantitySlider(context, EnumNames.of(input), input.label(), input.gloss(), input.meaning(), link);
        if (input == Input.PRESSURE) {
            slider.head.getChildren().add(1, SealLock.of(context));
        }
        return slider;
    }

    /** The sliders of a section of the sidebar. */
    public static List<Node> of(WindowContext context, Input.Section section) {
        return Input.in(section).stream().<Node>map(input -> of(context, input)).toList();
    }

    /** Selects the text of a window's first slider, from where Tab reaches the thumb and the other sliders. */
    public static void focusFirst(Node root) {
        if (Optional.ofNullable(root.lookup(".sidebar .quantity"))
                        .orElseGet(() -> root.lookup(".lecture-bar .quantity"))
                instanceof QuantitySlider first) {
            first.entry.field().requestFocus();
            first.entry.field().selectAll();
        }
    }

    /** A drag that is refused stops at the last value before that, and says why. */
    private void slideTo(double position) {
        SliderRange range = link.range.get();
        try {
            link.setter.accept(range.value(position));
            entry.showError("");
        } catch (InvalidInputException refusal) {
            RefusedDrag.approach(
                    range.position(link.value.apply(editor.session())),
                    position,
                    nearer -> link.setter.accept(range.value(nearer)));
            entry.showError(WindowWording.sentence(Reason.behind(refusal)));
            Platform.runLater(this::placeThumb);
        }
    }

    private void set(double value) {
        if (!entry.attempt(() -> link.setter.accept(value))) {
            // Moving the thumb back from inside its own listener would be ignored.
            Platform.runLater(this::placeThumb);
        }
    }

    /** Puts a control in front of its name. */
    public void addBeforeName(Node control) {
        head.getChildren().add(0, control);
    }

    /** Changes the few words beside its name. */
    void setGloss(String gloss) {
        words.setText(gloss);
    }

    /** Shows its present value. */
    void follow() {
        entry.show(link.text.apply(editor.session()));
        placeThumb();
    }

    private void placeThumb() {
        following = true;
        slider.setValue(link.range.get().position(link.value.apply(editor.session())));
        following = false;
    }

    private void onKey(KeyEvent event) {
        if (!event.getCode().isNavigationKey()) {
            return;
        }
        SliderRange range = link.range.get();
        double value = link.value.apply(editor.session());
        double factor = event.isShortcutDown() ? 1.25 : event.isShiftDown() ? 1.001 : 1.01;
        editor.setDragging(true);
        set(
                switch (event.getCode()) {
                    case HOME -> range.first();
                    case END -> range.max();
                    case RIGHT, UP, KP_RIGHT, KP_UP -> range.nudged(value, factor);
                    default -> range.nudged(value, 1 / factor);
                });
        event.consume();
    }
}
