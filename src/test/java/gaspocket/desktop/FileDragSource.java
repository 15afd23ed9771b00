package gaspocket.desktop;

import java.io.File;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** A small window in the corner of the screen from which one file can be dragged, as from a file manager. */
public final class FileDragSource {
    private FileDragSource() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Scene scene = new Scene(new Pane(), 80, 80);
            scene.setOnDragDetected(event -> scene.startDragAndDrop(TransferMode.COPY)
                    .setContent(Map.of(DataFormat.FILES, List.of(new File(arguments[0]).getAbsoluteFile()))));
            Stage stage = new Stage(StageStyle.UNDECORATED);
            stage.setTitle("drag source");
            stage.setScene(scene);
            stage.setX(0);
            stage.setY(0);
            stage.show();
        });
    }
}
