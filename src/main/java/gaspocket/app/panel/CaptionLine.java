package gaspocket.app.panel;

import gaspocket.app.control.ValidatedField;
import gaspocket.app.lecture.SceneEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * The caption of the scene on show. It is as high as the longest caption of any scene, up to three lines, so that
 * stepping between scenes does not resize the charts. A longer caption takes extra room only in its own scene.
 */
final class CaptionLine extends StackPane {
    /** The width that is assumed until the first layout. */
    private static final double NARROWEST = 300;

    private static final int SHARED_LINES = 3;

    private final WindowContext context;
    private final SceneEditor scenes;
    private final CaptionLabel shown;
    private final ValidatedField entry;

    /** The scene whose caption is being typed. */
    private int typedFor = -1;

    CaptionLine(WindowContext context, SceneEditor scenes) {
        this.context = context;
        this.scenes = scenes;
        shown = new CaptionLabel(context.appearance());
        CaptionField field = new CaptionField(this::keep, this::reportCut);
        entry = new ValidatedField(
                field,
                "scene-caption",
                "Caption",
                "Words for the class, with any mathematics between dollar signs. Enter keeps them, and Shift+Enter starts a new line",
                this::setCaption);
        entry.reportTo(context.messages());
        field.setVisible(false);
        field.managedProperty().bind(field.visibleProperty());
        field.textProperty().addListener((property, before, text) -> requestLayout());
        field.focusedProperty()
                .addListener(
                        (property, before, focused) -> field.setVisible(focused || ValidatedField.isEdited(field)));
        shown.setId("scene-caption");
        shown.visibleProperty().bind(field.visibleProperty().not());
        shown.setOnMouseClicked(event -> type());
        widthProperty().addListener((property, before, width) -> Platform.runLater(this::requestLayout));
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("scene-caption");
        getChildren().addAll(shown, field);
        scenes.navigator().current().addListener((property, before, place) -> {
            stopTyping();
            refresh();
        });
        context.appearance().presenting.addListener((property, before, on) -> {
            stopTyping();
            refresh();
        });
        context.editor().watch(Settings.SCENES, list -> refresh());
    }

    /** The rows around it ask for its height before they know its width, and JavaFX 25 would then wrap the text a word to a line. */
    @Override
    public @Nullable Orientation getContentBias() {
        return null;
    }

    @Override
    protected double computePrefHeight(double unknownWidth) {
        double width = Math.max(getWidth(), NARROWEST);
        double line = shown.lineHeight();
        double shared = 0;
        for (LectureScene scene : context.editor().get(Settings.SCENES)) {
            if (shared < SHARED_LINES * line) {
                shared = Math.max(shared, Math.min(SHARED_LINES * line, shown.heightOf(scene.caption(), width)));
            }
        }
        // The field shows formulas as they are typed. It has a margin of half a line, and is narrower by its padding.
        double own = entry.field().isVisible()
                ? shown.heightOf(entry.field().getText().replace("$", "\\$"), width - 2 * line) + line / 2
                : shown.heightOf(shown.getText(), width);
        return Math.ceil(Math.max(1.5 * line, Math.max(shared, own)));
    }

    @Override
    protected double computeMinHeight(double unknownWidth) {
        return computePrefHeight(unknownWidth);
    }

    /** Lets the caption be typed, where it may be changed. */
    void type() {
        if (!context.editor().touring().get()
                && !context.appearance().presenting.get()) {
            scenes.navigator().currentScene().ifPresent(scene -> {
                typedFor = scenes.place();
                entry.show(scene.caption());
                entry.field().setVisible(true);
                applyCss();
                entry.field().requestFocus();
                entry.field().end();
            });
        }
    }

    private void keep() {
        if (entry.commit()) {
            requestFocus();
        }
    }

    private void reportCut() {
        context.messages()
                .showError("The caption of scene " + (typedFor + 1) + " holds " + LectureScene.LONGEST_CAPTION
                        + " characters at most, so not all of the new text went in.");
    }

    private void stopTyping() {
        if (entry.field().isFocused()) {
            requestFocus();
        }
        entry.show("");
        entry.field().setVisible(false);
    }

    private void setCaption(String text) {
        if (typedFor < scenes.navigator().count().get()) {
            scenes.edit(typedFor, scene -> scene.withCaption(text));
        }
    }

    private void refresh() {
        Optional<String> caption = scenes.navigator().currentScene().map(LectureScene::caption);
        boolean hint =
                caption.orElse("").isEmpty() && !context.appearance().presenting.get();
        shown.setText(
                !hint
                        ? caption.orElse("")
                        : caption.isPresent() ? "Click here to add a caption." : "Click a scene to show it.");
        shown.setOpacity(hint ? 0.6 : 1);
        requestLayout();
    }
}
