package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.SessionEditor;
import gaspocket.figure.paint.FigureLabel;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Changes or removes one label of an exported figure. It edits the session, so the words are saved with it. */
final class LabelEditor extends VBox {
    private final SessionEditor editor;
    private final ChoiceBox<String> names = Controls.choiceBox(
            "export-label", "Label", "The label to change; or click it in the picture", name -> name);
    private final ValidatedField words = new ValidatedField(
            "export-words",
            "Its words",
            "What the label is to read, with any mathematics between dollar signs, such as $\\omega_0^2$. Empty removes it",
            text -> rename(Optional.of(text)));
    private final Button restore =
            Controls.button("export-restore", "Restore", "Give the label its own words back", this::restore);
    private List<FigureLabel> labels = List.of();

    LabelEditor(SessionEditor editor) {
        super(4);
        this.editor = editor;
        names.setOnAction(event -> showChosen());
        words.field().getStyleClass().add("path");
        words.field().setPromptText("removed");
        HBox.setHgrow(words.field(), Priority.ALWAYS);
        HBox row = new HBox(8, new Label("Label"), names, words.field(), restore);
        row.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(row, words.errorLabel());
    }

    /** The name of the label that is being edited. */
    ObservableValue<@Nullable String> chosenName() {
        return names.valueProperty();
    }

    /** Takes the labels of the picture on show. What is being typed for one of them stays. */
    void offer(List<FigureLabel> offered) {
        labels = offered;
        List<String> all = offered.stream().map(FigureLabel::name).distinct().toList();
        if (!Set.copyOf(all).equals(Set.copyOf(names.getItems()))) {
            // A change of the items chooses anew, which would drop what is being typed.
            String before = names.getValue();
            names.setOnAction(null);
            names.getItems().setAll(all);
            names.setValue(before != null && all.contains(before) ? before : all.isEmpty() ? null : all.get(0));
            names.setOnAction(event -> showChosen());
            if (!Objects.equals(before, names.getValue())) {
                showChosen();
            }
        }
        if (!ValidatedField.isEdited(words.field())) {
            showChosen();
        }
    }

    /** Turns to a label, ready for typing, unless what was typed for the last one is refused. */
    void edit(FigureLabel label) {
        if (words.commit()) {
            names.setValue(label.name());
            words.field().requestFocus();
            words.field().selectAll();
        }
    }

    private Optional<FigureLabel> chosen() {
        return labels.stream()
                .filter(label -> label.name().equals(names.getValue()))
                .findFirst();
    }

    /** The session is asked for the words, since the picture on show may be a step behind it. */
    private void showChosen() {
        Map<String, String> renames = editor.get(Settings.FIGURE_STYLE).renames();
        chosen().ifPresent(label -> {
            words.show(renames.getOrDefault(label.name(), label.usual()));
            restore.setDisable(!renames.containsKey(label.name()));
        });
    }

    private void restore() {
        words.field().requestFocus();
        rename(Optional.empty());
    }

    private void rename(Optional<String> text) {
        chosen().ifPresent(label -> editor.set(
                Settings.FIGURE_STYLE,
                editor.get(Settings.FIGURE_STYLE)
                        .withRename(
                                label.name(),
                                text.filter(typed -> !typed.strip().equals(label.usual())))));
        showChosen();
    }
}
