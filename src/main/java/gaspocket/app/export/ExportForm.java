package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.paint.AxisRange;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageSize;
import gaspocket.io.export.SceneDeck;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The fields of the export dialog, beside a preview of what they describe. It shows only those that the format uses. */
final class ExportForm extends HBox {
    private static final Executor PREVIEWER = LatestJobRunner.thread("preview");

    private final WindowContext context;
    private final Supplier<Map<String, AxisRange>> zoomed;
    private final LatestJobRunner previews = new LatestJobRunner(PREVIEWER, Platform::runLater);
    private final ChoiceBox<ExportSubject> subject =
            Controls.choiceBox("export-figure", "What", "What to export", ExportSubject::title);
    private final ChoiceBox<ExportFormat> format =
            Controls.choiceBox("export-format", "Format", "The format of the file", ExportForm::label);
    private final PageSizeForm size = new PageSizeForm(this::refreshPreview);
    private final FigureStyleForm style;
    private final ExportFileField file = new ExportFileField(format::getValue, format::setValue, format::getItems);
    private final ExportPreview preview;
    private final ReadOnlyBooleanWrapper canCopy = new ReadOnlyBooleanWrapper();
    private boolean atScenes;

    /** What the fields ask for. */
    record Order(ExportSubject subject, ExportFormat format, PageSize size) {
        boolean isOfOneFigure() {
            return subject instanceof ExportSubject.OneFigure;
        }
    }

    ExportForm(WindowContext context, Supplier<Map<String, AxisRange>> zoomed) {
        super(20);
        this.context = context;
        this.zoomed = zoomed;
        style = new FigureStyleForm(context.editor());
        preview = new ExportPreview(context.editor());
        context.editor().watch(Settings.FIGURE_STYLE, changed -> {
            if (getScene() != null) {
                refreshPreview();
            }
        });
        subject.setOnAction(event -> offerFormats());
        format.setOnAction(event -> offerFields());
        VBox fields = new VBox(6, Controls.row("What", subject), Controls.row("Format", format), size, style, file);
        // The file stays at the foot, whichever fields are over it.
        VBox.setVgrow(style, Priority.ALWAYS);
        fields.getStyleClass().add("export-fields");
        getChildren().addAll(fields, preview);
    }

    private static String label(ExportFormat format) {
        return switch (format) {
            case CSV -> "CSV, the numbers";
            case WAV -> "WAV, the sound";
            case HTML -> "HTML, a web page";
            default -> format.name();
        };
    }

    Node first() {
        return subject;
    }

    /** Offers some subjects. The chosen one is {@code wanted}, or else the figure that was chosen last if that is among them. */
    void offer(List<ExportSubject> subjects, Optional<ExportSubject> wanted) {
        style.forgetRanges();
        ExportSubject chosen = wanted.or(() -> Optional.ofNullable(subject.getValue())
                        .filter(before -> before instanceof ExportSubject.OneFigure && subjects.contains(before)))
                .orElse(subjects.get(0));
        subject.getItems().setAll(subjects);
        subject.setValue(chosen);
        offerFormats();
    }

    /** The format, the size and the file's name stay from one figure to the next. They start afresh between a figure and the scenes. */
    private void offerFormats() {
        ExportSubject chosen = subject.getValue();
        if (chosen == null) {
            return;
        }
        boolean afresh = chosen instanceof ExportSubject.Scenes != atScenes;
        atScenes = chosen instanceof ExportSubject.Scenes;
        if (afresh) {
            size.forget();
            file.forgetName();
        }
        List<ExportFormat> formats = chosen.formats();
        if (!formats.equals(format.getItems())) {
            ExportFormat before = format.getValue();
            format.getItems().setAll(formats);
            format.setValue(!afresh && before != null && formats.contains(before) ? before : formats.get(0));
        }
        file.suggest(chosen.stem());
        offerFields();
    }

    private void offerFields() {
        asChosen().ifPresent(order -> {
            file.followFormat();
            canCopy.set(order.isOfOneFigure() && order.format.isPicture() && !order.format.isMovie());
            Controls.setShown(size, order.format.isPicture());
            style.offer(order.format, order.isOfOneFigure());
            size.offer(order.subject, order.format);
        });
    }

    /** It is empty for a moment, while the items of a list are replaced. */
    private Optional<Order> asChosen() {
        return subject.getValue() == null || format.getValue() == null
                ? Optional.empty()
                : Optional.of(new Order(subject.getValue(), format.getValue(), size.size()));
    }

    private void refreshPreview() {
        SolveRequest request = context.request(context.editor().session());
        Map<String, AxisRange> ranges = zoomed.get();
        asChosen()
                .ifPresent(order -> previews.submit(
                        () -> {
                            ExportPage page = order.subject.page(request, order.size, ranges);
                            ExportPreview.Content content = ExportPreview.Content.of(page);
                            return () -> {
                                preview.show(
                                        content,
                                        order.isOfOneFigure() && order.format.isPicture(),
                                        note(order, request));
                                style.offerParts(page, order.format, order.isOfOneFigure());
                            };
                        },
                        preview::refuse));
    }

    private static String note(Order order, SolveRequest request) {
        String scenes = "Scene 1 of " + request.get(Settings.SCENES).size() + ". ";
        String printed = Math.round(order.size.widthMm()) + " × " + Math.round(order.size.heightMm()) + " mm.";
        return switch (order.format) {
            case PNG -> order.isOfOneFigure() ? printed : scenes + "Each gets a numbered file.";
            case PDF -> order.isOfOneFigure() ? "" : scenes + "Each gets a page, and the file's name is the title.";
            case SVG -> "";
            case GIF, MP4 -> "One frame of the movie.";
            case CSV -> "The numbers of this figure, with a row for each point.";
            case WAV -> "The motion of the centre, slowed so that it can be heard.";
            case HTML -> SceneDeck.SEND_A_LINK;
        };
    }

    /** Whether the clipboard can take what is chosen. */
    ObservableValue<Boolean> canCopy() {
        return canCopy.getReadOnlyProperty();
    }

    /** Applies what is typed, and returns what the fields then ask for; empty if one of them is invalid. */
    Optional<Order> order() {
        return ValidatedField.commitEdits(this) ? asChosen() : Optional.empty();
    }

    ExportFileField file() {
        return file;
    }
}
