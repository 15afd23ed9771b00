package gaspocket.app.startup;

import gaspocket.app.model.WindowWording;
import gaspocket.errors.IoFailureException;
import gaspocket.io.OperatingSystem;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** What has to be settled before JavaFX starts. */
public final class JavaFxSetup {
    /** JavaFX 16 and later warn of an "Unsupported JavaFX configuration" when loaded from the class path, as they must be from a single jar. Loggers are held weakly. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private JavaFxSetup() {}

    public static void prepare() {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // PictureClipboard needs AWT's clipboard on Linux. A Java that was installed as "headless" lacks its library.
        if (Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"))) {
            System.setProperty("java.awt.headless", "false");
            openDisplayForAwt();
        }
        // JavaFX 21 and 25 would end up in software anyway, but only after loading a software OpenGL driver of 60 MB to
        // ask it.
        if (OperatingSystem.current() == OperatingSystem.LINUX
                && Stream.of("/dev/dri", "/dev/nvidiactl", "/dev/dxg")
                        .map(Path::of)
                        .noneMatch(Files::exists)) {
            System.getProperties().putIfAbsent("prism.order", "sw");
        }
    }

    /** AWT sets its own handler of X errors as it opens the display. GTK prints a warning if that happens after it has started. */
    private static void openDisplayForAwt() {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment();
        } catch (AWTError noDisplay) {
            throw new IoFailureException(WindowWording.report(StartupFailure.explain(noDisplay)), noDisplay);
        }
    }

    /**
     * The rasteriser of JavaFX 21 uses sun.misc.Unsafe, which a JDK from 23 on can deny. It would then fail on the render thread
     * and leave the window blank, so it is tried here. JavaFX 25, which the installers hold, does without.
     */
    public static void requireRasteriser() {
        if (Runtime.version().feature() < 23) {
            return;
        }
        try {
            Class.forName("com.sun.marlin.DMarlinRenderingEngine")
                    .getMethod("getRendererContext")
                    .invoke(null);
        } catch (InvocationTargetException | LinkageError failure) {
            if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .anyMatch(UnsupportedOperationException.class::isInstance)) {
                throw new IoFailureException(
                        "The window could not be opened, because this Java denies the sun.misc.Unsafe that JavaFX 21 needs; use an installer, or add --sun-misc-unsafe-memory-access=allow before -jar.",
                        failure);
            }
        } catch (ReflectiveOperationException otherJavaFx) {
            // A JavaFX with no such class has no such need.
        }
    }
}
