package gaspocket.app.panel;

import gaspocket.app.control.ValidatedField;
import gaspocket.app.lecture.SceneEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.util.Comparator;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The caption of the scene on show. It has the room of the longest, so that a step never resizes the charts. */
final class CaptionLine extends StackPane {
    /** The width that is assumed until the first layout. */
    private static final double NARROWEST = 300;

    private final WindowContext context;
    private final SceneEditor scenes;
    private final Label shown;
    private final Label longest;
    private final ValidatedField entry;

    /** The scene whose caption is being typed. */
    private int typedFor = -1;

    CaptionLine(WindowContext context, SceneEditor scenes) {
        this.context = context;
        this.scenes = scenes;
        shown = new CaptionLabel(context.appearance());
        longest = new CaptionLabel(context.appearance());
        entry = new ValidatedField(
                "scene-caption", "Caption", "A sentence or two for the class; Enter keeps it", this::setCaption);
        TextField field = entry.field();
        entry.reportTo(context.messages());
        field.setPromptText("Type a caption for this scene, then Enter");
        field.getStyleClass().add("path");
        field.setTextFormatter(new TextFormatter<String>(this::withinLimit));
        field.setVisible(false);
        field.managedProperty().bind(field.visibleProperty());
        field.addEventHandler(ActionEvent.ACTION, event -> {
            if (entry.commit()) {
                requestFocus();
            }
        });
        field.focusedProperty()
                .addListener(
                        (property, before, focused) -> field.setVisible(focused || ValidatedField.isEdited(field)));
        shown.setId("scene-caption");
        shown.visibleProperty().bind(field.visibleProperty().not());
        shown.setOnMouseClicked(event -> type());
        longest.setVisible(false);
        widthProperty().addListener((property, before, width) -> Platform.runLater(this::requestLayout));
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("scene-caption");
        getChildren().addAll(longest, shown, field);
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
        return Math.ceil(
                Math.max(entry.field().prefHeight(-1), Math.max(longest.prefHeight(width), shown.prefHeight(width))));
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
            });
        }
    }

    /** Text past the limit never enters the field, so a caption is never refused whole. */
    private TextFormatter.Change withinLimit(TextFormatter.Change change) {
        int excess = change.getControlNewText().length() - LectureScene.LONGEST_CAPTION;
        if (excess > 0) {
            change.setText(change.getText()
                    .substring(0, change.getText().length() - excess)
                    .replaceFirst("\\p{Cs}$", ""));
            int end = change.getRangeStart() + change.getText().length();
            change.selectRange(end, end);
            context.messages()
                    .showError("A caption holds " + LectureScene.LONGEST_CAPTION
                            + " characters, so the rest was left out.");
        }
        return change;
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
        longest.setText(context.editor().get(Settings.SCENES).stream()
                .map(LectureScene::caption)
                .max(Comparator.comparingInt(String::length))
                .orElse(""));
    }
}
