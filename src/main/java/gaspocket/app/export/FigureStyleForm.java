package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.SessionEditor;
import gaspocket.figure.FigureName;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The export dialog's fields for what a figure carries. They edit the session, so the choices are saved with it. */
final class FigureStyleForm extends VBox {
    private final SessionEditor editor;
    private final ValidatedField title;
    private final Node titleRow;
    private final HBox parts = new HBox(12);
    private final List<CheckBox> partsOfCharts;
    private final ChoiceBox<FigureStyle.Ground> ground = Controls.choiceBox(
            "export-ground",
            "Background",
            "What the figure is drawn on",
            choice -> Controls.capitalised(EnumNames.of(choice)));
    private final Node groundRow = Controls.row("Background", ground);
    private final VBox rangeRows = new VBox(6);
    private List<String> shownAxes = List.of();

    FigureStyleForm(SessionEditor editor) {
        super(6);
        this.editor = editor;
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
        partsOfCharts = List.of(boxes.get(0), boxes.get(2), boxes.get(3));
        title = new ValidatedField(
                "export-title",
                "Title",
                "A title above the figure, with any mathematics between dollar signs",
                text -> edit(style -> style.withTitle(text)));
        title.field().getStyleClass().addAll("path", "wide");
        titleRow = new VBox(6, Controls.row("Title", title.field()), title.errorLabel());
        ground.setOnAction(event -> {
            if (ground.getValue() != null && ground.getValue() != shownGround()) {
                edit(style -> style.withGround(ground.getValue()));
            }
        });
        editor.watch(Settings.FIGURE_STYLE, style -> {
            List<Boolean> shown = List.of(style.cursor(), style.parameters(), style.legend(), style.grid());
            IntStream.range(0, boxes.size()).forEach(i -> boxes.get(i).setSelected(shown.get(i)));
            title.show(style.title());
            ground.setValue(shownGround());
        });
        getChildren().addAll(parts, titleRow, groundRow, rangeRows);
    }

    /** A movie cannot be transparent, and is then on white. The session keeps its choice for the stills. */
    private FigureStyle.Ground shownGround() {
        FigureStyle.Ground saved = editor.get(Settings.FIGURE_STYLE).ground();
        return ground.getItems().contains(saved) ? saved : FigureStyle.Ground.WHITE;
    }

    /** Shows the fields that a format uses, for one figure or else for the scenes. */
    void offer(ExportFormat format, boolean oneFigure) {
        Controls.setShown(parts, format.isPicture());
        Controls.setShown(groundRow, format.isPicture());
        Controls.setShown(titleRow, format.isPicture() && oneFigure);
        Controls.setShown(rangeRows, oneFigure && format != ExportFormat.WAV);
        ground.getItems()
                .setAll(Stream.of(FigureStyle.Ground.values())
                        .filter(choice -> !format.isMovie() || choice != FigureStyle.Ground.TRANSPARENT)
                        .toList());
        ground.setValue(shownGround());
    }

    /** Shows the fields that depend on what a page holds. Of the ranges, only those along x choose the numbers of a CSV file. */
    void offerParts(ExportPage page, ExportFormat format, boolean oneFigure) {
        List<Axis> axes = Chart.axesOf(page.figure());
        partsOfCharts.forEach(box -> Controls.setShown(box, !axes.isEmpty() || !oneFigure));
        offerRanges(page.name(), format.isPicture() ? axes : Chart.abscissaeOf(page.figure()));
    }

    private void edit(UnaryOperator<FigureStyle> change) {
        editor.set(Settings.FIGURE_STYLE, change.apply(editor.get(Settings.FIGURE_STYLE)));
    }

    /** Gives each axis of a figure a field. Fields that are right already are kept, with their focus. */
    private void offerRanges(FigureName figure, List<Axis> axes) {
        List<String> wanted = axes.stream()
                .map(axis -> figure.rangeKey(axis.id())
                        + axis.plainTitle()
                        + axis.natural().log())
                .toList();
        if (!wanted.equals(shownAxes)) {
            shownAxes = wanted;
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
                "export-range-" + rangeRows.getChildren().size(),
                "Range of " + axis.plainTitle(),
                "From and to, such as 1:500; empty for the usual range",
                text -> edit(style -> style.withRange(
                        key, text.isBlank() ? Optional.empty() : Optional.of(axis.parseRange("The range", text)))));
        field.field().setPromptText("from:to");
        field.show(
                Optional.ofNullable(editor.get(Settings.FIGURE_STYLE).ranges().get(key))
                        .map(axis::formatRange)
                        .orElse(""));
        rangeRows.getChildren().add(new VBox(6, Controls.row(axis.plainTitle(), field.field()), field.errorLabel()));
    }
}
