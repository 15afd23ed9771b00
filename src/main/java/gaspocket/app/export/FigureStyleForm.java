package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.SessionEditor;
import gaspocket.figure.FigureName;
import gaspocket.figure.chart.Axis;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The export dialog's fields for what a figure carries. They edit the session, so the choices are saved with it. */
final class FigureStyleForm extends VBox {
    private final SessionEditor editor;
    private final ValidatedField title;
    private final VBox rangeRows = new VBox(6);
    private final List<ValidatedField> ranges = new ArrayList<>();
    private List<String> shownAxes = List.of();

    FigureStyleForm(SessionEditor editor) {
        super(6);
        this.editor = editor;
        HBox parts = new HBox(12);
        List<CheckBox> boxes = Stream.of("Cursor", "Parameters", "Legend", "Grid")
                .map(name -> Controls.describe(
                        new CheckBox(name), "export-" + name.toLowerCase(Locale.ROOT), name, "Show this in the figure"))
                .toList();
        boxes.forEach(box -> box.setOnAction(event -> edit(style -> style.withParts(
                boxes.get(0).isSelected(),
                boxes.get(1).isSelected(),
                boxes.get(2).isSelected(),
                boxes.get(3).isSelected()))));
        parts.getChildren().addAll(boxes);
        title = new ValidatedField(
                "export-title", "Title", "A title above the figure", text -> edit(style -> style.withTitle(text)));
        title.field().getStyleClass().addAll("path", "wide");
        Function<FigureStyle.Ground, String> name = ground -> Controls.capitalised(EnumNames.of(ground));
        MenuButton grounds = Controls.menu(
                "export-ground",
                "Ground",
                "What the figure is drawn on; a movie cannot be transparent",
                List.of(FigureStyle.Ground.values()),
                name,
                ground -> edit(style -> style.withGround(ground)));
        editor.watch(Settings.FIGURE_STYLE, style -> {
            List<Boolean> shown = List.of(style.cursor(), style.parameters(), style.legend(), style.grid());
            IntStream.range(0, boxes.size()).forEach(i -> boxes.get(i).setSelected(shown.get(i)));
            title.show(style.title());
            grounds.setText(name.apply(style.ground()));
        });
        getChildren()
                .addAll(
                        parts,
                        Controls.row("Title", title.field()),
                        title.errorLabel(),
                        Controls.row("Ground", grounds),
                        rangeRows);
    }

    private void edit(UnaryOperator<FigureStyle> change) {
        editor.set(Settings.FIGURE_STYLE, change.apply(editor.get(Settings.FIGURE_STYLE)));
    }

    /** Gives each axis of a figure a field. Fields that are right already are kept, with their focus. */
    void offerRanges(FigureName figure, List<Axis> axes) {
        List<String> wanted = axes.stream()
                .map(axis -> figure.rangeKey(axis.id())
                        + axis.plainTitle()
                        + axis.natural().log())
                .toList();
        if (!wanted.equals(shownAxes)) {
            shownAxes = wanted;
            ranges.clear();
            rangeRows.getChildren().clear();
            axes.forEach(axis -> addRange(figure.rangeKey(axis.id()), axis));
        }
    }

    /** Has the fields made again at the next offer, from the session as it then is. */
    void forgetRanges() {
        shownAxes = List.of("");
    }

    private void addRange(String key, Axis axis) {
        ValidatedField field = new ValidatedField(
                "export-range-" + ranges.size(),
                "Range of " + axis.plainTitle(),
                "From and to, such as 1:500; empty for the usual range",
                text -> edit(style -> style.withRange(
                        key, text.isBlank() ? Optional.empty() : Optional.of(axis.parseRange("The range", text)))));
        field.field().setPromptText("from:to");
        field.show(
                Optional.ofNullable(editor.get(Settings.FIGURE_STYLE).ranges().get(key))
                        .map(axis::formatRange)
                        .orElse(""));
        ranges.add(field);
        rangeRows.getChildren().addAll(Controls.row(axis.plainTitle(), field.field()), field.errorLabel());
    }

    /** Applies what is typed, and returns whether it was accepted. */
    boolean commit() {
        return title.commit() && ranges.stream().allMatch(ValidatedField::commit);
    }
}
