package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.FxImages;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.SessionEditor;
import gaspocket.figure.FigureName;
import gaspocket.figure.chart.Chart;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.PageSize;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The fields of the export dialog, beside a preview of what they describe. */
final class ExportForm extends HBox {
    private static final Executor PREVIEWER = LatestJobRunner.thread("preview");
    private static final double PREVIEW_WIDTH = 440;
    private static final double PREVIEW_HEIGHT = 300;

    private final Function<ExportDialog.ExportChoice, Supplier<ExportPage>> pictures;
    private final LatestJobRunner previews = new LatestJobRunner(PREVIEWER, Platform::runLater);
    private final ImageView preview = new ImageView();
    private final Label previewNote = Controls.wrappingLabel("news");
    private final ChoiceBox<FigureName> figure = choice("export-figure", "Figure", FigureName::title);
    private final ChoiceBox<ExportFormat> format = choice("export-format", "Format", ExportFormat::name);
    private final MenuButton preset;
    private final ValidatedField width =
            number("width", "Width", "pixels", (old, n) -> new PageSize(n, old.height(), old.dpi()));
    private final ValidatedField height =
            number("height", "Height", "pixels", (old, n) -> new PageSize(old.width(), n, old.dpi()));
    private final ValidatedField dpi =
            number("dpi", "Resolution", "dpi", (old, n) -> new PageSize(old.width(), old.height(), n));
    private final ExportFileField file;
    private List<PagePreset> offered = List.of();
    private PageSize size = new PageSize(1600, 1000, 300);
    private @Nullable PagePreset chosenPreset = PagePreset.SLIDE;

    private final FigureStyleForm style;

    ExportForm(SessionEditor editor, Function<ExportDialog.ExportChoice, Supplier<ExportPage>> pictures) {
        this.pictures = pictures;
        style = new FigureStyleForm(editor);
        editor.watch(Settings.FIGURE_STYLE, changed -> {
            if (getScene() != null) {
                refresh();
            }
        });
        file = new ExportFileField(format::getValue, format::setValue, format::getItems);
        preset = Controls.describe(new MenuButton(), "export-size", "Size", "Type is scaled to suit the size");
        figure.setOnAction(event -> onFigure());
        format.setOnAction(event -> onFormat());
        VBox fields = new VBox(
                6, Controls.row("Figure", figure), Controls.row("Format", format), Controls.row("Size", preset));

        for (ValidatedField entry : List.of(width, height, dpi)) {
            fields.getChildren()
                    .addAll(Controls.row(entry.field().getAccessibleText(), entry.field()), entry.errorLabel());
        }
        fields.getChildren().addAll(style, file);
        fields.getStyleClass().add("export-fields");
        preview.setPreserveRatio(true);
        preview.setFitWidth(PREVIEW_WIDTH);
        preview.setFitHeight(PREVIEW_HEIGHT);
        VBox frame = new VBox(8, preview, previewNote);
        frame.getStyleClass().add("preview");
        frame.setMinSize(PREVIEW_WIDTH + 24, PREVIEW_HEIGHT + 50);
        frame.setPrefWidth(PREVIEW_WIDTH + 24);
        getChildren().addAll(fields, frame);
        setSpacing(20);
    }

    private static <T> ChoiceBox<T> choice(String id, String name, Function<T, String> label) {
        return Controls.choiceBox(id, name, name + " to export", label);
    }

    private ValidatedField number(String id, String name, String unit, BiFunction<PageSize, Integer, PageSize> change) {
        return new ValidatedField("export-" + id, name + " (" + unit + ")", name + ", in " + unit, text -> {
            size = change.apply(size, (int) Math.round(Numbers.clamp(Quantity.NUMBER.parse(name, text), -1e9, 1e9)));
            chosenPreset = null;
            refresh();
        });
    }

    Node first() {
        return figure;
    }

    void offer(List<FigureName> figures) {
        style.forgetRanges();
        FigureName before = figure.getValue();
        figure.getItems().setAll(figures);
        figure.setValue(before != null && figures.contains(before) ? before : figures.get(0));
        onFigure();
    }

    private void onFigure() {
        FigureName chosen = figure.getValue();
        if (chosen != null) {
            ExportFormat before = format.getValue();
            format.getItems().setAll(ExportFormat.suiting(chosen));
            format.setValue(
                    before != null && format.getItems().contains(before)
                            ? before
                            : format.getItems().get(0));
            file.suggest(EnumNames.of(chosen));
            onFormat();
            refresh();
        }
    }

    /**
     * Movies and still images have different size presets. When the format changes kind, a chosen preset is replaced by
     * the new kind's first, and a typed size is kept.
     */
    private void onFormat() {
        file.followFormat();
        if (format.getValue() == null || PagePreset.suiting(format.getValue()).equals(offered)) {
            return;
        }
        offered = PagePreset.suiting(format.getValue());
        preset.getItems().setAll(Controls.items(offered, PagePreset::label, this::choose));
        if (chosenPreset != null) {
            choose(offered.get(0));
        }
    }

    private void choose(PagePreset choice) {
        chosenPreset = choice;
        refresh();
    }

    private void refresh() {
        size = chosenPreset == null ? size : chosenPreset.size(figure.getValue());
        preset.setText(chosenPreset == null ? "Custom" : chosenPreset.label());
        width.show(Integer.toString(size.width()));
        height.show(Integer.toString(size.height()));
        dpi.show(Integer.toString(size.dpi()));
        String printed = Math.round(25.4 * size.width() / size.dpi()) + " × "
                + Math.round(25.4 * size.height() / size.dpi()) + " mm";
        Supplier<ExportPage> picture =
                pictures.apply(new ExportDialog.ExportChoice(figure.getValue(), size, ExportFormat.PNG));
        FigureName chosen = figure.getValue();
        previews.submit(
                () -> {
                    ExportPage page = picture.get();
                    Image image = FxImages.of(page.thumbnail((int) (2 * PREVIEW_WIDTH)));
                    return () -> {
                        showPreview(image, printed);
                        style.offerRanges(chosen, Chart.axesOf(page.figure()));
                    };
                },
                sentence -> showPreview(null, sentence));
    }

    private void showPreview(@Nullable Image image, String note) {
        preview.setImage(image);
        previewNote.setText(note);
    }

    /** What the fields ask for, or empty if one of them is invalid. */
    Optional<ExportDialog.ExportChoice> order() {
        return width.commit() && height.commit() && dpi.commit() && style.commit() && file.commit()
                ? Optional.of(new ExportDialog.ExportChoice(figure.getValue(), size, format.getValue()))
                : Optional.empty();
    }

    ExportFileField file() {
        return file;
    }
}
