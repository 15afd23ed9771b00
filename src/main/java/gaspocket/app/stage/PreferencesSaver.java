package gaspocket.app.stage;

import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.errors.IoFailureException;
import gaspocket.io.session.PreferencesFile;
import gaspocket.io.session.SavedWindowState;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.util.Duration;

/**
 * Brings the window back as it was left. It saves shortly after each change too, so a crash or a logout loses little.
 */
public final class PreferencesSaver {
    private static final Executor WRITER = LatestJobRunner.thread("preferences");

    private final PreferencesFile file;
    private final Stage stage;
    private final WindowContext context;
    private List<Double> bounds;

    private boolean warned;

    public PreferencesSaver(PreferencesFile file, Stage stage, WindowContext context) {
        SavedWindowState saved = file.loaded();
        this.file = file;
        this.stage = stage;
        this.context = context;
        context.appearance().dark.set(saved.dark());
        context.appearance().zoom.set(saved.zoom());
        context.documents().recent().setAll(saved.recent());
        Rectangle2D placed = WindowPlacement.restore(saved.bounds(), WindowPlacement.screens());
        bounds = List.of(placed.getMinX(), placed.getMinY(), placed.getWidth(), placed.getHeight());
        WindowPlacement.apply(stage, placed);
        stage.setMaximized(saved.maximised());
    }

    /** Starts saving after changes. */
    public void keepCurrent() {
        PauseTransition quiet = new PauseTransition(Duration.seconds(1));
        quiet.setOnFinished(event -> WRITER.execute(writing()));
        InvalidationListener changed = source -> quiet.playFromStart();
        context.editor().watch(Function.identity(), session -> quiet.playFromStart());
        context.appearance().onChange(quiet::playFromStart);
        context.documents().recent().addListener(changed);
        Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(each -> each.addListener((property, before, after) -> quiet.playFromStart()));
    }

    /** Saves after any save that is still under way. */
    public void saveNow() {
        CompletableFuture.runAsync(writing(), WRITER).join();
    }

    private Runnable writing() {
        if (!stage.isFullScreen()
                && !stage.isMaximized()
                && !stage.isIconified()
                && stage.getWidth() > stage.getMinWidth() - 1) {
            bounds = List.of(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        }
        SavedWindowState now = new SavedWindowState(
                context.editor().ownSession(),
                bounds,
                stage.isMaximized(),
                context.appearance().dark.get(),
                context.appearance().zoom.get(),
                List.copyOf(context.documents().recent()));
        return () -> save(now);
    }

    /** Runs on the writer's thread. A failure is reported once, since every later save would repeat it. */
    private void save(SavedWindowState preferences) {
        try {
            file.save(preferences);
        } catch (IoFailureException unwritable) {
            if (!warned) {
                warned = true;
                String sentence = WindowWording.report(unwritable);
                Platform.runLater(() -> context.messages().showError(sentence));
            }
        }
    }
}
