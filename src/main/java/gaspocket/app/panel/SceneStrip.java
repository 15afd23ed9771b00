package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.lecture.SceneEditor;
import gaspocket.app.lecture.SceneThumbnails;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The scenes as a row of small pictures. A click shows one, and a drag moves it. */
final class SceneStrip extends ListView<Integer> {
    private final WindowContext context;
    private final SceneEditor scenes;
    private final SceneThumbnails thumbnails = new SceneThumbnails();

    SceneStrip(WindowContext context, SceneEditor scenes) {
        this.context = context;
        this.scenes = scenes;
        Controls.describe(this, "scenes", "Scenes", "Click a scene to show it, or drag it to another place");
        setOrientation(Orientation.HORIZONTAL);
        getStyleClass().add("scene-strip");
        setCellFactory(list -> new Picture());
        context.editor().watch(Settings.SCENES, list -> {
            getItems().setAll(IntStream.range(0, list.size()).boxed().toList());
            refresh();
            Platform.runLater(this::reveal);
        });
        context.appearance().onChange(this::refresh);
        widthProperty().addListener((property, before, width) -> Platform.runLater(this::reveal));
        scenes.navigator().current().addListener((property, before, place) -> reveal());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                scenes.navigator().step(event.getCode() == KeyCode.LEFT ? -1 : 1);
            } else if (event.getCode() == KeyCode.DELETE
                    && scenes.place() >= 0
                    && !context.editor().touring().get()) {
                scenes.remove();
            }
            if (event.getCode().isNavigationKey()) {
                event.consume();
            }
        });
    }

    /** Marks the scene on show, and scrolls no further than it must to show it. */
    private void reveal() {
        getSelectionModel().clearAndSelect(scenes.place());
        if (scenes.place() < 0) {
            getSelectionModel().clearSelection();
        } else if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(scenes.place());
        }
    }

    private final class Picture extends ListCell<Integer> {
        private final ImageView image = new ImageView();
        private final Label number = new Label();
        private final StackPane frame = new StackPane(image, number);
        private @Nullable LectureScene drawn;

        Picture() {
            image.fitWidthProperty()
                    .bind(Bindings.min(ScenePanel.GREATEST_ZOOM, context.appearance().zoom)
                            .multiply(96));
            image.fitHeightProperty()
                    .bind(Bindings.min(ScenePanel.GREATEST_ZOOM, context.appearance().zoom)
                            .multiply(54));
            frame.getStyleClass().add("scene-picture");
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                SceneStrip.this.requestFocus();
                if (!isEmpty()) {
                    scenes.navigator().show(getIndex());
                }
                event.consume();
            });
            setOnDragDetected(event -> {
                if (!isEmpty() && !context.editor().touring().get()) {
                    startFullDrag();
                }
            });
            setOnMouseDragEntered(event -> frame.getStyleClass().add("drop-target"));
            setOnMouseDragExited(event -> frame.getStyleClass().remove("drop-target"));
            setOnMouseDragReleased(event -> scenes.moveTo(getIndex()));
        }

        @Override
        protected void updateItem(@Nullable Integer place, boolean empty) {
            super.updateItem(place, empty);
            List<LectureScene> all = context.editor().get(Settings.SCENES);
            if (empty || place == null || place >= all.size()) {
                setGraphic(null);
                return;
            }
            LectureScene scene = all.get(place);
            drawn = scene;
            number.setText(Integer.toString(place + 1));
            setAccessibleText("Scene " + (place + 1) + ". " + scene.caption());
            setGraphic(frame);
            image.setImage(null);
            thumbnails.request(scene, context.appearance().dark.get(), picture -> {
                if (scene.equals(drawn)) {
                    image.setImage(picture);
                }
            });
        }
    }
}
