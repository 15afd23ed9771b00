package gaspocket.app;

import gaspocket.app.model.Context;
import gaspocket.errors.IoFailureException;
import gaspocket.io.OperatingSystem;
import gaspocket.io.Preferences;
import gaspocket.study.Session;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX and opens the window, or says in a sentence why it cannot. */
public final class Launcher {
    private static final String USE_COMMANDS = "; the commands need none: try 'gaspocket solve' or 'gaspocket --help'.";

    private Launcher() {}

    /** Returns when the window has been closed. With no session given, it opens as it was left. */
    public static void open(Optional<Session> session) {
        if (OperatingSystem.current() == OperatingSystem.LINUX
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            throw new IoFailureException("There is no display to open the window on" + USE_COMMANDS);
        }
        Toolkit.prepare();
        CompletableFuture<Preferences> saved =
                CompletableFuture.supplyAsync(() -> Preferences.read(Preferences.location()));

        CompletableFuture<Thread> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(session, saved.join(), closed));
        } catch (RuntimeException | LinkageError noToolkit) {
            throw new IoFailureException(
                    "The window could not be opened on this display, which needs GTK 3 on Linux" + USE_COMMANDS,
                    noToolkit);
        }
        awaitEnd(closed.join());
    }

    /** Exiting while JavaFX is still taking the window down would break its last frame, with a stack trace. */
    private static void awaitEnd(Thread toolkit) {
        try {
            toolkit.join(1000);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void show(Optional<Session> session, Preferences saved, CompletableFuture<Thread> closed) {
        try {
            Stage stage = new Stage();
            Context context = Context.of(session.orElse(saved.session()));
            Memory memory = new Memory(Preferences.location(), saved, stage, context);
            new MainWindow(stage, context);
            stage.setOnHiding(event -> {
                memory.saveNow();
                closed.complete(Thread.currentThread());
            });
            stage.show();
            memory.keepCurrent();
            Rehearsal.start(context.explorer());
        } catch (RuntimeException | LinkageError failure) {
            closed.completeExceptionally(failure);
            Platform.exit();
        }
    }
}
