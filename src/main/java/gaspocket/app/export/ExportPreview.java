package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.FxImages;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowWording;
import gaspocket.errors.Reason;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageLabels;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A picture of what will be exported, in which a click on a label edits that label. */
final class ExportPreview extends VBox {
    /** With the fields beside it, this fits a screen that is 1024 pixels wide. */
    private static final double WIDTH = 560;

    private static final double HEIGHT = 350;

    /** The type is small here, so a label takes a click from this many pixels around it. */
    private static final double REACH = 3;

    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Pane picture = new Pane();
    private final Label note = Controls.wrappingLabel("news");
    private final LabelEditor labelEditor;

    /** What the preview shows of a page. It is made off the FX thread. */
    record Content(Image image, PageLabels labels, List<Reason> warnings) {
        static Content of(ExportPage page) {
            PageLabels labels = page.labels();
            return new Content(FxImages.of(page.thumbnail((int) (2 * WIDTH))), labels, labels.warnings(true));
        }
    }

    ExportPreview(SessionEditor editor) {
        super(8);
        labelEditor = new LabelEditor(editor);
        labelEditor.chosenName().addListener((property, before, name) -> markChosen());
        labelEditor.setVisible(false);
        picture.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        note.setId("export-note");
        StackPane frame = new StackPane(picture);
        frame.setMinSize(WIDTH, HEIGHT);
        getStyleClass().add("preview");
        setPrefWidth(WIDTH + 24);
        getChildren().addAll(frame, labelEditor, Controls.withRoom(note, "export-note-room"));
    }

    /** Shows a page over a sentence, or over its warnings if it has any. */
    void show(Content content, boolean editable, String sentence) {
        Rect page = content.labels.page();
        double scale = Math.min(WIDTH / page.width(), HEIGHT / page.height());
        ImageView view = new ImageView(content.image);
        view.setFitWidth(scale * page.width());
        view.setFitHeight(scale * page.height());
        picture.setPrefSize(view.getFitWidth(), view.getFitHeight());
        picture.getChildren().setAll(view);
        boolean labelled = editable && !content.labels.spots().isEmpty();
        if (labelled) {
            content.labels.spots().stream()
                    .filter(spot -> !spot.box().equals(Rect.NONE))
                    .forEach(spot -> picture.getChildren().add(target(spot, scale)));
            labelEditor.offer(content.labels.all());
            markChosen();
        }
        labelEditor.setVisible(labelled);
        boolean warns = editable && !content.warnings.isEmpty();
        String hint = labelled ? " Click a label to change it; empty removes it, and $\\omega_0$ is mathematics." : "";
        showNote(warns ? WindowWording.sentences(content.warnings, " ") : sentence + hint, warns);
    }

    /** Shows a refusal in place of the picture. */
    void refuse(String sentence) {
        picture.getChildren().clear();
        labelEditor.setVisible(false);
        showNote(sentence, true);
    }

    private void showNote(String sentence, boolean warning) {
        note.setText(sentence.strip());
        note.pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), warning);
    }

    private Region target(Hotspot.Label spot, double scale) {
        Region target = new Region();
        Rect box = spot.box();
        target.getStyleClass().add("label-target");
        target.setUserData(spot.label().name());
        target.setManaged(false);
        target.resizeRelocate(
                scale * box.x() - REACH,
                scale * box.y() - REACH,
                scale * box.width() + 2 * REACH,
                scale * box.height() + 2 * REACH);
        target.setOnMousePressed(event -> {
            event.consume();
            labelEditor.edit(spot.label());
        });
        return target;
    }

    private void markChosen() {
        String name = labelEditor.chosenName().getValue();
        picture.getChildren()
                .forEach(node -> node.pseudoClassStateChanged(CHOSEN, name != null && name.equals(node.getUserData())));
    }
}
