package gaspocket.app;

import gaspocket.app.model.SessionDocuments;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.app.stage.PreferencesSaver;
import gaspocket.app.stage.Theme;
import gaspocket.app.startup.JavaFxSetup;
import gaspocket.app.startup.StartupFailure;
import gaspocket.errors.IoFailureException;
import gaspocket.figure.paint.Fonts;
import gaspocket.io.AtomicFile;
import gaspocket.io.OperatingSystem;
import gaspocket.io.session.PreferencesFile;
import gaspocket.io.session.SessionFile;
import gaspocket.study.session.Session;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX and opens the window, or says in a sentence why it cannot. */
public final class WindowLauncher {
    private WindowLauncher() {}

    /** Opens the window as it was left. Like every open method here, it returns when the window has been closed. */
    public static void openAsLeft() {
        start(Optional.empty(), Optional.empty(), window -> {});
    }

    /** Opens the window on a session from the command line, which may have started from the file {@code source}. */
    public static void open(Session session, Optional<Path> source) {
        start(Optional.of(session), source, window -> {});
    }

    /** Opens the window on a file. If the file is refused, the window opens as it was left and says why. */
    public static void openFile(String name) {
        if (!hasDisplay()) {
            requireReadable(name);
        }
        start(
                Optional.empty(),
                Optional.empty(),
                window -> window.commands().files().measurements().open(new File(name)));
    }

    /** With no display for a window, any error in the file is reported on the terminal. */
    private static void requireReadable(String name) {
        SessionFile.read(AtomicFile.path(name));
    }

    private static boolean hasDisplay() {
        return OperatingSystem.current() != OperatingSystem.LINUX
                || !Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank();
    }

    static void start(Optional<Session> session, Optional<Path> source, Consumer<MainWindow> first) {
        if (!hasDisplay()) {
            throw new IoFailureException("There is no display to open the window on" + StartupFailure.USE_COMMANDS);
        }
        JavaFxSetup.prepare();
        CompletableFuture<PreferencesFile> saved =
                CompletableFuture.supplyAsync(() -> new PreferencesFile(PreferencesFile.location()));
        preloadAfter(saved);
        CompletableFuture<Thread> closed = new CompletableFuture<>();
        // JavaFX 21 and 25 print a stack trace for each library that they fail to load. Those belong in the log.
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Platform.startup(() -> show(session, source, first, saved, closed));
        } catch (RuntimeException | LinkageError noToolkit) {
            noToolkit.addSuppressed(new IllegalStateException(printed.toString(StandardCharsets.UTF_8)));
            throw new IoFailureException(WindowWording.report(StartupFailure.explain(noToolkit)), noToolkit);
        } finally {
            System.setErr(err);
        }
        err.print(printed.toString(StandardCharsets.UTF_8));
        JavaFxSetup.requireRasteriser();

        awaitEnd(closed.join());
    }

    /** Loads the settings and the fonts on the other core while JavaFX starts. The first figure would wait for them. */
    @SuppressWarnings("FutureReturnValueIgnored") // the window meets any failure again, and reports it
    private static void preloadAfter(CompletableFuture<PreferencesFile> saved) {
        saved.thenRunAsync(() -> {
            Session.INITIAL.pocket();
            Fonts.preload();
        });
    }

    /** Exiting while JavaFX 21 is still taking the window down would break its last frame, with a stack trace. */
    private static void awaitEnd(Thread toolkit) {
        try {
            toolkit.join(1000);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void show(
            Optional<Session> session,
            Optional<Path> source,
            Consumer<MainWindow> first,
            CompletableFuture<PreferencesFile> reading,
            CompletableFuture<Thread> closed) {
        try {
            Stage stage = new Stage();
            PreferencesFile file = reading.join();
            Session left = file.loaded().session();
            WindowContext context = WindowContext.of(
                    session.map(given -> SessionDocuments.atLaunch(left, given)).orElse(left));
            context.messages().offersTour.set(file.isFirstLaunch());
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
                String sentence = WindowWording.report(failure);
                Platform.runLater(() -> context.messages().showError(sentence));
            });
            PreferencesSaver memory = new PreferencesSaver(file, stage, context);
            Theme.choose(context.appearance());
            MainWindow window = new MainWindow(stage, context);
            file.readError().map(WindowWording::sentence).ifPresent(context.messages()::showError);
            session.ifPresent(given -> context.documents().finishLaunch(left, given, source));
            first.accept(window);
            stage.setOnHiding(event -> {
                memory.saveNow();
                closed.complete(Thread.currentThread());
            });
            stage.show();
            memory.keepCurrent();
        } catch (RuntimeException | Error failure) {
            closed.completeExceptionally(failure);
            Platform.exit();
        }
    }
}
