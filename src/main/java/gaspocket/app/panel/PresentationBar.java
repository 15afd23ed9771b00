package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.control.UiCommand;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.rules.Input;
import gaspocket.study.session.Settings;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The controls shown while presenting: the chosen sliders in a row, the model, and an exit button. */
public final class PresentationBar extends HBox {
    private static final int MAX_IN_A_ROW = 3;

    public PresentationBar(WindowContext context, UiCommand present) {
        SessionEditor editor = context.editor();
        Map<Input, Node> sliders = new EnumMap<>(Input.class);
        MenuButton choose = Controls.describe(
                new MenuButton("Sliders"), "lecture-sliders", "Sliders", "Choose the sliders to present with");
        for (Input input : Input.ofPocket().stream()
                .filter(each -> !each.flag().isEmpty() && each != Input.SEALED_AT)
                .toList()) {
            choose.getItems().add(Controls.listToggleItem(editor, Settings.LECTURE_SLIDERS, input, input.label()));
        }
        GridPane grid = new GridPane();
        grid.setHgap(28);
        editor.watch(Settings.LECTURE_SLIDERS, chosen -> {
            grid.getChildren().clear();
            List<Input> inputs =
                    Input.ofPocket().stream().filter(chosen::contains).toList();
            for (int i = 0; i < inputs.size(); i++) {
                Node slider = sliders.computeIfAbsent(inputs.get(i), input -> QuantitySlider.of(context, input));
                GridPane.setHgrow(slider, Priority.ALWAYS);
                grid.add(slider, i % MAX_IN_A_ROW, i / MAX_IN_A_ROW);
            }
        });
        Button leave = Controls.button("leave", "Leave", "Stop presenting (Esc)", present.action());
        choose.setMinWidth(USE_PREF_SIZE);
        setHgrow(grid, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.hiddenOnPaper(editor, grid),
                        MessagePanel.warningChip(context),
                        ModelMenu.of(editor),
                        Controls.hiddenOnPaper(editor, choose),
                        leave);
        getStyleClass().add("lecture-bar");
    }
}
